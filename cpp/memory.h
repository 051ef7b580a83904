// Whether memory is left. These need no lock.
#pragma once

#include <cstddef>

namespace sfscc {

// The bytes that may be allocated before we ask again.
constexpr std::size_t between_checks = 4 << 20;

// Whether so many blocks of this size can be had at once.
bool can_allocate(std::size_t blocks, std::size_t bytes);
// Whether so many bytes can be had, perhaps in pieces, and leave a reserve.
bool has_reserve(std::size_t bytes);

} // namespace sfscc
