//! Terms in words, for errors and for the conditions of a proof.

use super::program::{Program, TermId};
use super::table::{Word, rows};

/// Arguments that are nested deeper, or are more, are left out.
const DEEPEST: usize = 3;
const MOST_ARGUMENTS: usize = 6;

impl Program {
    /// The name of a term, or else the call that makes it.
    pub(in crate::figure) fn describe(&self, id: TermId) -> String {
        self.spelled(id, DEEPEST)
    }

    /// The name of a free thing, or else where it stands.
    pub(in crate::figure) fn title(&self, id: TermId) -> String {
        let (term, line_of) = (&self[id], |(name, _): &(String, TermId)| self.names[name].1);
        let step =
            self.steps.get(self.steps.partition_point(|step| line_of(step) < term.span.line));
        match (&term.name, step.filter(|step| line_of(step) == term.span.line)) {
            (Some(name), _) => name.clone(),
            (None, Some((name, _))) => format!("{} in {name}", self.describe(id)),
            (None, None) => format!("{} on line {}", self.describe(id), term.span.line),
        }
    }

    /// Fills the holes in a sentence about a term.
    ///
    /// | Hole | Stands for |
    /// |---|---|
    /// | `{}` | The term |
    /// | `{0}` | Its first argument |
    /// | `{*}` | All its arguments |
    /// | `{set}`, `{set 0 1}` | All or some arguments, in an order that is the same for every call |
    /// | `{curved 0}`, `{flat 0}` | That the first argument is curved, or is not |
    pub(in crate::figure) fn sentence(&self, template: &str, id: TermId) -> String {
        let (mut sentence, mut rest) = (String::new(), template);
        while let Some((before, after)) = rest.split_once('{')
            && let Some((hole, after)) = after.split_once('}')
        {
            sentence += before;
            sentence += &self.filled(hole, id);
            rest = after;
        }
        sentence + rest
    }

    /// The arguments that the first hole of a sentence names.
    pub(in crate::figure) fn subjects(&self, template: &str, id: TermId) -> Vec<TermId> {
        let (all, hole) = (&self[id].arguments, template.split('}').next().unwrap_or_default());
        let numbered =
            hole.split([' ', '{']).filter_map(|place| all.get(place.parse::<usize>().ok()?));
        Some(numbered.copied().collect::<Vec<_>>())
            .filter(|some| !some.is_empty())
            .unwrap_or_else(|| all.clone())
    }

    fn filled(&self, hole: &str, id: TermId) -> String {
        let mut subjects = self.subjects(hole, id);
        match hole.split(' ').next().unwrap_or_default() {
            "" => self.describe(id),
            "curved" => self.flatness(subjects[0], "not "),
            "flat" => self.flatness(subjects[0], ""),
            "set" => {
                subjects.sort_unstable();
                self.listed(&subjects, DEEPEST)
            }
            _ => self.listed(&subjects, DEEPEST),
        }
    }

    fn flatness(&self, cycle: TermId, not: &str) -> String {
        let [flat, aligned] =
            if self.dimension == 2 { ["line", "collinear"] } else { ["plane", "coplanar"] };
        match self[cycle].word {
            Word::Circle => format!("{} are {not}{aligned}", self.filled("set", cycle)),
            _ => format!("{} is {not}a {flat}", self.describe(cycle)),
        }
    }

    fn listed(&self, ids: &[TermId], depth: usize) -> String {
        let shown = ids.iter().take(MOST_ARGUMENTS).map(|id| self.spelled(*id, depth));
        let more = (ids.len() > MOST_ARGUMENTS).then(|| "...".into());
        shown.chain(more).collect::<Vec<_>>().join(", ")
    }

    fn spelled(&self, id: TermId, depth: usize) -> String {
        let term = &self[id];
        if let Some(text) =
            term.name.clone().or_else(|| term.number.as_ref().map(|x| x.short_text()))
        {
            return text;
        }
        let Some(depth) = depth.checked_sub(1) else { return "...".into() };
        if let Some((definition, arguments)) = &term.call {
            return format!("{}({})", definition.name, self.listed(arguments, depth));
        }
        let operand = |id: TermId| {
            let is_product = matches!(self[id].word, Word::Multiply | Word::Divide | Word::Raise);
            let is_term =
                is_product && matches!(term.word, Word::Add | Word::Subtract | Word::Equal);
            match (&self[id].name, operator(self[id].word)) {
                (None, Some(_)) if is_term => self.spelled(id, depth),
                (None, Some(_)) => format!("({})", self.spelled(id, depth)),
                _ => self.spelled(id, depth + 1),
            }
        };
        match (term.word, operator(term.word), &term.arguments[..]) {
            (_, Some(mark), [a, b]) => format!("{}{mark}{}", operand(*a), operand(*b)),
            (_, Some(mark), [a]) => format!("{mark}{}", operand(*a)),
            (Word::FixedPoint, _, parts) => format!("({})", self.listed(parts, depth + 1)),
            (Word::FixedCycle, _, [k, l @ .., m]) => {
                format!("({}, [{}], {})", operand(*k), self.listed(l, depth), operand(*m))
            }
            (word, _, arguments) => {
                match rows().find(|row| row.word == word && row.fits(self.dimension)) {
                    Some(row) if arguments.is_empty() => row.name.into(),
                    Some(row) => format!("{}({})", row.name, self.listed(arguments, depth)),
                    None => "satisfying(...)".into(),
                }
            }
        }
    }
}

fn operator(word: Word) -> Option<&'static str> {
    Some(match word {
        Word::Add => " + ",
        Word::Subtract => " - ",
        Word::Multiply => "*",
        Word::Divide => "/",
        Word::Raise => "^",
        Word::Negate => "-",
        Word::Equal => " == ",
        _ => return None,
    })
}
