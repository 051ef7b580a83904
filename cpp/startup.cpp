// What is done once, before the first computation.
#include "convert.h"

#include <algorithm>

using namespace GiNaC;

namespace sfscc {
namespace {

constexpr char atom_name[] = "sfscc_atom";

// Guarded by the lock.
unsigned serial = 0;

// Copies of this library in one process share one GiNaC, and so its list of functions.
bool has_earlier_copy() {
    const auto all = function::get_registered_functions();
    return std::any_of(all.begin(), all.end(), [](const auto &f) { return f.get_name() == atom_name; });
}

// Runs each algorithm that builds a static on first use.
void build_statics() {
    const ex x = realsymbol(), y = realsymbol(), form = lst_to_matrix({lst{1, x}, lst{x, 1}});
    const ex e0 = clifford_unit(idx(0, 2), form), e1 = clifford_unit(idx(1, 2), form);
    canonicalize_clifford(e0 * e1 + e1 * e0);
    factor(pow(x, 3) - 1);
    // The modular gcd, which GiNaC reaches only once its heuristic one gives up.
    gcd(expand((x + y) * (x + 1)), expand((x + y) * (y + 1)), nullptr, nullptr, true, gcd_options::no_heur_gcd);
    // More digits than CLN has in its tables.
    const cln::float_format_t long_float = cln::float_format(700);
    cln::pi(long_float);
    cln::ln(cln::cl_float(2, long_float));
}

} // namespace

void prepare() {
    if (has_earlier_copy())
        throw Refusal{Failure::SecondCopy};
    build_statics();
    poll_in_modular_arithmetic();
    // Last, so that a call that failed above can be repeated.
    serial = function::register_new(function_options(atom_name, 4));
}

unsigned atom_serial() { return serial; }

} // namespace sfscc
