// The product and the reflection of two generic cycles, as closed forms directly on GiNaC.
// Prints a name and the nanoseconds of CPU time for one call.
#include <ginac/ginac.h>

#include <array>
#include <ctime>
#include <iostream>

using GiNaC::ex;
using GiNaC::realsymbol;

template <typename Work> void measure(const char *name, Work work) {
    const std::clock_t start = std::clock();
    long calls = 0;
    for (long batch = 1; std::clock() - start < CLOCKS_PER_SEC * 3 / 10; calls += batch, batch *= 2)
        for (long i = 0; i < batch; ++i)
            work();
    std::cout << name << ' ' << 1e9 * (std::clock() - start) / CLOCKS_PER_SEC / calls << '\n';
}

int main() {
    const ex s = realsymbol();
    const ex k = realsymbol(), l = realsymbol(), n = realsymbol(), m = realsymbol();
    const ex k1 = realsymbol(), l1 = realsymbol(), n1 = realsymbol(), m1 = realsymbol();
    const auto product = [&] { return 2 * (s * n * n1 - l * l1) + k * m1 + m * k1; };
    // `expand` gives the normal form of a polynomial, and is quicker than `normal`.
    measure("sym_cycle_product", [&] { return product().expand(); });
    measure("sym_cycle_similarity", [&] {
        const ex p = product(), det = l1 * l1 - s * n1 * n1 - k1 * m1;
        const auto mix = [&](const ex &x, const ex &y) { return (det * x + p * y).expand(); };
        return std::array{mix(k, k1), mix(l, l1), mix(n, n1), mix(m, m1)};
    });
}
