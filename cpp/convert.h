// How an `ex` crosses the bridge, and the two kinds of leaf that we add to GiNaC's trees.
#pragma once

#include "sfscc/src/ffi/bridge.rs.h"

#include <cln/cln.h>
#include <ginac/ginac.h>

namespace sfscc {

using GiNaC::ex;

// Counts steps of work, and now and then throws if the call must stop. Outside a call it does nothing.
void poll(std::size_t steps = 1);
// Makes CLN's rings modulo small primes poll, for the whole process.
void poll_in_modular_arithmetic();

// A symbol that knows its place in the Rust symbol table. Its domain is kept there too.
class Variable final : public GiNaC::symbol {
public:
    Variable(std::uint32_t id, std::uint32_t marks, std::uint32_t nodes) : id(id), marks(marks), nodes(nodes) {}

    Variable *duplicate() const override {
        auto *copy = new Variable(*this);
        copy->setflag(GiNaC::status_flags::dynallocated);
        return copy;
    }

    // Each of GiNaC's long algorithms on symbols calls one of these two often.
    bool info(unsigned flag) const override {
        poll();
        return symbol::info(flag);
    }
    unsigned return_type() const override {
        poll();
        return symbol::return_type();
    }

    std::uint32_t id, marks, nodes;
};

// Sums and products store pairs. Their public `op` allocates a product for each pair.
struct Pairs : GiNaC::expairseq {
    static const GiNaC::epvector &of(const ex &x) { return GiNaC::ex_to<GiNaC::expairseq>(x).*(&Pairs::seq); }
    static const ex &constant(const ex &x) { return GiNaC::ex_to<GiNaC::expairseq>(x).*(&Pairs::overall_coeff); }
};

// The serial of `atom(tag, x, y, size)`, a function without rules. Every root, function and constant
// is one, so GiNaC only ever computes with rational functions, where it is sound.
unsigned atom_serial();

// What the shim throws for a failure of its own.
struct Refusal {
    Failure failure;
};

// Borrows the operand.
ex in(Operand x);
// The result owns one reference.
Operand out(const ex &x);
Value out_measured(const ex &x);

// The symbols and atoms with one of the marks, not entering an atom. Equal ones may repeat.
GiNaC::exvector leaves_of(const ex &x, std::uint32_t marks);

// Counts memory that has been allocated.
void spent(std::size_t bytes);

} // namespace sfscc
