//! The conditions of a proof, in words.

use std::collections::HashSet;

use super::certificate::Subject;
use crate::figure::language::{TermId, Word};
use crate::figure::tape::Fact;

const DISTINCT: &str = "are distinct";

/// What the steps need. That things are distinct comes last, and only if nothing else implies it.
pub(super) fn in_words(subject: &Subject) -> Vec<String> {
    let program = subject.program;
    let own = |&id: &TermId| {
        subject.case.trace[id].facts.iter().filter_map(Fact::words).map(move |words| (words, id))
    };
    let all = subject.terms.iter().filter(|id| !program[**id].is_fixed).flat_map(own);
    let (mut distinct, others): (Vec<_>, Vec<_>) =
        all.partition(|(words, _)| words.ends_with(DISTINCT));

    let mut known = HashSet::new();
    for (words, id) in others.iter().filter(|(words, _)| words.starts_with("{curved")) {
        let cycle = &program[program.subjects(words, *id)[0]];
        if cycle.word == Word::Circle {
            known.extend(pairs(&cycle.arguments));
        }
    }
    distinct.sort_by_key(|(words, id)| std::cmp::Reverse(program.subjects(words, *id).len()));
    distinct.retain(|(words, id)| {
        let before = known.len();
        known.extend(pairs(&program.subjects(words, *id)));
        known.len() > before
    });
    others.iter().chain(&distinct).map(|(words, id)| program.sentence(words, *id)).collect()
}

fn pairs(ids: &[TermId]) -> Vec<[TermId; 2]> {
    (0..ids.len())
        .flat_map(|i| ids[..i].iter().map(move |other| [ids[i].min(*other), ids[i].max(*other)]))
        .collect()
}
