// Passes expressions between the Rust crate sfscc and your own GiNaC code.
//
// Your build script finds this file in the folders of DEP_GINAC_INCLUDE. In a cxx bridge, write
//
//     #[namespace = "sfscc"]
//     type Ex = sfscc::Ex;
//
// and take `&Ex` and return `Box<Ex>`. Call such a function inside `sfscc::with_ginac`.
// The page on GiNaC in the manual says what is converted, and examples/ginac is a whole crate.
#pragma once

#include "rust/cxx.h"
// Defines sfscc::Ex, which C++ holds by reference or in a rust::Box. The rest of it is private.
#include "sfscc/src/ginac/exchange.rs.h"

#include <ginac/ginac.h>

#include <memory>

namespace sfscc {

// Knows which of GiNaC's symbols stands for which of sfscc's, so use one converter for all the
// values of one computation. Within it, a name means one symbol.
//
// A refusal is a std::exception, whose text names the cause.
class Converter {
public:
    // Each of your symbols stands for sfscc's symbol of the same name and domain: `realsymbol` is
    // real, `possymbol` positive and `symbol` complex. Other symbols are made as they are met.
    explicit Converter(const GiNaC::lst &symbols = {});
    Converter(Converter &&) noexcept;
    Converter &operator=(Converter &&) noexcept;
    ~Converter();

    // An ordinary expression of the same value, in GiNaC's own roots and functions.
    // A signature symbol becomes a `realsymbol`, and is a signature again when it comes back.
    GiNaC::ex to_ginac(const Ex &x);

    // A float becomes the shortest decimal that rounds to it. What sfscc does not have, such as
    // `zeta(x)`, `Euler` or a series, is refused.
    rust::Box<Ex> from_ginac(const GiNaC::ex &x);

private:
    class Symbols;
    std::unique_ptr<Symbols> symbols;
};

} // namespace sfscc
