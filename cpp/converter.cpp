// The converter of include/sfscc.h. It runs in a user's own call, so an exception goes to that user.
#include "include/sfscc.h"

#include <cln/rational_io.h>

#include <map>
#include <optional>
#include <sstream>
#include <stdexcept>

using namespace GiNaC;
using namespace sfscc::exchange;

namespace sfscc {
namespace {

Range range_of(const ex &x) {
    switch (ex_to<symbol>(x).get_domain()) {
    case domain::real: return Range::Real;
    case domain::positive: return Range::Positive;
    default: return Range::Complex;
    }
}

ex new_symbol(const std::string &name, Range range) {
    switch (range) {
    case Range::Positive: return possymbol(name);
    case Range::Complex: return symbol(name);
    default: return realsymbol(name);
    }
}

std::string word_for(Range range) {
    switch (range) {
    case Range::Real: return "real";
    case Range::Positive: return "positive";
    case Range::Complex: return "complex";
    default: return "a signature";
    }
}

ex product_of(const exvector &factors) {
    ex product = 1;
    for (const ex &factor : factors)
        product *= factor;
    return product;
}

} // namespace

class Converter::Symbols {
public:
    // GiNaC's symbol for one of ours.
    ex to_ginac(const Name &name) {
        const std::string text(name.text);
        if (by_name.count(text) == 0)
            by_name[text].symbol = new_symbol(text, name.range);
        Known &known = by_name[text];
        const Range own = range_of(known.symbol);
        if (!known.range)
            known.range = own == Range::Real && name.range == Range::Signature ? name.range : own;
        if (known.range != name.range)
            throw std::invalid_argument("the symbol " + text + " is " + word_for(name.range) +
                                        " in this expression, and " + word_for(*known.range) + " in the converter");
        return known.symbol;
    }

    // Our symbol for one of GiNaC's.
    Name from_ginac(const ex &x) {
        auto &[text, known] = add(x);
        if (!known.range)
            known.range = range_of(x);
        return {text, *known.range};
    }

    struct Known {
        ex symbol;
        // Empty until the symbol has crossed, since a real one may yet stand for a signature.
        std::optional<Range> range;
    };

    std::pair<const std::string, Known> &add(const ex &x) {
        if (!is_a<symbol>(x))
            throw std::invalid_argument("a converter is made from a list of symbols alone");
        const std::string text(spelling(ex_to<symbol>(x).get_name()));
        auto &entry = *by_name.try_emplace(text, Known{x, {}}).first;
        if (!entry.second.symbol.is_equal(x))
            throw std::invalid_argument("two different symbols have the name " + text +
                                        "; give your own to the converter when you make it");
        return entry;
    }

private:
    std::map<std::string, Known> by_name;
};

Converter::Converter(const lst &own) : symbols(std::make_unique<Symbols>()) {
    check_lock();
    for (const ex &x : own)
        symbols->add(x);
}

Converter::Converter(Converter &&) noexcept = default;
Converter &Converter::operator=(Converter &&) noexcept = default;
Converter::~Converter() = default;

ex Converter::to_ginac(const Ex &x) {
    check_lock();
    exvector stack;
    const auto value = [&](const Step &step, const exvector &operands) -> ex {
        const std::string text(step.name.text);
        switch (step.kind) {
        case StepKind::Rational: return numeric(cln::cl_RA(text.c_str()));
        case StepKind::Symbol: return symbols->to_ginac(step.name);
        case StepKind::Pi: return Pi;
        case StepKind::I: return I;
        case StepKind::Sum: return dynallocate<add>(operands);
        case StepKind::Product: return product_of(operands);
        case StepKind::Power: return pow(operands[0], operands[1]);
        case StepKind::Call: return function(function::find_function(text, operands.size()), operands);
        }
        throw std::logic_error("unknown step");
    };
    for (const Step &step : steps_of(x)) {
        const exvector operands(stack.end() - step.operands, stack.end());
        stack.resize(stack.size() - step.operands);
        stack.push_back(value(step, operands));
    }
    return stack.back();
}

rust::Box<Ex> Converter::from_ginac(const ex &x) {
    check_lock();
    archive entries(x);
    exset seen;
    std::vector<Name> names;
    for (auto part = x.preorder_begin(); part != x.preorder_end(); ++part) {
        if (is_a<symbol>(*part) && seen.insert(*part).second) {
            names.push_back(symbols->from_ginac(*part));
            entries.archive_ex(*part, "symbol");
        }
    }
    std::ostringstream stream;
    stream << entries;
    const std::string bytes = stream.str();
    return from_archive({reinterpret_cast<const std::uint8_t *>(bytes.data()), bytes.size()},
                        {names.data(), names.size()});
}

} // namespace sfscc
