//! The public way to state conditions.

use std::fmt;
use std::marker::PhantomData;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::answer::answer;
use super::condition::{Conditions, Stated};
use super::forms::{LinearForm, Side, Unknown};
use super::linear::{Form, Ray};
use super::plan::Plan;
use super::search::Found;
use super::setting::Setting;
use crate::algebra::text::Show;
use crate::algebra::{Assumed, Equation, Ex, Hypotheses, Scalar, Sign, Solutions, where_defined};
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};
use crate::geometry::{CycleOf, Dimension, Metric, Vector};

/// Conditions on an unknown cycle. [`CycleOf::construct`] starts one, and [`solve`](Self::solve)
/// ends it, with the error of any condition that was not valid.
///
/// The [manual](crate::manual::constructions) says what counts as a solution.
///
/// ```
/// use sfscc::{Cycle2D, Metric};
///
/// let plane = Metric::euclidean(2);
/// let unit = Cycle2D::circle((0, 0), 1)?;
/// let found = Cycle2D::construct(&plane).through((2, 1)).through((4, 1)).tangent_to(&unit).solve()?;
/// assert_eq!(found.into_vec()?, ["(1, [3, -7/8], 21/4)".parse()?, "(0, [0, 1], 2)".parse()?]);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone)]
#[must_use = "a construction does nothing until it is solved"]
pub struct Construction<D: Dimension> {
    metric: Metric,
    /// They are taken when it is solved, since that may be under other hypotheses.
    steps: Vec<Step>,
    /// The formulas among the given points, cycles and numbers.
    data: Vec<Ex>,
    hypotheses: Hypotheses,
    dimension: PhantomData<D>,
}

/// It adds one condition.
type Step = Arc<dyn Fn(&mut Setting, &mut Conditions) -> Result<()> + Send + Sync + RefUnwindSafe>;

impl<D: Dimension> CycleOf<D> {
    /// Starts a search for the cycles of a space that meet some conditions.
    pub fn construct(metric: &Metric) -> Construction<D> {
        let (steps, data, hypotheses) = Default::default();
        Construction { metric: metric.clone(), steps, data, hypotheses, dimension: PhantomData }
    }
}

impl<D: Dimension> Construction<D> {
    fn add(
        mut self,
        step: impl Fn(&mut Setting, &mut Conditions) -> Result<()>
        + Send
        + Sync
        + RefUnwindSafe
        + 'static,
    ) -> Self {
        self.steps.push(Arc::new(step));
        self
    }

    pub(super) fn with_data<'a>(mut self, data: impl IntoIterator<Item = &'a Ex>) -> Self {
        self.data.extend(data.into_iter().filter(|x| !x.is_constant()).cloned());
        self
    }

    /// [`add`](Self::add) for a real point.
    pub(super) fn at_point(
        self,
        point: impl Into<Vector>,
        step: impl Fn(&mut Setting, &mut Conditions, &Vector) -> Result<()>
        + Send
        + Sync
        + RefUnwindSafe
        + 'static,
    ) -> Self {
        let point = attempt(|| self.metric.admit(point));
        self.with_data(point.iter().flat_map(Vector::parts)).add(move |setting, conditions| {
            let point = point.as_ref().map_err(Error::clone)?;
            point.parts().try_for_each(Ex::check_real)?;
            step(setting, conditions, point)
        })
    }

    /// [`add`](Self::add) for a given number.
    fn with_value(
        self,
        value: impl Into<Ex>,
        step: fn(&mut Setting, &mut Conditions, &Ex) -> Result<()>,
    ) -> Self {
        let value = checked(|| value.into());
        self.with_data(&value)
            .add(move |setting, conditions| step(setting, conditions, &value.clone()?))
    }

    /// [`add`](Self::add) for a relation to a given cycle.
    fn relate(
        self,
        cycle: &CycleOf<D>,
        step: impl Fn(&mut Setting, &mut Conditions, Ray) -> Result<()>
        + Send
        + Sync
        + RefUnwindSafe
        + 'static,
    ) -> Self {
        let given = cycle.of_any_dimension();
        self.with_data(cycle.coefficients()).add(move |setting, conditions| {
            setting.metric.check_same(given.metric())?;
            given.check_real().and_then(|()| given.check_nonzero())?;
            let ray = setting.workspace.admit_all(given.coefficients().chain([&Ex::ZERO]))?;
            step(setting, conditions, ray)
                .map_err(|error| error.context(format!("the condition on {}", given.brief())))
        })
    }

    /// [`relate`](Self::relate) by a given number.
    pub(super) fn measure(
        self,
        cycle: &CycleOf<D>,
        value: impl Into<Ex>,
        step: fn(&mut Setting, &mut Conditions, Ray, Ex) -> Result<()>,
    ) -> Self {
        let value = checked(|| value.into());
        self.with_data(&value).relate(cycle, move |setting, conditions, ray| {
            step(setting, conditions, ray, value.clone()?)
        })
    }

    /// The symbols in the data meet these hypotheses. It is the same as solving inside
    /// [`Hypotheses::run`], and it may stand anywhere among the conditions.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric, Symbol};
    ///
    /// let (d, unit) = (Symbol::new("d"), Cycle2D::circle((0, 0), 1)?);
    /// let lines = Cycle2D::construct(&Metric::euclidean(2)).flat().through((d, 0)).tangent_to(&unit);
    /// assert!(lines.clone().given(&"0 < d < 1".parse()?).solve()?.is_empty());
    /// assert_eq!(lines.given(&"d = 1".parse()?).solve()?.unique()?, "(0, [1, 0], 2)".parse()?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    pub fn given(self, hypotheses: &Hypotheses) -> Self {
        Self { hypotheses: self.hypotheses.and(hypotheses), ..self }
    }

    /// The cycle passes through a point.
    pub fn through(self, point: impl Into<Vector>) -> Self {
        self.at_point(point, |setting, conditions, point| {
            conditions.zero.push(setting.value(point)?);
            conditions.has_point = true;
            Ok(())
        })
    }

    /// The cycle is a line or a plane: `k = 0`.
    #[doc(alias = "line")]
    pub fn flat(self) -> Self {
        self.add(|setting, conditions| {
            conditions.zero.push(setting.k());
            conditions.flat = true;
            Ok(())
        })
    }

    /// The cycle has this [center](CycleOf::center).
    pub fn with_center(self, center: impl Into<Vector>) -> Self {
        self.at_point(center, |setting, conditions, center| {
            let dual = setting.metric.dual()?.clone();
            for (i, x) in center.parts().enumerate() {
                let l = (0..setting.dimension).map(|j| dual.entry(i, j));
                let row = [x.clone()].into_iter().chain(l).chain([Ex::ZERO, Ex::ZERO]);
                conditions.zero.push(Form(setting.workspace.admit_all(&row.collect::<Vec<_>>())?));
            }
            conditions.nonzero.push(setting.k());
            Ok(())
        })
    }

    /// The cycle has this radius, which must not be negative.
    pub fn with_radius(self, radius: impl Into<Ex>) -> Self {
        self.with_value(radius, |setting, conditions, radius| {
            radius.check_real()?;
            if radius.sign() == Some(Sign::Negative) {
                return Err(Error::invalid(format!("the radius {} is negative", radius.brief())));
            }
            add_radius(setting, conditions, &radius.pow(2))
        })
    }

    /// The cycle has this [squared radius](CycleOf::radius_squared), of either sign.
    pub fn with_radius_squared(self, radius_squared: impl Into<Ex>) -> Self {
        self.with_value(radius_squared, add_radius)
    }

    /// The cycle has `det = 0`: it is a point, or in the hyperbolic plane a light cone. Those at
    /// infinity count only with [`allow_points`](Self::allow_points) or [`flat`](Self::flat).
    pub fn zero_radius(self) -> Self {
        self.with_radius_squared(0)
    }

    /// The cycle is [orthogonal](CycleOf::orthogonality) to another.
    pub fn orthogonal_to(self, other: &CycleOf<D>) -> Self {
        self.relate(other, |setting, conditions, other| {
            conditions.zero.push(setting.product_with(&other));
            Ok(())
        })
    }

    /// The cycle `x` has [`x.focal_orthogonality(other)`](CycleOf::focal_orthogonality), which is
    /// quadratic in `x`.
    pub fn focally_orthogonal_to(self, other: &CycleOf<D>) -> Self {
        self.relate(other, |setting, conditions, other| {
            if other[setting.dimension].vanishes()? {
                conditions.either.push([setting.product_with(&other), setting.last_l()]);
            } else {
                conditions.focal.push(setting.focally_orthogonal_to(&other));
            }
            Ok(())
        })
    }

    /// The cycle `x` has [`other.focal_orthogonality(x)`](CycleOf::focal_orthogonality), which is
    /// linear in `x`. This is the direction that the paper solves.
    pub fn focally_orthogonal_from(self, other: &CycleOf<D>) -> Self {
        self.relate(other, |setting, conditions, other| {
            conditions.zero.push(setting.focally_orthogonal_from(&other));
            Ok(())
        })
    }

    /// The cycle touches another, on either side or at infinity, and is not that one.
    pub fn tangent_to(self, other: &CycleOf<D>) -> Self {
        self.relate(other, |setting, conditions, other| {
            conditions.add_contact(setting, &other)?;
            conditions.excluded.push(other);
            Ok(())
        })
    }

    /// The cycle touches a curved one, and bends away from it or is flat.
    pub fn tangent_outside(self, other: &CycleOf<D>) -> Self {
        self.tangent_on(Side::Outside, other)
    }

    /// The cycle touches a curved one, and bends the same way but more: it lies inside.
    pub fn tangent_inside(self, other: &CycleOf<D>) -> Self {
        self.tangent_on(Side::Inside, other)
    }

    /// The cycle touches a curved one, and bends the same way but less: it encloses the other.
    pub fn tangent_around(self, other: &CycleOf<D>) -> Self {
        self.tangent_on(Side::Around, other)
    }

    fn tangent_on(self, side: Side, other: &CycleOf<D>) -> Self {
        self.tangent_to(other).relate(other, move |setting, conditions, other| {
            conditions.add_side(setting, &other, side)
        })
    }

    /// The cycle has this [cosine](CycleOf::cosine) with another, or its negative.
    ///
    /// In the hyperbolic plane that is a hyperbolic cosine, and cycles for which it lies between 0
    /// and 1 need not meet. A parabolic metric has [`at_slope`](Self::at_slope).
    pub fn at_cosine(self, other: &CycleOf<D>, cosine: impl Into<Ex>) -> Self {
        self.measure(other, cosine, |setting, conditions, other, cosine| {
            check_measurable(setting, &other)?;
            if setting.real_signs.as_ref().is_some_and(|signs| signs.len() == 1)
                && (&cosine * &cosine - 1).sign() == Some(Sign::Positive)
            {
                return Err(Error::invalid(format!("no angle has the cosine {}", cosine.brief())));
            }
            let cosine = setting.workspace.admit(&cosine)?;
            conditions.add_cosine(setting, &other, &cosine)
        })
    }

    /// The cycle crosses another at this [angle](CycleOf::angle), such as `Ex::pi()/3`.
    ///
    /// In the hyperbolic plane it is the hyperbolic angle, whose `cosh` is the cosine. So it is in
    /// an indefinite space, if the other cycle's determinant has the sign that only one axis gives.
    pub fn at_angle(self, other: &CycleOf<D>, angle: impl Into<Ex>) -> Self {
        self.measure(other, angle, |setting, conditions, other, angle| {
            angle.check_real()?;
            check_measurable(setting, &other)?;
            let cosine =
                if setting.has_hyperbolic_angles(&other)? { angle.cosh() } else { angle.cos() };
            let cosine = setting.workspace.admit(&cosine)?;
            conditions.add_cosine(setting, &other, &cosine)
        })
    }

    /// The cycle has this inversive distance from another, or its negative.
    pub fn at_inversive_distance(self, other: &CycleOf<D>, distance: impl Into<Ex>) -> Self {
        self.measure(other, distance, |setting, conditions, other, distance| {
            check_measurable(setting, &other)?;
            let distance = setting.workspace.admit(&distance)?;
            conditions.add_cosine(setting, &other, &distance)
        })
    }

    /// In a parabolic metric: where the cycle crosses another, their slopes differ by this much.
    ///
    /// Slopes are those of the graphs, whatever the metric's scale. In a space whose other axes have
    /// unequal entries, the metric measures the difference of the gradients.
    pub fn at_slope(self, other: &CycleOf<D>, difference: impl Into<Ex>) -> Self {
        self.measure(other, difference, |setting, conditions, other, difference| {
            difference.check_real()?;
            let difference = setting.workspace.admit(&difference)?;
            match &setting.parabolic {
                Some(n) if n.at(&other).vanishes()? => Err(Error::invalid("it is vertical: n = 0")),
                Some(n) => conditions.add_slope(setting, n, &other, &difference),
                None => Err(Error::invalid("slopes measure angles in a parabolic metric only")),
            }
        })
    }

    /// The cycle meets an equation of your own, which is linear in its coefficients.
    ///
    /// The function gets the unknown cycle. An equation with a constant term is about the multiple
    /// with `k = 1`, so no flat cycle meets it.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let found = Cycle2D::construct(&Metric::euclidean(2))
    ///     .through((0, 0))
    ///     .through((2, 0))
    ///     .satisfying(|x| Ok(x.center()?[1].equals(5)))
    ///     .solve()?;
    /// assert_eq!(found.unique()?.center()?, (1, 5).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    pub fn satisfying(self, equation: impl FnOnce(&CycleOf<D>) -> Result<Equation>) -> Self {
        self.satisfying_all(|cycle| Ok(vec![equation(cycle)?]))
    }

    /// [`satisfying`](Self::satisfying) for several equations.
    pub fn satisfying_all(
        self,
        equations: impl FnOnce(&CycleOf<D>) -> Result<Vec<Equation>>,
    ) -> Self {
        let stated = self.hypotheses.run(|| Stated::about_generic_cycle(&self.metric, equations));
        self.add(move |setting, conditions| {
            conditions.add_equations(setting, stated.as_ref().map_err(Error::clone)?)
        })
    }

    /// The cycle is not this one.
    pub fn other_than(self, other: &CycleOf<D>) -> Self {
        self.relate(other, |_, conditions, other| {
            conditions.excluded.push(other);
            Ok(())
        })
    }

    /// Degenerate cycles count too: points, the point at infinity, light cones, and the vertical
    /// lines of the parabolic plane. A point touches each cycle through it, at every angle.
    pub fn allow_points(self) -> Self {
        self.add(|_, conditions| {
            conditions.allow_points = true;
            Ok(())
        })
    }

    /// Cycles with real coefficients and no real point count too.
    pub fn allow_imaginary(self) -> Self {
        self.add(|_, conditions| {
            conditions.allow_imaginary = true;
            Ok(())
        })
    }

    /// Every solution once, scaled so that the first non-zero of `k`, `l`, `m` is 1. For numbers,
    /// curved cycles come before flat ones, each in order of `l` and then of `m`.
    ///
    /// # Errors
    ///
    /// If a condition is not valid in this space or has data that are not real, or if the answer
    /// depends on something undecided.
    pub fn solve(&self) -> Result<Solutions<CycleOf<D>>> {
        self.hypotheses
            .run(|| where_defined(|| self.data.iter().chain(self.metric.parts()), || self.search()))
    }

    fn search(&self) -> Result<Solutions<CycleOf<D>>> {
        CycleOf::<D>::check_metric(&self.metric)?;
        let (mut setting, mut conditions) = (Setting::new(&self.metric)?, Conditions::default());
        self.steps.iter().try_for_each(|step| attempt(|| step(&mut setting, &mut conditions)))?;
        // Data that an earlier construction gave are real only where its assumptions hold.
        let mut carried = Assumed::default();
        for x in &self.data {
            carried.add(&Assumed::of_positive(x.real_radicands()?));
        }
        conditions.note_data(&mut carried);
        let mut found = Found::default();
        let searches =
            Plan { setting: &setting, conditions: &conditions, carried: &carried }.searches()?;
        searches.iter().try_for_each(|search| search.run(&setting, &mut found))?;
        found.assumed.add(&carried);
        answer(&setting, &conditions, found)
    }
}

fn add_radius(setting: &mut Setting, conditions: &mut Conditions, squared: &Ex) -> Result<()> {
    squared.check_real()?;
    if squared.vanishes()? {
        conditions.zero_radius = true;
    } else {
        conditions.measures.push((setting.k(), setting.workspace.admit(&(1 / squared))?));
        conditions.nonzero.push(setting.k());
    }
    Ok(())
}

/// Fails unless the product measures how other cycles lie to this one.
fn check_measurable(setting: &Setting, other: &[Scalar]) -> Result<()> {
    if setting.parabolic.is_some() {
        return Err(Error::invalid("a parabolic metric measures angles by slopes: use at_slope"));
    }
    if setting.det.at(other).vanishes()? {
        return Err(Error::invalid("a cycle with det = 0 makes no angle"));
    }
    Ok(())
}

impl<D: Dimension> fmt::Debug for Construction<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Construction").field("metric", &self.metric).finish_non_exhaustive()
    }
}
