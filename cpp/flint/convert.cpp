// Between GiNaC's expanded polynomials and FLINT's. These functions run under the lock.
#include "../convert.h"

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "data.h"

using namespace GiNaC;

namespace sfscc {
namespace {

// A number of up to so many bits fits a `long`.
constexpr ulong word_bits = 62;
// Rough costs in bytes: of a term in FLINT besides its exponents, and of a factor in GiNaC.
constexpr std::size_t per_flint_term = 64, per_ginac_factor = 64;

struct Integer {
    Integer() { fmpz_init(value); }
    Integer(const Integer &) = delete;
    ~Integer() { fmpz_clear(value); }
    fmpz_t value;
};

// The two libraries share no form of a long number, so it crosses by halves.
void to_flint(fmpz_t result, const cln::cl_I &n) {
    const ulong half = cln::integer_length(n) / 2;
    if (2 * half < word_bits)
        return fmpz_set_si(result, cln::cl_I_to_long(n));
    Integer low;
    to_flint(low.value, cln::ldb(n, cln::cl_byte(half, 0)));
    to_flint(result, cln::ash(n, -static_cast<long>(half)));
    fmpz_mul_2exp(result, result, half);
    fmpz_add(result, result, low.value);
}

cln::cl_I to_cln(const fmpz_t n) {
    if (fmpz_fits_si(n))
        return static_cast<long>(fmpz_get_si(n));
    const ulong half = fmpz_bits(n) / 2;
    Integer high, low;
    fmpz_fdiv_q_2exp(high.value, n, half);
    fmpz_fdiv_r_2exp(low.value, n, half);
    return cln::ash(to_cln(high.value), static_cast<long>(half)) + to_cln(low.value);
}

cln::cl_RA to_cln(const fmpq_t q) { return to_cln(fmpq_numref(q)) / to_cln(fmpq_denref(q)); }

cln::cl_RA rational(const ex &x) { return cln::the<cln::cl_RA>(ex_to<numeric>(x).to_cl_N()); }

// Visits each monomial with its coefficient.
template <typename Visit>
void for_each_term(const ex &x, const Visit &visit) {
    if (is_exactly_a<GiNaC::add>(x)) {
        for (const expair &pair : Pairs::of(x))
            visit(pair.rest, pair.coeff);
        if (!Pairs::constant(x).is_zero())
            visit(ex(1), Pairs::constant(x));
    } else if (is_exactly_a<mul>(x)) {
        visit(x, Pairs::constant(x));
    } else if (!is_exactly_a<numeric>(x)) {
        visit(x, ex(1));
    } else if (!x.is_zero()) {
        visit(ex(1), x);
    }
}

// Visits each variable of a monomial with its exponent. The inverse of a divisor is a variable too.
template <typename Visit>
void for_each_power(const ex &monomial, const Visit &visit) {
    const auto power = [&](const ex &base, const ex &exponent) {
        const long n = ex_to<numeric>(exponent).to_long();
        n > 0 ? visit(base, n) : visit(pow(base, ex(-1)), -n);
    };
    poll();
    if (is_exactly_a<mul>(monomial)) {
        for (const expair &pair : Pairs::of(monomial))
            power(pair.rest, pair.coeff);
    } else if (is_exactly_a<GiNaC::power>(monomial)) {
        power(monomial.op(0), monomial.op(1));
    } else if (!is_exactly_a<numeric>(monomial)) {
        visit(monomial, 1);
    }
}

} // namespace

rust::Vec<Value> variables_of(Operand x, std::size_t most) {
    std::unordered_set<ex> found;
    for_each_term(in(x), [&](const ex &monomial, const ex &) {
        if (found.size() <= most)
            for_each_power(monomial, [&](const ex &variable, long) { found.insert(variable); });
    });
    rust::Vec<Value> values;
    for (const ex &variable : found)
        values.push_back(out_measured(variable));
    return values;
}

std::unique_ptr<Mpoly> from_ginac(Operand operand, rust::Slice<const Operand> variables) {
    std::unordered_map<ex, std::size_t> places;
    for (Operand variable : variables)
        places.emplace(in(variable), places.size());
    const ex x = in(operand);
    const cln::cl_RA content = rational(x.integer_content());
    // FLINT's lists double as they grow.
    need(2 * x.nops() * (per_flint_term + sizeof(ulong) * variables.size()));

    auto result = std::make_unique<Mpoly>(variables.size());
    auto &[context, value] = *result->data;
    std::vector<ulong> exponents(fmpq_mpoly_ctx_nvars(context));
    Integer integer;
    for_each_term(x, [&, &context = context, &value = value](const ex &monomial, const ex &coefficient) {
        std::fill(exponents.begin(), exponents.end(), 0);
        for_each_power(monomial, [&](const ex &variable, long n) { exponents[places.at(variable)] = n; });
        to_flint(integer.value, cln::numerator(rational(coefficient) / content));
        fmpz_mpoly_push_term_fmpz_ui(value->zpoly, integer.value, exponents.data(), context->zctx);
    });
    fmpz_mpoly_sort_terms(value->zpoly, context->zctx);
    to_flint(fmpq_numref(value->content), cln::numerator(content));
    to_flint(fmpq_denref(value->content), cln::denominator(content));
    fmpq_mpoly_reduce(value, context);
    return result;
}

Value to_ginac(const Mpoly &x, rust::Slice<const Operand> variables) {
    const auto &[context, value] = *x.data;
    const cln::cl_RA content = to_cln(value->content);
    std::vector<ulong> exponents(fmpq_mpoly_ctx_nvars(context));
    // Each power of a variable is made once.
    std::vector<std::unordered_map<ulong, ex>> powers(variables.size());
    exvector terms, factors;
    for (slong i = 0; i < value->zpoly->length; ++i) {
        fmpz_mpoly_get_term_exp_ui(exponents.data(), value->zpoly, i, context->zctx);
        factors.assign(1, numeric(content * to_cln(value->zpoly->coeffs + i)));
        for (std::size_t j = 0; j < variables.size(); ++j) {
            if (exponents[j] == 0)
                continue;
            const auto [place, is_new] = powers[j].try_emplace(exponents[j]);
            if (is_new)
                place->second = pow(in(variables[j]), ex(exponents[j]));
            factors.push_back(place->second);
        }
        poll(factors.size());
        need(per_ginac_factor * factors.size());
        terms.push_back(dynallocate<mul>(factors));
    }
    need(per_ginac_factor * terms.size() * variables.size());
    return out_measured(dynallocate<GiNaC::add>(terms));
}

Value content_of(const Mpoly &x) { return out_measured(numeric(to_cln(x.data->value->content))); }

} // namespace sfscc
