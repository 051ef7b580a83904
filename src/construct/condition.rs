//! What a construction asks of its unknown cycle.

use std::cell::Cell;

use super::forms::{LinearForm, Side, Unknown};
use super::linear::{Form, Ray};
use super::setting::Setting;
use super::wedge::Wedge;
use crate::algebra::{Assumed, Domain, Equation, Ex, Scalar, Symbol, linear_row, symbols_in};
use crate::error::{Error, ErrorKind, Result};
use crate::geometry::{CycleOf, Dimension, Metric};

#[derive(Clone, Default)]
pub(super) struct Conditions {
    pub(super) zero: Vec<Form>,
    pub(super) nonzero: Vec<Form>,
    /// These are zero if the cycle has `n = 0` in a parabolic space.
    pub(super) zero_if_vertical: Vec<Form>,
    /// One of the two forms is zero.
    pub(super) either: Vec<[Form; 2]>,
    /// `f^2 = weight*det`, with a weight that is not zero. These *measure* an angle or the radius.
    pub(super) measures: Vec<(Form, Scalar)>,
    /// `det = n*f` in a parabolic space, and whether that means contact.
    pub(super) slopes: Vec<(Form, bool)>,
    /// `det = f*n` for the last component `n` of `l`.
    pub(super) focal: Vec<Form>,
    /// The same, for a given focus. Then `n` is not zero, so it holds for every signature.
    pub(super) foci: Vec<Form>,
    pub(super) sides: Vec<(Side, Wedge)>,
    /// Whether a common tangent is an outer or an inner one. For a point it is both.
    pub(super) tangents: Vec<Wedge>,
    /// What the data are taken to have positive, such as a given length.
    pub(super) positive: Vec<Ex>,
    pub(super) excluded: Vec<Ray>,
    pub(super) flat: bool,
    pub(super) zero_radius: bool,
    /// The cycle passes through a real point, so it is not imaginary.
    pub(super) has_point: bool,
    /// The cycle has a tangent of a given length, so it is not imaginary either.
    pub(super) has_tangents: bool,
    /// An equation of the user's has a constant term, and so speaks of the multiple with `k = 1`.
    pub(super) normalized: bool,
    pub(super) allow_points: bool,
    pub(super) allow_imaginary: bool,
}

/// A user's equations in the coefficients of the unknown cycle.
pub(super) struct Stated {
    unknowns: Vec<Symbol>,
    equations: Vec<Equation>,
    /// The unknown cycle, as errors show it.
    cycle: String,
}

impl Stated {
    pub(super) fn about_generic_cycle<D: Dimension>(
        metric: &Metric,
        state: impl FnOnce(&CycleOf<D>) -> Result<Vec<Equation>>,
    ) -> Result<Self> {
        // The function may run a construction of its own, whose unknowns must be others.
        thread_local!(static NESTING: Cell<usize> = const { Cell::new(0) });
        let primes = "'".repeat(NESTING.get());
        let l: Vec<String> = match metric.order()? {
            2 => vec!["l".into(), "n".into()],
            order => (0..order).map(|i| format!("l_{i}")).collect(),
        };
        let unknown = |name: &str| Symbol::private(&format!("{name}{primes}"), Domain::Real);
        let (k, l, m) =
            (unknown("k"), l.iter().map(|name| unknown(name)).collect::<Vec<_>>(), unknown("m"));
        let generic = CycleOf::new(k, l.clone(), m, metric)?;
        NESTING.set(primes.len() + 1);
        let equations = state(&generic);
        NESTING.set(primes.len());
        Ok(Self {
            unknowns: [&[k], &l[..], &[m]].concat(),
            equations: equations?,
            cycle: format!("{generic:#}"),
        })
    }

    fn linear_row(&self, equation: &Equation) -> Result<(Vec<Ex>, Vec<Ex>)> {
        linear_row(equation, &self.unknowns).map_err(|error| {
            let error = error.context(format!("the equation of `satisfying` about the unknown cycle {}", self.cycle));
            match error.kind() {
                ErrorKind::InvalidInput => error.advised("a radius, a contact and an angle have methods of their own, such as `with_radius`"),
                _ => error,
            }
        })
    }
}

impl Conditions {
    /// `product(X, C)^2 = 4*cosine^2*det(X)*det(C)`.
    pub(super) fn add_cosine(
        &mut self,
        setting: &Setting,
        cycle: &[Scalar],
        cosine: &Scalar,
    ) -> Result<()> {
        let weight = setting.cosine_weight(cycle, cosine * cosine);
        weight.check_real()?;
        if weight.vanishes()? {
            self.zero.push(setting.product_with(cycle));
        } else {
            self.measures.push((setting.product_with(cycle), weight));
        }
        Ok(())
    }

    /// Contact with a cycle, in the two forms that `tangency` has.
    pub(super) fn add_contact(&mut self, setting: &Setting, cycle: &[Scalar]) -> Result<()> {
        let Some(n) = &setting.parabolic else {
            return self.add_cosine(setting, cycle, &Scalar::ONE);
        };
        if !n.at(cycle).vanishes()? {
            return self.add_slope(setting, n, cycle, &Scalar::ZERO);
        }
        // Every graph touches a double vertical line, and none touches two lines apart. Between
        // vertical cycles the usual condition holds.
        if setting.det.at(cycle).vanishes()? {
            self.zero_if_vertical.push(setting.product_with(cycle));
            Ok(())
        } else {
            self.zero.push(n.clone());
            self.add_cosine(setting, cycle, &Scalar::ONE)
        }
    }

    /// `n'^2*det(X) + n*n'*product(X, C) + n^2*det(C) = (slope*n*n')^2/scale`, where `n'` is not 0.
    pub(super) fn add_slope(
        &mut self,
        setting: &Setting,
        n: &Form,
        cycle: &[Scalar],
        slope: &Scalar,
    ) -> Result<()> {
        let form = setting.at_slope(n, cycle, slope * slope / &setting.slope_scale);
        self.slopes.push((form, slope.vanishes()?));
        Ok(())
    }

    /// Cycles that touch are images of each other under a dilation about the point of contact.
    pub(super) fn add_side(
        &mut self,
        setting: &Setting,
        cycle: &[Scalar],
        side: Side,
    ) -> Result<()> {
        let (size, own) = setting.size(setting.parabolic.as_ref(), cycle);
        if cycle[0].vanishes()? || own.vanishes()? {
            return Err(Error::invalid("a flat or degenerate cycle has no inside or outside"));
        }
        let [f, g] = setting.on_side(side, cycle, (size, own));
        self.sides.push((side, Wedge(f, g)));
        Ok(())
    }

    pub(super) fn add_equations(&mut self, setting: &mut Setting, stated: &Stated) -> Result<()> {
        let unknowns = &stated.unknowns;
        for equation in &stated.equations {
            let (row, divisors) = stated.linear_row(equation)?;
            let form = self.homogeneous(setting, row)?;
            self.zero.push(form);
            let factors: Result<Vec<_>> = divisors.iter().map(Ex::factor_list).collect();
            for (factor, _) in factors?.into_iter().flatten() {
                if unknowns.iter().any(|x| factor.has(*x)) {
                    let form =
                        self.homogeneous(setting, stated.linear_row(&factor.equals(0))?.0)?;
                    self.nonzero.push(form);
                }
            }
        }
        Ok(())
    }

    /// Takes the constant term, which stands last, as a multiple of `k`.
    fn homogeneous(&mut self, setting: &mut Setting, mut row: Vec<Ex>) -> Result<Form> {
        row.iter().try_for_each(Ex::check_real)?;
        let constant = std::mem::take(&mut row[setting.dimension + 2]);
        if !constant.vanishes()? {
            self.normalized = true;
            self.nonzero.push(setting.k());
        }
        let (row, constant) =
            (setting.workspace.admit_all(&row)?, setting.workspace.admit(&constant)?);
        Ok(Form(row).plus(constant, &setting.k()))
    }

    /// The symbols in the data.
    pub(super) fn symbols(&self) -> Vec<Symbol> {
        symbols_in(&self.scalars().map(Scalar::to_ex).collect::<Vec<_>>())
    }

    /// Notes that the data are defined and have their signs, and that no weight is zero.
    pub(super) fn note_data(&self, assumed: &mut Assumed) {
        assumed.add(&Assumed::of_positive(self.positive.clone()));
        assumed.note_divisors(self.scalars());
        self.measures.iter().for_each(|(_, weight)| assumed.note_product([weight]));
    }

    fn scalars(&self) -> impl Iterator<Item = &Scalar> {
        let forms = (self.zero.iter().chain(&self.nonzero).chain(&self.focal))
            .chain(&self.foci)
            .chain(&self.zero_if_vertical)
            .chain(self.either.iter().flatten())
            .chain(self.measures.iter().map(|(form, _)| form))
            .chain(self.slopes.iter().map(|(form, _)| form));
        let weights = self.measures.iter().map(|(_, weight)| weight);
        forms.flat_map(|form| &form.0).chain(weights).chain(self.excluded.iter().flatten())
    }
}
