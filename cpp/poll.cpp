// Lets a long call of GiNaC be stopped or paused from inside.
//
// GiNaC has no such means, so we poll from code of ours that it calls often: two methods of
// `Variable`, CLN's allocator, and CLN's multiplication modulo a small prime.
#include "convert.h"

#include <exception>

namespace sfscc {
namespace {

// A step takes from tens of nanoseconds to microseconds, and asking Rust about a hundred nanoseconds.
constexpr std::size_t steps_between_polls = 512;
// GiNaC factors in one variable modulo the first few primes that keep the polynomial square-free.
constexpr unsigned primes_below = 1000;

// Guarded by the lock.
std::size_t steps_since_poll = 0;

// A ring's operations, with a `mul` that polls.
struct PollingTable : cln::_cl_modint_mulops {
    PollingTable(const cln::cl_modint_ring &ring, const cln::_cl_modint_mulops &usual)
        : cln::_cl_modint_mulops(usual), ring(ring), usual_mul(usual.mul) {}

    // CLN keeps one ring for each modulus while it is held.
    const cln::cl_modint_ring ring;
    const decltype(mul) usual_mul;
};

// By their moduli. They live as long as the process.
PollingTable *tables[primes_below];

// The pointer to the operations is protected.
struct Ring : cln::cl_heap_modint_ring {
    static cln::cl_modint_mulops *&operations(cln::cl_heap_modint_ring *ring) { return ring->*(&Ring::mulops); }
};

const cln::_cl_MI multiply_and_poll(cln::cl_heap_modint_ring *ring, const cln::_cl_MI &x, const cln::_cl_MI &y) {
    poll();
    return static_cast<const PollingTable *>(Ring::operations(ring))->usual_mul(ring, x, y);
}

} // namespace

void poll(std::size_t steps) {
    if (!Call::is_running())
        return;
    steps_since_poll += steps;
    if (steps_since_poll < steps_between_polls || std::uncaught_exceptions() > 0)
        return;
    // A `Refusal` is no `std::runtime_error`, which GiNaC's `lsolve` would take for "no solution".
    if (must_stop())
        throw Refusal{Failure::Stopped};
    steps_since_poll = 0;
}

void poll_in_modular_arithmetic() {
    for (unsigned modulus = 3; modulus < primes_below; modulus += 2) {
        if (tables[modulus] || !cln::isprobprime(modulus))
            continue;
        const cln::cl_modint_ring ring = cln::find_modint_ring(modulus);
        auto &operations = Ring::operations(ring.operator->());
        tables[modulus] = new PollingTable(ring, *operations);
        tables[modulus]->mul = multiply_and_poll;
        operations = tables[modulus];
    }
}

} // namespace sfscc
