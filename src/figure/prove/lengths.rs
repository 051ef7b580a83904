//! The pairs of points whose distance a claim needs, and not only its square. With the right
//! unknowns such a distance is rational.

use std::collections::{HashMap, HashSet};

use super::certificate::Subject;
use crate::figure::language::{Kind, TermId, Word};
use crate::figure::tape::{Node, Op};

pub(super) type Pair = [TermId; 2];

/// How often each term is an argument.
pub(super) fn uses(subject: &Subject) -> HashMap<TermId, usize> {
    let mut uses = HashMap::new();
    for argument in subject
        .terms
        .iter()
        .map(|id| &subject.program[*id])
        .flat_map(|term| term.arguments.iter().chain(&term.choice.others))
    {
        *uses.entry(*argument).or_default() += 1;
    }
    uses
}

/// A wrong or missing pair costs time, and nothing else.
pub(super) fn measured_pairs(subject: &Subject) -> Vec<Pair> {
    let (program, rooted, uses) = (subject.program, under_roots(subject), uses(subject));
    let size_of = |cycle: TermId| match (program[cycle].word, &program[cycle].arguments[..]) {
        (Word::Flat | Word::CircleOn | Word::CircleAbout, &[a, b])
            if program[b].kind == Kind::Point =>
        {
            vec![[a, b]]
        }
        (Word::Circle, &[a, b, c]) => vec![[a, b], [b, c], [a, c]],
        _ => Vec::new(),
    };
    let mut pairs = Vec::new();
    for &id in &subject.terms {
        let is_rooted = || {
            subject.case.trace[id].value.get(1).is_some_and(|radicand| rooted.contains(radicand))
        };
        pairs.extend(match (program[id].word, &program[id].arguments[..]) {
            (Word::AngleBisector, &[a, b, c]) => vec![[a, b], [b, c]],
            (Word::Distance, &[a, b]) if is_rooted() => vec![[a, b]],
            (Word::Radius, &[cycle]) if is_rooted() => size_of(cycle),
            (
                Word::TangentTo
                | Word::TangentOutside
                | Word::TangentInside
                | Word::TangentAround
                | Word::AtAngle
                | Word::AtCosine
                | Word::AtOuterTangentLength
                | Word::AtInnerTangentLength,
                &[cycle, ..],
            ) => size_of(cycle),
            (Word::OuterTangentLength | Word::InnerTangentLength, &[c, d]) => {
                [size_of(c), size_of(d)].concat()
            }
            // This point only sets a radius, so its direction drops out.
            (Word::CircleAbout, &[_, rim]) if uses[&rim] == 1 => size_of(id),
            _ => Vec::new(),
        });
    }
    pairs
}

/// The factors of the numbers whose roots the claim takes.
fn under_roots(subject: &Subject) -> HashSet<Node> {
    let (ops, mut found) = (&subject.tape.ops, HashSet::new());
    for node in ops.needed_for(&subject.case.trace[subject.claim].value, false).into_iter().rev() {
        match ops[node] {
            Op::Root(radicand) => _ = found.insert(radicand),
            Op::Product(a, b) if found.contains(&node) => found.extend([a, b]),
            _ => {}
        }
    }
    found
}
