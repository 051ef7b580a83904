// The jobs of tests/support/large.rs in FLINT alone, with each fraction kept in lowest terms.
// Prints a name and the nanoseconds of CPU time for one run.
#include <array>
#include <cstdlib>
#include <ctime>
#include <iostream>
#include <vector>

#include <gmp.h>

#include <flint/fmpz_mpoly.h>

namespace {

fmpz_mpoly_ctx_t context;
const char *names[] = {"a", "b", "c", "d", "e", "f", "g", "h"};

void require(bool fact) {
    if (!fact)
        std::abort();
}

struct Poly {
    Poly(long n = 0) {
        fmpz_mpoly_init(value, context);
        fmpz_mpoly_set_si(value, n, context);
    }
    Poly(const Poly &other) : Poly() { fmpz_mpoly_set(value, other.value, context); }
    Poly(Poly &&other) noexcept : Poly() { fmpz_mpoly_swap(value, other.value, context); }
    Poly &operator=(Poly other) {
        fmpz_mpoly_swap(value, other.value, context);
        return *this;
    }
    ~Poly() { fmpz_mpoly_clear(value, context); }
    bool is_zero() const { return fmpz_mpoly_is_zero(value, context); }

    fmpz_mpoly_t value;
};

Poly read(const char *text) {
    Poly x;
    require(fmpz_mpoly_set_str_pretty(x.value, text, names, context) == 0);
    return x;
}

template <typename Function> Poly apply(Function function, const Poly &x, const Poly &y) {
    Poly result;
    function(result.value, x.value, y.value, context);
    return result;
}

Poly operator+(const Poly &x, const Poly &y) { return apply(fmpz_mpoly_add, x, y); }
Poly operator*(const Poly &x, const Poly &y) { return apply(fmpz_mpoly_mul, x, y); }

// The gcd, and the two polynomials over it.
std::array<Poly, 3> cofactors(const Poly &x, const Poly &y) {
    std::array<Poly, 3> parts;
    require(fmpz_mpoly_gcd_cofactors(parts[0].value, parts[1].value, parts[2].value, x.value, y.value, context));
    return parts;
}

struct Fraction {
    Poly above, below = 1;
};

// Henrici's rules, which take gcds of the smallest polynomials that will do.
Fraction operator+(const Fraction &x, const Fraction &y) {
    const auto [shared, own, theirs] = cofactors(x.below, y.below);
    const auto [gone, above, left] = cofactors(x.above * theirs + y.above * own, shared);
    return above.is_zero() ? Fraction{} : Fraction{above, own * theirs * left};
}

Fraction operator*(const Fraction &x, const Fraction &y) {
    const auto first = cofactors(x.above, y.below), second = cofactors(y.above, x.below);
    return {first[1] * second[1], first[2] * second[2]};
}

Fraction operator-(const Fraction &x, const Fraction &y) { return x + Fraction{y.above * -1, y.below}; }
Fraction operator/(const Fraction &x, const Fraction &y) { return x * Fraction{y.below, y.above}; }

struct Point {
    Fraction x, y;
};

Point operator-(const Point &p, const Point &q) { return {p.x - q.x, p.y - q.y}; }
Fraction dot(const Point &p, const Point &q) { return p.x * q.x + p.y * q.y; }
Fraction cross(const Point &p, const Point &q) { return p.x * q.y - p.y * q.x; }
Point along(const Point &start, const Point &step, const Fraction &t) { return {start.x + step.x * t, start.y + step.y * t}; }
Point free_point(int i) { return {{read(names[2 * i])}, {read(names[2 * i + 1])}}; }

// The points p with p.p - l.p + m = 0.
struct Circle {
    Point l;
    Fraction m;
    Fraction at(const Point &p) const { return dot(p, p) - dot(l, p) + m; }
};

Circle through(const Point &p, const Point &q, const Point &r) {
    const Point u = q - p, v = r - p;
    const Fraction square = dot(p, p), s = dot(q, q) - square, t = dot(r, r) - square, det = cross(u, v);
    const Point l{(s * v.y - t * u.y) / det, (t * u.x - s * v.x) / det};
    return {l, dot(l, p) - square};
}

void common_factor() {
    const Poly f = read("(a+b+c+d+e+f+1)^5+a*b"), g = read("(a-b+2*c+d-e+f+3)^5+c"), h = read("(a+3*b-c+d+e-f+2)^5+d");
    const auto [gcd, above, below] = cofactors(f * g, f * h);
    require((above * h + below * g * -1).is_zero());
}

void taylor_circle() {
    const auto foot = [](const Point &p, const Point &a, const Point &b) {
        return along(a, b - a, dot(p - a, b - a) / dot(b - a, b - a));
    };
    std::vector<Point> feet;
    for (int i = 0; i < 3; ++i) {
        const Point a = free_point(i), b = free_point((i + 1) % 3), c = free_point((i + 2) % 3), d = foot(a, b, c);
        feet.push_back(foot(d, a, b));
        feet.push_back(foot(d, a, c));
    }
    const Circle circle = through(feet[0], feet[2], feet[4]);
    for (const Point &point : feet)
        require(circle.at(point).above.is_zero());
    require(!circle.at(free_point(0)).above.is_zero());
}

void two_circles() {
    const Point a = free_point(0), b = free_point(1);
    const Circle first = through(a, b, free_point(2)), second = through(a, b, free_point(3));
    const Point normal = first.l - second.l;
    const Point start{{}, (first.m - second.m) / normal.y}, step{{1}, Fraction{} - normal.x / normal.y};
    const Fraction square = dot(step, step), middle = dot(first.l, step) / Fraction{2} - dot(start, step);
    const Fraction discriminant = middle * middle - square * first.at(start);
    Fraction root{{}, discriminant.below};
    require(fmpz_mpoly_sqrt(root.above.value, (discriminant.above * discriminant.below).value, context));
    const auto is_b = [&](const Point &p) { return (p - b).x.above.is_zero() && (p - b).y.above.is_zero(); };
    root = Fraction{root.above} / Fraction{root.below};
    require(is_b(along(start, step, (middle + root) / square)) != is_b(along(start, step, (middle - root) / square)));
}

void measure(const char *name, int variables, void (*work)()) {
    fmpz_mpoly_ctx_init(context, variables, ORD_LEX);
    const std::clock_t start = std::clock();
    long runs = 0;
    for (; std::clock() - start < CLOCKS_PER_SEC * 3 / 10; ++runs)
        work();
    std::cout << name << ' ' << 1e9 * (std::clock() - start) / CLOCKS_PER_SEC / runs << '\n';
    fmpz_mpoly_ctx_clear(context);
}

} // namespace

int main() {
    measure("common_factor", 6, common_factor);
    measure("taylor_circle", 6, taylor_circle);
    measure("two_circles", 8, two_circles);
}
