// Leaves a computation of FLINT from inside its allocator.
//
// FLINT and GMP abort when memory ends, and cannot be interrupted. So we watch each allocation of a
// guarded thread. When memory is short or the caller has left, we jump out and free what was allocated.
#pragma once

#include "sfscc/src/ffi/flint/bridge.rs.h"

#include <functional>

namespace sfscc {

// The thread must not have used FLINT before, since its caches are freed with the rest. The work must
// hold nothing that has a destructor. After a failure its results are gone, and must not be cleared.
Status run_guarded(const std::function<Status()> &work, const Errand &errand, std::size_t most_bytes);

} // namespace sfscc
