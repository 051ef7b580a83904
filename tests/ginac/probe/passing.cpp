// Expressions through the converter.
#include "probe.h"

#include <sstream>

using namespace GiNaC;

rust::String printed(const sfscc::Ex &x) {
    std::ostringstream text;
    text << sfscc::Converter().to_ginac(x);
    return text.str();
}

rust::Box<sfscc::Ex> there_and_back(const sfscc::Ex &x, bool expands) {
    sfscc::Converter converter;
    const ex there = converter.to_ginac(x);
    return converter.from_ginac(expands ? there.expand() : there);
}

rust::Box<sfscc::Ex> differentiated(const sfscc::Ex &x) {
    const realsymbol sigma("σ");
    sfscc::Converter converter(lst{sigma});
    return converter.from_ginac(converter.to_ginac(x).diff(sigma));
}

rust::Box<sfscc::Ex> own_expression(rust::Str name) {
    const realsymbol x("x"), y("y");
    const possymbol p("p");
    const symbol z("z");
    const std::map<std::string, ex> all = {
        {"domains", x + p + z},
        {"floats", 0.1 * x + numeric(2.5) * I},
        {"functions", atan2(y, p) + conjugate(z) + step(p - 1)},
        {"fraction", sqrt(p) / pow(x + 1, 2)},
        {"zeta", zeta(x)},
        {"constant", Catalan * x},
        {"series", sin(x).series(x == 0, 3)},
        {"list", lst{x, y}},
        {"namesakes", x + realsymbol("x")},
        {"hidden zero", 1 / (sqrt(ex(8)) - 2 * sqrt(ex(2)))},
    };
    return sfscc::Converter().from_ginac(all.at(std::string(name)));
}
