// One call of FLINT an operation. These functions need no lock, and do not throw.
#include "guard.h"

#include <algorithm>
#include <vector>

#include "data.h"

namespace sfscc {
namespace {

// Up to here a cheap bound on the total degree does as well as the degree itself.
constexpr slong low_degree = 128;

// Frees FLINT's caches when a thread that has used it ends.
struct Caches {
    ~Caches() { flint_cleanup(); }
};

using Context = const fmpq_mpoly_ctx_struct *;
// Polynomials with exponents. It has no destructor, so a guard may jump past it.
using Results = fmpq_mpoly_factor_struct *;

fmpq_mpoly_struct *make_room(Results results, slong count, Context context) {
    fmpq_mpoly_factor_fit_length(results, count, context);
    results->num = count;
    for (slong i = 0; i < count; ++i)
        fmpz_one(results->exp + i);
    return results->poly;
}

void renumber(fmpq_mpoly_t result, Context context, const FlintData &x, const rust::Vec<std::size_t> &places) {
    const slong count = fmpq_mpoly_ctx_nvars(context);
    auto *const exponents = static_cast<ulong *>(flint_calloc(2 * count, sizeof(ulong)));
    ulong *const moved = exponents + count;
    for (slong i = 0; i < x.value->zpoly->length; ++i) {
        fmpz_mpoly_get_term_exp_ui(exponents, x.value->zpoly, i, x.context->zctx);
        for (std::size_t j = 0; j < places.size(); ++j)
            moved[places[j]] = exponents[j];
        fmpz_mpoly_push_term_fmpz_ui(result->zpoly, x.value->zpoly->coeffs + i, moved, context->zctx);
    }
    flint_free(exponents);
    if (!std::is_sorted(places.begin(), places.end()))
        fmpz_mpoly_sort_terms(result->zpoly, context->zctx);
    fmpq_set(result->content, x.value->content);
    fmpq_mpoly_reduce(result, context);
}

// False if FLINT gives up.
bool apply(const Request &request, const FlintData &x, const FlintData &y, Results results, Context context) {
    const auto one = [&] { return make_room(results, 1, context); };
    switch (request.operation) {
    case Operation::Sum: fmpq_mpoly_add(one(), x.value, y.value, context); return true;
    case Operation::Product: fmpq_mpoly_mul(one(), x.value, y.value, context); return true;
    case Operation::Power: return fmpq_mpoly_pow_ui(one(), x.value, request.exponent, context);
    case Operation::Primitive: fmpq_mpoly_scalar_div_fmpq(one(), x.value, x.value->content, context); return true;
    case Operation::Monomial: fmpq_mpoly_term_content(one(), x.value, context); return true;
    case Operation::Renumber: renumber(one(), context, x, request.places); return true;
    case Operation::Quotient: results->num = fmpq_mpoly_divides(one(), x.value, y.value, context); return true;
    case Operation::Cofactors: {
        fmpq_mpoly_struct *const three = make_room(results, 3, context);
        return fmpq_mpoly_gcd_cofactors(three, three + 1, three + 2, x.value, y.value, context);
    }
    case Operation::SquareFree: return fmpq_mpoly_factor_squarefree(results, x.value, context);
    case Operation::Factor: return fmpq_mpoly_factor(results, x.value, context);
    }
    return false;
}

// `run` is given the work, and returns how it ended.
template <typename Run>
Outcome compute_with(const Request &request, const Mpoly &x, const Mpoly &y, const Run &run) {
    const Mpoly model(request.variables);
    const Context context = model.data->context;
    fmpq_mpoly_factor_t results;
    fmpq_mpoly_factor_init(results, context);
    const auto work = [&] { return apply(request, *x.data, *y.data, results, context) ? Status::Done : Status::GaveUp; };
    Outcome outcome{run(work), {}};
    if (outcome.status != Status::Done && outcome.status != Status::GaveUp)
        return outcome;
    for (slong i = 0; outcome.status == Status::Done && i < results->num; ++i) {
        auto base = std::make_unique<Mpoly>(request.variables);
        fmpq_mpoly_swap(base->data->value, results->poly + i, context);
        outcome.powers.push_back({std::move(base), fmpz_get_si(results->exp + i)});
    }
    fmpq_mpoly_factor_clear(results, context);
    return outcome;
}

} // namespace

Mpoly::Mpoly(std::size_t variables) : data(std::make_unique<FlintData>()) {
    thread_local const Caches caches;
    fmpq_mpoly_ctx_init(data->context, std::max<slong>(variables, 1), ORD_LEX);
    fmpq_mpoly_init(data->value, data->context);
}

Mpoly::~Mpoly() {
    fmpq_mpoly_clear(data->value, data->context);
    fmpq_mpoly_ctx_clear(data->context);
}

Shape shape_of(const Mpoly &x) {
    const auto &[context, value] = *x.data;
    std::vector<slong> degrees(fmpq_mpoly_ctx_nvars(context));
    fmpq_mpoly_degrees_si(degrees.data(), value, context);
    slong degree = 0;
    for (slong own : degrees)
        degree += std::max<slong>(own, 0);
    if (degree > low_degree)
        degree = fmpq_mpoly_total_degree_si(value, context);
    const ulong bits = FLINT_ABS(fmpz_mpoly_max_bits(value->zpoly)) + fmpq_height_bits(value->content);
    return {static_cast<std::size_t>(value->zpoly->length), static_cast<std::size_t>(degree), bits,
            fmpq_is_one(value->content) != 0};
}

bool are_equal(const Mpoly &x, const Mpoly &y) { return fmpq_mpoly_equal(x.data->value, y.data->value, x.data->context); }

Outcome compute(const Request &request, const Mpoly &x, const Mpoly &y) {
    return compute_with(request, x, y, [](const auto &work) { return work(); });
}

Outcome compute_guarded(const Request &request, const Mpoly &x, const Mpoly &y, const Errand &errand,
                        std::size_t most_bytes) {
    return compute_with(request, x, y, [&](const auto &work) { return run_guarded(work, errand, most_bytes); });
}

} // namespace sfscc
