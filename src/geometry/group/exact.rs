//! Exact orbits, and what can have one.

use super::Group;
use super::float::{self, Form, Row};
use super::index::key_of;
use super::search::{Bounds, Members, search, sizeless};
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
            self.floats().map(|(form, rows)| form.size(&rows))
        }
    }
}

pub(super) fn orbit<T: Mappable>(group: &Group, seeds: &[T], bounds: &Bounds) -> Result<Vec<T>> {
    let metric = group.steps[0].metric();
    for seed in seeds {
        seed.check_in(metric)?;
    }
    if bounds.least_size.is_some() && !metric.is_euclidean() {
        return Err(Error::invalid(format!(
            "a size needs a Euclidean metric, not {}",
            metric.brief()
        )));
    }
    let entries = group.steps.iter().flat_map(|step| step.on_cycles().entries());
    let is_symbolic =
        !entries.chain(metric.parts()).all(Ex::is_constant) || seeds.iter().any(T::has_symbols);
    let members = memory::collect(seeds.iter().cloned(), Exact::<T>::LIMIT, "an orbit")?;
    let mut exact = Exact { group, least_size: bounds.least_size, is_symbolic, members };
    search(&mut exact, group, seeds.len(), bounds.depth)?;
    Ok(exact.members)
}

struct Exact<'a, T> {
    group: &'a Group,
    least_size: Option<f64>,
    is_symbolic: bool,
    members: Vec<T>,
}

impl<T: Mappable> Members for Exact<'_, T> {
    const LIMIT: Limit = limits::EXACT_ORBIT;

    fn push_images(
        &mut self,
        member: usize,
        back: Option<usize>,
        steps: &mut Vec<u16>,
    ) -> Result<()> {
        for (step, map) in
            self.group.steps.iter().enumerate().filter(|(step, _)| Some(*step) != back)
        {
            let image = self.members[member].image(map)?;
            if self.least_size.map_or(Ok(true), |least| image.size().map(|size| size >= least))? {
                memory::push(&mut self.members, image)?;
                steps.push(step as u16);
            }
        }
        Ok(())
    }

    fn key(&self, place: usize) -> Result<f64> {
        // With symbols, each is compared with all. So are those that floats cannot hold.
        let key = if self.is_symbolic { 1.0 } else { self.members[place].key()? };
        Ok(if key.is_finite() { key } else { 1.0 })
    }

    fn are_same(&self, first: usize, second: usize) -> Result<bool> {
        let (first, second) = (&self.members[first], &self.members[second]);
        first.same_as(second).ok_or_else(|| {
            Error::undecided(format!("cannot decide whether {first:#} is {second:#}"))
        })
    }

    fn move_up(&mut self, from: usize, to: usize) {
        self.members.swap(from, to);
    }

    fn truncate(&mut self, length: usize) {
        self.members.truncate(length);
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
        self.points().into_iter().any(Point::has_symbols)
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
