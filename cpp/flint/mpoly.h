// The C++ side of src/ffi/flint/bridge.rs, which documents each function.
#pragma once

#include "../shim.h"

#include <memory>

namespace sfscc {

struct Shape;
struct Request;
struct Outcome;
struct Errand;
struct FlintData;

// A polynomial with rational coefficients in numbered variables. It never changes once it is made.
struct Mpoly {
    explicit Mpoly(std::size_t variables);
    ~Mpoly();
    // FLINT's headers define macros such as `ulong`, so they stay out of the generated bridge.
    const std::unique_ptr<FlintData> data;
};

// convert.cpp
rust::Vec<Value> variables_of(Operand x, std::size_t most);
std::unique_ptr<Mpoly> from_ginac(Operand x, rust::Slice<const Operand> variables);
Value to_ginac(const Mpoly &x, rust::Slice<const Operand> variables);
Value content_of(const Mpoly &x);

// compute.cpp
Shape shape_of(const Mpoly &x);
bool are_equal(const Mpoly &x, const Mpoly &y);
Outcome compute(const Request &request, const Mpoly &x, const Mpoly &y);
Outcome compute_guarded(const Request &request, const Mpoly &x, const Mpoly &y, const Errand &errand,
                        std::size_t most_bytes);

} // namespace sfscc
