// Ownership of nodes, and read-only views of them.
#include "convert.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_set>

using namespace GiNaC;

namespace sfscc {
namespace {

constexpr int small_bits = 62;
// An atom carries its own size, so that measuring does not enter it. These are the widths of the
// fields. Each holds more than its limit allows, and an excess saturates.
constexpr int atom_code_bits = 8, atom_nodes_bits = 25, atom_bits_bits = 24, atom_depth_bits = 10;

constexpr long all_ones(int width) { return (1L << width) - 1; }
// Rough costs in bytes: of an operand of a new node, and of the vectors that Rust makes of a pair.
constexpr std::size_t per_operand = 256, per_pair = 320;

enum class Shape { Number, Variable, Product, Sum, Power, Atom, Other };

constexpr std::array types{&typeid(numeric),    &typeid(Variable),     &typeid(mul),
                           &typeid(GiNaC::add), &typeid(GiNaC::power), &typeid(function)};

[[gnu::noinline]] Shape shape_by_name(const std::type_info &type) {
    const auto is_type = [&](auto other) { return *other == type; };
    return static_cast<Shape>(std::find_if(types.begin(), types.end(), is_type) - types.begin());
}

// Comparing two different `type_info`s compares their names, so the addresses are tried first.
inline Shape shape(const ex &x) {
    const std::type_info &type = typeid(ex_to<basic>(x));
    const auto found = std::find(types.begin(), types.end(), &type);
    return found == types.end() ? shape_by_name(type) : static_cast<Shape>(found - types.begin());
}

// Most coefficients and exponents are GiNaC's one shared node for 1. False says nothing.
bool is_shared_one(const basic &x) {
    static const basic *const one = &ex_to<basic>(ex(1));
    return &x == one;
}

struct Extent {
    double nodes = 1, degree = 0, terms = 1;
    std::uint32_t depth = 0, bits = 0, marks = 0;
    bool bracketed = false;

    void include(const Extent &child) {
        nodes += child.nodes;
        depth = std::max(depth, child.depth + 1);
        bits = std::max(bits, child.bits);
        marks |= child.marks;
        bracketed |= child.bracketed;
    }
};

Extent extent(const ex &x);

Extent extent(const numeric &x) {
    Extent size;
    size.bits = 1;
    if (is_shared_one(x))
        return size;
    const auto q = cln::the<cln::cl_RA>(x.to_cl_N());
    size.bits = std::max(cln::integer_length(cln::numerator(q)), cln::integer_length(cln::denominator(q)));
    size.nodes += size.bits / 64;
    return size;
}

void include_factor(Extent &size, const ex &base, const ex &exponent) {
    const Extent child = extent(base);
    const double n = is_shared_one(ex_to<basic>(exponent)) ? 1 : ex_to<numeric>(exponent).to_double();
    size.include(child);
    size.degree += std::abs(n) * child.degree;
    if (child.terms > 1) {
        size.terms *= std::pow(child.terms, std::abs(n));
        size.bracketed = true;
    }
    if (n < 0)
        size.marks |= static_cast<std::uint32_t>(Mark::Denominator);
}

Extent extent(const ex &x) {
    const Shape type = shape(x);
    Extent size;
    if (type == Shape::Variable) {
        size.degree = 1;
        size.marks = ex_to<Variable>(x).marks;
        size.nodes = ex_to<Variable>(x).nodes;
    } else if (type == Shape::Product) {
        size = extent(ex_to<numeric>(Pairs::constant(x)));
        for (const expair &pair : Pairs::of(x))
            include_factor(size, pair.rest, pair.coeff);
    } else if (type == Shape::Sum) {
        size = extent(ex_to<numeric>(Pairs::constant(x)));
        size.terms = Pairs::constant(x).is_zero() ? 0 : 1;
        for (const expair &pair : Pairs::of(x)) {
            const Extent child = extent(pair.rest);
            size.include(child);
            size.include(extent(ex_to<numeric>(pair.coeff)));
            size.degree = std::max(size.degree, child.degree);
            size.terms += child.terms;
        }
    } else if (type == Shape::Number) {
        size = extent(ex_to<numeric>(x));
    } else if (type == Shape::Power) {
        include_factor(size, x.op(0), x.op(1));
    } else if (type == Shape::Atom) {
        size.degree = 1;
        size.marks = ex_to<numeric>(x.op(0)).to_long() >> atom_code_bits;
        const long packed = ex_to<numeric>(x.op(3)).to_long();
        size.nodes = packed & all_ones(atom_nodes_bits);
        size.bits = packed >> atom_nodes_bits & all_ones(atom_bits_bits);
        size.depth = packed >> (atom_nodes_bits + atom_bits_bits);
    }
    return size;
}

Size size_of(const ex &x) {
    const Extent size = extent(x);
    const auto clamp = [](double n) { return static_cast<std::uint32_t>(std::min(n, 4294967295.0)); };
    return {size.depth, clamp(size.nodes), size.bits, clamp(size.degree), clamp(size.terms),
            size.marks, size.bracketed};
}

// Whether a symbol or an atom with one of the marks passes the test. It stops at the first.
template <typename Test>
bool any_leaf(const ex &x, std::uint32_t marks, const Test &test) {
    const auto in_pair = [&](const expair &pair) { return any_leaf(pair.rest, marks, test); };
    switch (shape(x)) {
    case Shape::Sum:
    case Shape::Product: return std::any_of(Pairs::of(x).begin(), Pairs::of(x).end(), in_pair);
    case Shape::Power: return any_leaf(x.op(0), marks, test);
    default: return extent(x).marks & marks && test(x);
    }
}

} // namespace

ex in(Operand x) {
    if (x.node)
        return *x.node;
    if (x.denom == 1)
        return static_cast<long>(x.numer);
    if (x.denom == 0)
        throw Refusal{Failure::Placeholder};
    return dynallocate<numeric>(static_cast<long>(x.numer), static_cast<long>(x.denom));
}

Operand out(const ex &x) {
    if (is_shared_one(ex_to<basic>(x)))
        return {nullptr, 1, 1, 0};
    if (shape(x) == Shape::Number) {
        const auto q = cln::the<cln::cl_RA>(ex_to<numeric>(x).to_cl_N());
        const cln::cl_I numer = cln::numerator(q), denom = cln::denominator(q);
        if (cln::integer_length(numer) <= small_bits && cln::integer_length(denom) <= small_bits)
            return {nullptr, cln::cl_I_to_long(numer), cln::cl_I_to_long(denom), 0};
    }
    spent(per_operand * x.nops());
    const Operand result{&ex_to<basic>(x), 0, 0, x.gethash()};
    count_references(result.node, 1);
    return result;
}

Value out_measured(const ex &x) {
    const Operand operand = out(x);
    return {operand, operand.node ? size_of(x) : Size{}};
}

void count_references(const Node *node, std::int64_t change) {
    basic *const counted = const_cast<basic *>(node);
    counted->set_refcount(counted->get_refcount() + change);
    if (counted->get_refcount() == 0)
        delete node;
}

bool equal(Operand x, Operand y) { return x.node->is_equal(*y.node); }

Size measure(Operand x) { return size_of(in(x)); }

Value atom(std::uint32_t code, std::uint32_t marks, Operand x, Operand y) {
    Extent size;
    size.include(extent(in(x)));
    size.include(extent(in(y)));
    const auto field = [](double n, int width) { return static_cast<long>(std::min<double>(n, all_ones(width))); };
    const long packed = field(size.nodes, atom_nodes_bits) | field(size.bits, atom_bits_bits) << atom_nodes_bits |
                        field(size.depth, atom_depth_bits) << (atom_nodes_bits + atom_bits_bits);
    const ex tag = (marks | size.marks) << atom_code_bits | code;
    return out_measured(function(atom_serial(), tag, in(x), in(y), ex(packed)));
}

Parts parts(Operand operand) {
    const ex x = in(operand);
    const Shape type = shape(x);
    Parts result{Kind::Number, 0, {}};
    const auto push = [&](const ex &part) { result.values.push_back(out_measured(part)); };
    if (type == Shape::Variable) {
        result.kind = Kind::Symbol;
        result.id = ex_to<Variable>(x).id;
    } else if (type == Shape::Sum || type == Shape::Product) {
        result.kind = type == Shape::Product ? Kind::Product : Kind::Sum;
        need(per_pair * Pairs::of(x).size());
        result.values.reserve(2 * Pairs::of(x).size() + 1);
        push(Pairs::constant(x));
        for (const expair &pair : Pairs::of(x)) {
            push(pair.rest);
            push(pair.coeff);
        }
    } else if (type == Shape::Power) {
        result.kind = Kind::Product;
        for (const ex &part : {ex(1), x.op(0), x.op(1)})
            push(part);
    } else if (type == Shape::Atom) {
        result.kind = Kind::Atom;
        result.id = ex_to<numeric>(x.op(0)).to_long() & all_ones(atom_code_bits);
        push(x.op(1));
        push(x.op(2));
    } else if (type != Shape::Number) {
        throw std::logic_error("unexpected kind of node");
    }
    return result;
}

bool has_leaf(Operand x, std::uint32_t marks) {
    return any_leaf(in(x), marks, [](const ex &) { return true; });
}

exvector leaves_of(const ex &x, std::uint32_t marks) {
    std::unordered_set<const basic *> seen;
    exvector found;
    any_leaf(x, marks, [&](const ex &leaf) {
        if (seen.insert(&ex_to<basic>(leaf)).second)
            found.push_back(leaf);
        return false;
    });
    return found;
}

rust::Vec<Value> leaves(Operand x, std::uint32_t marks) {
    const exvector found = leaves_of(in(x), marks);
    need(per_pair * found.size());
    rust::Vec<Value> values;
    values.reserve(found.size());
    for (const ex &leaf : found)
        values.push_back(out_measured(leaf));
    return values;
}

} // namespace sfscc
