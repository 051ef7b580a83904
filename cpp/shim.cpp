// One GiNaC call a function. The Rust side checks sizes and domains first.
#include "convert.h"

#include <algorithm>
#include <sstream>

using namespace GiNaC;

namespace sfscc {
namespace {

// GiNaC does not check its own casts.
template <typename T>
ex of_kind(Operand operand) {
    const ex x = in(operand);
    if (!is_a<T>(x))
        throw std::logic_error("an operand of the wrong kind");
    return x;
}

numeric number(Operand x) { return ex_to<numeric>(of_kind<numeric>(x)); }

cln::cl_RA rational(Operand x) { return cln::the<cln::cl_RA>(number(x).to_cl_N()); }

// The integer times a power of 2, rounded down.
cln::cl_I shifted(const cln::cl_I &x, Operand places) { return cln::ash(x, number(places).to_long()); }

// The sign of the first term of an expanded polynomial. A product keeps its number last.
int first_sign(const ex &x) {
    const ex term = is_a<GiNaC::add>(x) ? x.op(0) : x;
    const ex last = is_a<mul>(term) ? term.op(term.nops() - 1) : term;
    return is_a<numeric>(last) && last.info(info_flags::negative) ? -1 : 1;
}

// GiNaC's polynomial algorithms want symbols, so the atoms become symbols for one call.
class Mask {
public:
    ex hide(Operand x) {
        // Left to itself `to_rational` makes plain symbols, which do not poll.
        for (const ex &atom : leaves_of(in(x), static_cast<std::uint32_t>(Mark::Atom)))
            if (known.insert(atom).second)
                atoms[dynallocate<Variable>(0, 0, 1)] = atom;
        return known.empty() ? in(x) : in(x).to_rational(atoms);
    }
    ex show(const ex &x) const { return atoms.empty() ? x : x.subs(atoms, subs_options::no_pattern); }

    matrix square(rust::Slice<const Operand> entries, unsigned order) {
        matrix result(order, order);
        for (std::size_t i = 0; i < entries.size(); ++i)
            result(i / order, i % order) = hide(entries[i]);
        return result;
    }

private:
    exmap atoms;
    exset known;
};

unsigned index_of(const ex &unit) { return ex_to<numeric>(ex_to<idx>(unit.op(1)).get_value()).to_int(); }

// Splits a product into its scalar factors and its Clifford units, as their places among `all`.
void split(const ex &x, const exvector &all, rust::Vec<std::uint32_t> &units, ex &scalar) {
    if (x.return_type() == return_types::commutative) {
        scalar *= x;
    } else if (!is_a<clifford>(x)) {
        for (const ex &factor : x)
            split(factor, all, units, scalar);
    } else if (is_a<cliffordunit>(x.op(0))) {
        const auto is_x = [&](const ex &unit) { return index_of(unit) == index_of(x); };
        units.push_back(std::find_if(all.begin(), all.end(), is_x) - all.begin());
    }
}

} // namespace

Value symbol(std::uint32_t id, std::uint32_t marks, std::uint32_t nodes) {
    return out_measured(dynallocate<Variable>(id, marks, nodes));
}

Value integer(rust::Str digits) { return out_measured(numeric(cln::cl_I(std::string(digits).c_str()))); }

rust::String decimal(Operand x) {
    std::ostringstream text;
    cln::print_rational(text, 10, rational(x));
    return text.str();
}

double to_double(Operand x) { return cln::double_approx(rational(x)); }

Operand add(Operand x, Operand y) { return out(in(x) + in(y)); }

Operand multiply(Operand x, Operand y) { return out(in(x) * in(y)); }

Operand power(Operand x, std::int64_t exponent) { return out(pow(in(x), ex(static_cast<long>(exponent)))); }

Operand sum_of_products(rust::Slice<const Operand> factors, std::size_t width) {
    const Operand *next = factors.data(), *const end = next + factors.size();
    const auto term = [&] {
        ex product = in(*next++);
        for (std::size_t i = 1; i < width; ++i)
            product *= in(*next++);
        return product;
    };
    // Adding one by one is quicker for a few terms, and quadratic for many.
    if (next != end && factors.size() <= 4 * width) {
        ex sum = term();
        while (next != end)
            sum += term();
        return out(sum);
    }
    exvector terms;
    terms.reserve(factors.size() / width);
    while (next != end)
        terms.push_back(term());
    return out(dynallocate<GiNaC::add>(terms));
}

Operand linear_combination(rust::Slice<const Operand> pairs) {
    epvector terms;
    terms.reserve(pairs.size() / 2);
    ex rest = 0;
    for (std::size_t i = 0; i + 1 < pairs.size(); i += 2) {
        const ex term = in(pairs[i]), coefficient = in(pairs[i + 1]);
        // A sum holds only such terms as they are.
        const bool is_bare = is_exactly_a<mul>(term) ? Pairs::constant(term).is_equal(1) : is_a<GiNaC::function>(term);
        if (is_bare && !coefficient.is_zero())
            terms.emplace_back(term, coefficient);
        else
            rest += term * coefficient;
    }
    if (is_exactly_a<numeric>(rest))
        return out(dynallocate<GiNaC::add>(std::move(terms), rest));
    return out(dynallocate<GiNaC::add>(std::move(terms), 0) + rest);
}

Value unary(Unary function, Operand x) {
    Mask mask;
    switch (function) {
    case Unary::Expand: return out_measured(in(x).expand());
    case Unary::Factor: return out_measured(mask.show(factor(mask.hide(x))));
    case Unary::SquareFree: return out_measured(mask.show(sqrfree(mask.hide(x))));
    case Unary::Content: return out_measured(in(x).integer_content());
    case Unary::SignedContent: return out_measured(in(x).integer_content() * first_sign(in(x)));
    case Unary::Numerator: return out_measured(number(x).numer());
    case Unary::Denominator: return out_measured(number(x).denom());
    case Unary::Floor: return out_measured(numeric(cln::floor1(rational(x))));
    case Unary::IntegerSqrt: return out_measured(isqrt(number(x)));
    }
    throw std::logic_error("unknown function");
}

Value binary(Binary function, Operand x, Operand y) {
    Mask mask;
    ex quotient;
    switch (function) {
    case Binary::Gcd: return out_measured(mask.show(gcd(mask.hide(x), mask.hide(y))));
    case Binary::Quotient:
        return out_measured(divide(mask.hide(x), mask.hide(y), quotient) ? mask.show(quotient) : 0);
    case Binary::Derivative: return out_measured(in(x).diff(ex_to<GiNaC::symbol>(of_kind<Variable>(y))));
    case Binary::Sum: return out_measured(in(x) + in(y));
    case Binary::Product: return out_measured(in(x) * in(y));
    case Binary::Compare: return out_measured(cln::compare(rational(x), rational(y)));
    case Binary::RationalGcd:
        return out_measured(gcd(number(x).numer(), number(y).numer()) / lcm(number(x).denom(), number(y).denom()));
    case Binary::Modulo: return out_measured(mod(number(x), number(y)));
    case Binary::ShiftDown: return out_measured(numeric(shifted(cln::numerator(rational(x)), y)));
    case Binary::ShiftUp: return out_measured(numeric(-shifted(-cln::numerator(rational(x)), y)));
    case Binary::ExactRoot: {
        const numeric root = number(x).power(number(y).inverse());
        return out_measured(root.is_rational() ? root : 0);
    }
    }
    throw std::logic_error("unknown function");
}

Value evaluate(Numeric function, Operand x, std::uint32_t bits) {
    // The argument carries the precision, so GiNaC's process-wide `Digits` is left alone.
    const numeric argument(cln::cl_float(rational(x), static_cast<cln::float_format_t>(bits)));
    const auto exact = [](const numeric &y) {
        return out_measured(numeric(cln::rational(cln::the<cln::cl_R>(y.to_cl_N()))));
    };
    switch (function) {
    case Numeric::Sqrt: return exact(sqrt(argument));
    case Numeric::Exp: return exact(exp(argument));
    case Numeric::Log: return exact(log(argument));
    case Numeric::Sin: return exact(sin(argument));
    case Numeric::Cos: return exact(cos(argument));
    case Numeric::Atan: return exact(atan(argument));
    }
    throw std::logic_error("unknown function");
}

Value determinant(rust::Slice<const Operand> entries, std::uint32_t order) {
    Mask mask;
    const matrix square = mask.square(entries, order);
    // Left to itself, GiNaC expands a dense symbolic matrix by minors, and keeps 2^order of them.
    const auto is_number = [](Operand x) { return is_a<numeric>(in(x)); };
    const bool is_safe = order <= 10 || std::all_of(entries.begin(), entries.end(), is_number);
    const unsigned algorithm = is_safe ? determinant_algo::automatic : determinant_algo::bareiss;
    return out_measured(mask.show(square.determinant(algorithm)));
}

rust::Vec<Value> lsolve(rust::Slice<const Operand> zeros, rust::Slice<const Operand> unknowns) {
    lst equations, symbols;
    for (Operand zero : zeros)
        equations.append(in(zero) == 0);
    for (Operand unknown : unknowns)
        symbols.append(in(unknown));
    rust::Vec<Value> values;
    // A named algorithm, because the automatic choice changes which unknowns stay free.
    for (const ex &solved : GiNaC::lsolve(equations, symbols, solve_algo::bareiss))
        values.push_back(out_measured(solved.rhs()));
    return values;
}

rust::Vec<Blade> clifford_product(rust::Slice<const Operand> form, std::uint32_t order,
                                  rust::Slice<const std::uint32_t> units) {
    // GiNaC orders units by a hash of their index, so our unit i is the one that it puts in place i.
    // That order is known only once there are units, so their metric is symbols until the end.
    matrix generic(order, order);
    for (unsigned i = 0; i < order; ++i)
        for (unsigned j = 0; j <= i; ++j)
            generic(i, j) = generic(j, i) = dynallocate<realsymbol>();
    exvector sorted;
    for (unsigned i = 0; i < order; ++i)
        sorted.push_back(clifford_unit(idx(i, order), generic));
    std::sort(sorted.begin(), sorted.end(), ex_is_less());
    exmap entries;
    for (std::size_t i = 0; i < form.size(); ++i)
        entries[generic(index_of(sorted[i / order]), index_of(sorted[i % order]))] = in(form[i]);

    ex product = dirac_ONE();
    for (std::uint32_t unit : units)
        product *= sorted.at(unit);
    const ex canonical = canonicalize_clifford(product).expand();

    rust::Vec<Blade> blades;
    const bool is_sum = is_a<GiNaC::add>(canonical);
    for (const ex &term : is_sum ? exvector(canonical.begin(), canonical.end()) : exvector{canonical}) {
        Blade blade{};
        ex scalar = 1;
        split(term, sorted, blade.units, scalar);
        if (std::adjacent_find(blade.units.begin(), blade.units.end(), std::greater_equal<>()) != blade.units.end())
            throw std::logic_error("Clifford units out of order");
        blade.coefficient = out_measured(scalar.subs(entries, subs_options::no_pattern));
        blades.push_back(std::move(blade));
    }
    return blades;
}

} // namespace sfscc
