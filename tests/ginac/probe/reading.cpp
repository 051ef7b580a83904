// Archives through GiNaC's own reader.
#include "probe.h"

#include <fstream>
#include <sstream>

using namespace GiNaC;

// Stands in for the class of the paper's library. It prints what GiNaC makes of a cycle's parts.
class cycle : public basic {
    GINAC_DECLARE_REGISTERED_CLASS(cycle, basic)

public:
    void read_archive(const archive_node &node, lst &symbols) override {
        for (const char *name : {"k-param", "l-param", "m-param", "unit"})
            if (!node.find_ex(name, parts[name], symbols))
                throw std::runtime_error(std::string("a cycle has no ") + name);
    }

    void print(const print_context &to, unsigned = 0) const override {
        const ex &l = parts.at("l-param"), &unit = parts.at("unit");
        const unsigned n = ex_to<numeric>(ex_to<idx>(unit.op(1)).get_dim()).to_int();
        const auto at = [&](const ex &x, unsigned i) { return x.subs(ex_to<idx>(x.op(1)).get_value() == i); };
        lst components;
        matrix metric(n, n);
        for (unsigned i = 0; i < n; ++i) {
            components.append(at(l, i));
            for (unsigned j = 0; j < n; ++j) {
                const ex both = at(unit, i) * at(unit, j) + at(unit, j) * at(unit, i);
                metric(i, j) = remove_dirac_ONE(canonicalize_clifford(both)) / 2;
            }
        }
        to.s << '(' << parts.at("k-param") << ", " << components << ", " << parts.at("m-param") << ") in " << metric;
    }

private:
    std::map<std::string, ex> parts;
};

class cycle2D : public cycle {
    GINAC_DECLARE_REGISTERED_CLASS(cycle2D, cycle)
};

GINAC_IMPLEMENT_REGISTERED_CLASS(cycle, basic)
GINAC_IMPLEMENT_REGISTERED_CLASS(cycle2D, cycle)
GINAC_DECLARE_UNARCHIVER(cycle);
GINAC_DECLARE_UNARCHIVER(cycle2D);
GINAC_BIND_UNARCHIVER(cycle);
GINAC_BIND_UNARCHIVER(cycle2D);

cycle::cycle() = default;
cycle2D::cycle2D() = default;
int cycle::compare_same_type(const basic &other) const { return basic::compare_same_type(other); }
int cycle2D::compare_same_type(const basic &other) const { return cycle::compare_same_type(other); }

rust::String entries_of(rust::Str path) {
    archive entries;
    std::ifstream file(std::string(path), std::ios::binary);
    file >> entries;
    std::ostringstream text;
    for (unsigned i = 0; i < entries.num_expressions(); ++i)
        text << entries.unarchive_ex(lst{}, i) << '\n';
    return text.str();
}
