//! Arguments that lie exactly on a branch cut or a branch point, though they are not written so.
//!
//! No interval around such an argument tells which branch the function takes. Once exact algebra
//! has shown where the argument lies, it is written in a way that intervals can follow.

use std::collections::HashMap;

use super::constant::{QUICK, is_proved_real};
use super::rectangle::{self, Rectangle};
use super::zero::is_zero;
use crate::algebra::number::{Complex, Interval, Ring};
use crate::algebra::poly::expand;
use crate::algebra::simplify::{map_atom, normal_in_tower, rewrite_leaves};
use crate::algebra::tree::{Atom, Ex, Function, Mark, Node};
use crate::checked::attempt;
use crate::error::Result;

/// The real and imaginary parts of the points at which a function can branch.
const BRANCH_POINTS: [[i64; 2]; 5] = [[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1]];

/// The same constant, for intervals only: it may hold a `real_part` that algebra would undo.
pub(super) fn with_exact_arguments(x: &Ex) -> Ex {
    attempt(|| rewritten(x, &mut HashMap::new())).unwrap_or_else(|_| x.clone())
}

fn rewritten(x: &Ex, done: &mut HashMap<Ex, Ex>) -> Result<Ex> {
    let changed = rewrite_leaves(x, Mark::Atom, &mut |leaf, node| {
        let Node::Atom(atom) = node else { return Ok(None) };
        if !done.contains_key(leaf) {
            let new = rewritten_atom(atom, done)?;
            done.insert(leaf.clone(), new);
        }
        Ok(done.get(leaf).filter(|new| *new != leaf).cloned())
    })?;
    Ok(changed.unwrap_or_else(|| x.clone()))
}

fn rewritten_atom(atom: &Atom, done: &mut HashMap<Ex, Ex>) -> Result<Ex> {
    use Function::*;
    let mut placed = |x: &Ex| rewritten(x, done).and_then(|new| placed(x, new));
    let new = match atom {
        Atom::Pi => Atom::Pi,
        Atom::Root(x, index) => Atom::Root(placed(x)?, *index),
        Atom::Power(x, y) => Atom::Power(placed(x)?, rewritten(y, done)?),
        Atom::Call(function @ (Log | Chi | Asin | Acos | Atan | Asinh | Acosh | Atanh), x) => {
            Atom::Call(*function, placed(x)?)
        }
        Atom::Call(function, x) => Atom::Call(*function, rewritten(x, done)?),
    };
    if new.arguments().all(Ex::is_rational) {
        map_atom(&new, |x| Ok(x.clone()))
    } else {
        new.hold()
    }
}

/// An argument `x`, given also with its own atoms rewritten.
fn placed(x: &Ex, rewritten: Ex) -> Result<Ex> {
    let Some(z) = rectangle::enclosing(&rewritten, QUICK) else { return Ok(rewritten) };
    for [re, im] in BRANCH_POINTS.into_iter().filter(|point| may_be(&z, *point)) {
        let point = re + im * Ex::i();
        if is_zero(&(x - &point)) == Some(true) {
            return Ok(point);
        }
    }
    let is_in_doubt = |part: &Interval| part.sign().is_none() && !part.is_literal_zero();
    if !is_in_doubt(&z.re) && !is_in_doubt(&z.im) {
        return Ok(rewritten);
    }
    if let Some(normal) = normal_in_tower(x) {
        return Ok(normal);
    }
    let part = |function, x: &Ex| Atom::Call(function, x.clone()).hold();
    Ok(if is_in_doubt(&z.im) && is_proved_real(x)? {
        part(Function::Re, &rewritten)?
    } else if is_in_doubt(&z.re) && is_proved_real(&expand(&(x * Ex::i()))?)? {
        Ex::i() * part(Function::Im, &rewritten)?
    } else {
        rewritten
    })
}

fn may_be(z: &Rectangle, point: [i64; 2]) -> bool {
    let [re, im] = point.map(|n| Interval::around(&n.into(), QUICK));
    let gap = z.minus(&Complex::new(re, im));
    gap.re.sign().is_none() && gap.im.sign().is_none()
}
