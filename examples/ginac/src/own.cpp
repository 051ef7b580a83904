#include "own.h"

using namespace GiNaC;

rust::Box<sfscc::Ex> envelope(const sfscc::Ex &family, const sfscc::Ex &parameter) {
    sfscc::Converter converter;
    const ex f = converter.to_ginac(family), t = converter.to_ginac(parameter);
    if (!is_a<symbol>(t))
        throw std::invalid_argument("the parameter must be a symbol");
    return converter.from_ginac(resultant(f, f.diff(ex_to<symbol>(t)), t));
}

rust::Box<sfscc::Ex> volume_of_ball(const sfscc::Ex &dimension) {
    // In Rust this is `Symbol::positive("r")`.
    const possymbol r("r");
    sfscc::Converter converter(lst{r});
    const ex n = converter.to_ginac(dimension);
    return converter.from_ginac(pow(Pi, n / 2) * pow(r, n) / tgamma(n / 2 + 1));
}
