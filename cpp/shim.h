// The C++ side of src/ffi/bridge.rs, which documents each function.
#pragma once

#include <cstddef>
#include <cstdint>

static_assert(sizeof(long) == 8, "sfscc needs a 64-bit `long`, as on 64-bit Linux and macOS");

namespace sfscc {
// Lives for the length of one call. It throws if memory or the stack is about to end.
struct Call {
    Call();
    ~Call();
    // Whether this thread is in one.
    static bool is_running();
};

// Notes the type of the exception that is being handled for `last_failure`, and returns its text.
const char *note_failure() noexcept;
} // namespace sfscc

namespace rust::behavior {
// Replaces cxx's handler, which ends the process on what is not a std::exception.
template <typename Try, typename Fail>
static void trycatch(Try &&call, Fail &&fail) noexcept try {
    const sfscc::Call ours;
    call();
} catch (...) {
    fail(sfscc::note_failure());
}
} // namespace rust::behavior

#include "rust/cxx.h"

namespace GiNaC {
class basic;
}

namespace sfscc {

using Node = GiNaC::basic;
struct Operand;
struct Size;
struct Value;
struct Parts;
struct Blade;
enum class Unary : std::uint8_t;
enum class Binary : std::uint8_t;
enum class Numeric : std::uint8_t;
enum class Failure : std::uint8_t;

// failure.cpp
Failure last_failure();

// memory.cpp
// Counts memory that is about to be allocated, and throws `bad_alloc` if it would not leave a reserve.
void need(std::size_t bytes);

// startup.cpp
void prepare();

// inspect.cpp
void count_references(const Node *node, std::int64_t change);
bool equal(Operand x, Operand y);
Size measure(Operand x);
Parts parts(Operand x);
bool has_leaf(Operand x, std::uint32_t marks);
rust::Vec<Value> leaves(Operand x, std::uint32_t marks);
Value atom(std::uint32_t code, std::uint32_t marks, Operand x, Operand y);

// shim.cpp
Value symbol(std::uint32_t id, std::uint32_t marks, std::uint32_t nodes);
Value integer(rust::Str digits);
rust::String decimal(Operand x);
double to_double(Operand x);
Operand add(Operand x, Operand y);
Operand multiply(Operand x, Operand y);
Operand power(Operand x, std::int64_t exponent);
Operand sum_of_products(rust::Slice<const Operand> factors, std::size_t width);
Operand linear_combination(rust::Slice<const Operand> pairs);
Value unary(Unary function, Operand x);
Value binary(Binary function, Operand x, Operand y);
Value evaluate(Numeric function, Operand x, std::uint32_t bits);
Value determinant(rust::Slice<const Operand> entries, std::uint32_t order);
rust::Vec<Value> lsolve(rust::Slice<const Operand> zeros, rust::Slice<const Operand> unknowns);
rust::Vec<Blade> clifford_product(rust::Slice<const Operand> form, std::uint32_t order,
                                  rust::Slice<const std::uint32_t> units);

} // namespace sfscc
