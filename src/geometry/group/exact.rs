//! Exact orbits, and what can have one.

use super::Group;
use super::float::{self, Form, Row};
use super::search::{Bounds, Members, key_of, search, sizeless};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::error::{Error, Result};
use crate::geometry::{CycleOf, Dimension, Disc, Metric, Moebius, Point, Polygon, Segment};
use crate::limits::{self, Limit};
use crate::memory;
use sealed::Member;

/// What has an [orbit](Group::orbit): a [`Point`], a [cycle](CycleOf), a [`Segment`], a [`Disc`] or
/// a [`Polygon`]. This trait is sealed.
pub trait Mappable: Member {}

pub(crate) mod sealed {
    use super::{Form, Metric, Moebius, Result, Row};

    pub trait Member: Clone + std::fmt::Display {
        fn check_in(&self, metric: &Metric) -> Result<()>;
        fn image(&self, map: &Moebius) -> Result<Self>;
        fn same_as(&self, other: &Self) -> Option<bool>;
        fn has_symbols(&self) -> bool;
        /// A positive number that is the same for the same shape. It has no symbols.
        fn key(&self) -> Result<f64>;
        /// It lies in the elliptic plane.
        fn floats(&self) -> Result<(Form, Vec<Row>)>;

        /// It lies in a Euclidean space.
        fn size(&self) -> Result<f64> {
            self.floats().and_then(|(form, rows)| form.size(&rows).ok_or_else(super::sizeless))
        }
    }
}

pub(super) fn orbit<T: Mappable>(group: &Group, seeds: &[T], bounds: &Bounds) -> Result<Vec<T>> {
    let metric = group.steps[0].metric();
    for seed in seeds {
        seed.check_in(metric)?;
    }
    if bounds.min_size.is_some() && !metric.is_euclidean() {
        return Err(Error::invalid(format!(
            "a size needs a Euclidean metric, not {}",
            metric.brief()
        )));
    }
    let entries = group.steps.iter().flat_map(|step| step.on_cycles().entries());
    let is_symbolic =
        !entries.chain(metric.parts()).all(Ex::is_constant) || seeds.iter().any(T::has_symbols);
    let Some(candidate) = seeds.first().cloned() else { return Ok(Vec::new()) };
    let mut exact = Exact { group, seeds, bounds, is_symbolic, members: Vec::new(), candidate };
    search(&mut exact, group, seeds.len(), bounds.depth)?;
    Ok(exact.members)
}

struct Exact<'a, T> {
    group: &'a Group,
    seeds: &'a [T],
    bounds: &'a Bounds,
    is_symbolic: bool,
    members: Vec<T>,
    candidate: T,
}

impl<T: Mappable> Members for Exact<'_, T> {
    const LIMIT: Limit = limits::EXACT_ORBIT;

    fn try_seed(&mut self, seed: usize) -> Result<()> {
        self.candidate = self.seeds[seed].clone();
        Ok(())
    }

    fn try_image(&mut self, member: usize, step: usize) -> Result<bool> {
        self.candidate = self.members[member].image(&self.group.steps[step])?;
        self.bounds.keeps(|| self.candidate.size())
    }

    fn key(&self) -> Result<f64> {
        // With symbols, each is compared with all. So is one that floats cannot hold.
        let key = if self.is_symbolic { 1.0 } else { self.candidate.key()? };
        Ok(if key.is_finite() { key } else { 1.0 })
    }

    fn repeats(&self, member: usize) -> Result<bool> {
        let (member, candidate) = (&self.members[member], &self.candidate);
        member.same_as(candidate).ok_or_else(|| {
            Error::undecided(format!("cannot decide whether {member:#} is {candidate:#}"))
        })
    }

    fn keep(&mut self, _: usize) -> Result<()> {
        memory::push(&mut self.members, self.candidate.clone())
    }
}

/// The key of coordinates that have no other form, with a 1 for their sign and their scale.
fn key_of_exact<'a>(coordinates: impl Iterator<Item = &'a Ex>) -> Result<f64> {
    let floats = [Ok(1.0)].into_iter().chain(coordinates.map(Ex::approximate));
    Ok(key_of(&floats.collect::<Result<Vec<_>>>()?))
}

impl Mappable for Point {}

impl Member for Point {
    fn check_in(&self, metric: &Metric) -> Result<()> {
        self.lift(metric)?.x.parts().try_for_each(Ex::check_real)
    }

    fn image(&self, map: &Moebius) -> Result<Self> {
        map.apply(self)
    }

    fn same_as(&self, other: &Self) -> Option<bool> {
        self.is_same(other)
    }

    fn has_symbols(&self) -> bool {
        !self.parts().all(Ex::is_constant)
    }

    fn key(&self) -> Result<f64> {
        key_of_exact(self.parts())
    }

    fn floats(&self) -> Result<(Form, Vec<Row>)> {
        float::of_cycle(&self.lift(&Metric::plane(-1))?.to_cycle(&Metric::plane(-1))?)
    }

    fn size(&self) -> Result<f64> {
        Err(sizeless())
    }
}

impl<D: Dimension> Mappable for CycleOf<D> {}

impl<D: Dimension> Member for CycleOf<D> {
    fn check_in(&self, metric: &Metric) -> Result<()> {
        self.metric().check_same(metric)?;
        self.check_nonzero().and_then(|()| self.check_real())
    }

    fn image(&self, map: &Moebius) -> Result<Self> {
        self.transform(map)?.presented()
    }

    fn same_as(&self, other: &Self) -> Option<bool> {
        self.is_same(other)
    }

    fn has_symbols(&self) -> bool {
        !self.coefficients().all(Ex::is_constant)
    }

    fn key(&self) -> Result<f64> {
        key_of_exact(self.standard()?.coefficients())
    }

    fn floats(&self) -> Result<(Form, Vec<Row>)> {
        float::of_cycle(&self.of_any_dimension().try_into()?)
    }

    fn size(&self) -> Result<f64> {
        let det = self.checked_det()?;
        match (det.vanishes()?, self.k().vanishes()?) {
            (true, _) => Err(sizeless()),
            (false, true) => Ok(f64::INFINITY),
            (false, false) => Ok(2.0 * (det / self.k().pow(2)).approximate()?.abs().sqrt()),
        }
    }
}

impl Mappable for Disc {}

impl Member for Disc {
    fn check_in(&self, metric: &Metric) -> Result<()> {
        self.boundary().check_in(metric)
    }

    fn image(&self, map: &Moebius) -> Result<Self> {
        self.transform(map)
    }

    fn same_as(&self, other: &Self) -> Option<bool> {
        self.is_same(other)
    }

    fn has_symbols(&self) -> bool {
        self.boundary().has_symbols()
    }

    fn key(&self) -> Result<f64> {
        self.boundary().key()
    }

    fn floats(&self) -> Result<(Form, Vec<Row>)> {
        Ok((Form::Disc, self.boundary().floats()?.1))
    }

    fn size(&self) -> Result<f64> {
        let is_outside = self.boundary().k().sign() == Some(Sign::Negative);
        if is_outside { Ok(f64::INFINITY) } else { self.boundary().size() }
    }
}

impl Mappable for Segment {}

impl Member for Segment {
    fn check_in(&self, metric: &Metric) -> Result<()> {
        self.cycle().check_in(metric)
    }

    fn image(&self, map: &Moebius) -> Result<Self> {
        self.transform(map)
    }

    fn same_as(&self, other: &Self) -> Option<bool> {
        self.is_same(other)
    }

    fn has_symbols(&self) -> bool {
        [self.start(), self.via(), self.end()].into_iter().any(Point::has_symbols)
    }

    fn key(&self) -> Result<f64> {
        Ok(self.cycle().key()? + self.start().key()? + self.end().key()?)
    }

    fn floats(&self) -> Result<(Form, Vec<Row>)> {
        Ok((Form::Segment, float::of_segment(self)?.into()))
    }
}

impl Mappable for Polygon {}

impl Member for Polygon {
    fn check_in(&self, metric: &Metric) -> Result<()> {
        self.sides()[0].check_in(metric)
    }

    fn image(&self, map: &Moebius) -> Result<Self> {
        self.transform(map)
    }

    fn same_as(&self, other: &Self) -> Option<bool> {
        self.is_same(other)
    }

    fn has_symbols(&self) -> bool {
        self.sides().iter().any(Segment::has_symbols)
    }

    fn key(&self) -> Result<f64> {
        self.sides().iter().map(Segment::key).sum()
    }

    fn floats(&self) -> Result<(Form, Vec<Row>)> {
        let sides = self.sides().iter().map(float::of_segment).collect::<Result<Vec<_>>>()?;
        Ok((Form::Polygon, sides.concat()))
    }
}
