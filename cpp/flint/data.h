// FLINT's own types. Include this last, since its macros upset other headers.
#pragma once

#include "sfscc/src/ffi/flint/bridge.rs.h"

// FLINT 3 declares its functions on GMP's types only if this comes first.
#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>

static_assert(FLINT_USES_TLS, "sfscc needs a FLINT whose caches are thread-local");

namespace sfscc {

struct FlintData {
    fmpq_mpoly_ctx_t context;
    fmpq_mpoly_t value;
};

} // namespace sfscc
