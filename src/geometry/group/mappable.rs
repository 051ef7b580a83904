//! The shapes that can have an orbit, and what a search needs of each.

use super::float::{self, Form, Row};
use super::index::key_of;
use super::search::sizeless;
use crate::algebra::{Ex, Sign};
use crate::error::Result;
use crate::geometry::{CycleOf, Dimension, Disc, Metric, Moebius, Point, Polygon, Segment};
use sealed::Member;

/// What has an [orbit](crate::Group::orbit): a [`Point`], a [cycle](CycleOf), a [`Segment`], a [`Disc`] or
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
