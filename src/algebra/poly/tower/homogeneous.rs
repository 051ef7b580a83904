//! Homogeneous coordinates with square roots of formulas, which may be scaled at will.

use super::surd::Surd;
use crate::algebra::number::Ring;
use crate::algebra::poly::Fraction;
use crate::error::Result;

type Value = Surd<Fraction>;

/// How many terms the value has, as a measure of the work that it takes.
pub(super) fn size(x: &Value) -> usize {
    x.base_parts().into_iter().map(Fraction::terms).sum()
}

/// The greatest common factor of all the coefficients, and the values over it.
pub(super) fn without_content(all: &[Value]) -> Result<(Fraction, Vec<Value>)> {
    let coefficients: Vec<_> = all.iter().flat_map(Surd::base_parts).cloned().collect();
    let (content, rests) = Fraction::split_content(&coefficients)?;
    let mut rests = rests.into_iter();
    Ok((content, all.iter().map(|x| x.with_base_parts(&mut rests)).collect()))
}

/// The same coordinates as polynomials with no common factor. They are multiplied by conjugates of
/// the one that `pivot` picks, until that has no root.
pub(super) fn rationalized(
    all: &[Value],
    pivot: impl Fn(&[Value]) -> Option<&Value>,
) -> Result<Vec<Value>> {
    let mut all = without_content(all)?.1;
    while let Some(Surd::Extended(parts)) = pivot(&all) {
        let conjugate = Surd::new(parts.a.clone(), parts.b.negated(), &parts.generator);
        let conjugate = without_content(&[conjugate])?.1.remove(0);
        all = without_content(&all.iter().map(|x| x.times(&conjugate)).collect::<Vec<_>>())?.1;
    }
    Ok(all)
}
