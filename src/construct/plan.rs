//! One search for each class of cycle that may be a solution.

use super::condition::Conditions;
use super::forms::{LinearForm, Side, Unknown};
use super::linear::Form;
use super::search::Search;
use super::setting::Setting;
use crate::algebra::{Assumed, Scalar, Sign};
use crate::error::{Error, Result};

pub(super) struct Plan<'a> {
    pub(super) setting: &'a Setting,
    pub(super) conditions: &'a Conditions,
    /// What the data rest on.
    pub(super) carried: &'a Assumed,
}

impl Plan<'_> {
    /// The classes do not overlap.
    pub(super) fn searches(&self) -> Result<Vec<Search>> {
        let (setting, conditions) = (self.setting, self.conditions);
        self.check()?;
        let mut searches = Vec::new();
        match &setting.parabolic {
            Some(n) => {
                searches.push(self.parabolas(n));
                // Where `n = 0`, contact and focal orthogonality ask for `det = 0`.
                let others = conditions.slopes.is_empty() && conditions.focal.is_empty();
                let vertical = if others { self.signed(conditions.allow_points)? } else { None };
                let point =
                    conditions.allow_points && conditions.slopes.iter().all(|slope| slope.1);
                let degenerate = vertical.into_iter().chain(point.then(|| self.points()));
                let zeros = || [n].into_iter().chain(&conditions.zero_if_vertical).cloned();
                searches.extend(degenerate.map(|search| zeros().fold(search, Search::with_zero)));
            }
            None => {
                searches.extend(self.signed(true)?);
                if conditions.allow_points || conditions.zero_radius {
                    searches.push(self.points());
                }
            }
        }
        // A line touches from outside, and lies in no open wedge.
        if !conditions.sides.is_empty()
            && conditions.sides.iter().all(|(side, _)| *side == Side::Outside)
            && let Some(curved) = searches.first()
        {
            searches.push(Search { wedges: Vec::new(), ..curved.clone() }.with_zero(setting.k()));
        }
        Ok(searches)
    }

    fn check(&self) -> Result<()> {
        let Conditions { measures, slopes, focal, zero_radius, flat, normalized, .. } =
            self.conditions;
        if *flat && *normalized {
            return Err(Error::invalid(
                "an equation with a constant term is about the multiple with k = 1, which a flat cycle lacks",
            ));
        }
        let linear = measures.is_empty() && slopes.is_empty() && focal.is_empty() && !zero_radius;
        if linear || self.setting.maybe_parabolic.is_empty() {
            Ok(())
        } else {
            Err(self.setting.by_cases())
        }
    }

    fn common(&self) -> Search {
        let conditions = self.conditions;
        let zero = conditions.zero.iter().map(|form| vec![form.clone()]);
        let last_l = self.setting.last_l();
        let focal = conditions.focal.iter().chain(&conditions.foci);
        let sides = conditions.sides.iter().map(|(_, wedge)| wedge);
        let mut search = Search {
            choices: zero.chain(conditions.either.iter().map(|pair| pair.to_vec())).collect(),
            nonzero: conditions.nonzero.clone(),
            dets: focal.map(|form| (form.clone(), last_l.clone())).collect(),
            wedges: sides.chain(&conditions.tangents).cloned().collect(),
            allow_points: conditions.allow_points,
            workspace: self.setting.workspace.clone(),
            assumed: self.carried.clone(),
            ..Search::default()
        };
        if conditions.zero_radius && !conditions.allow_points && !conditions.flat {
            search.nonzero.push(self.setting.k());
        }
        search
    }

    /// The cycles with `det != 0`: real ones if asked, and imaginary ones if allowed.
    fn signed(&self, real: bool) -> Result<Option<Search>> {
        let (conditions, both) = (self.conditions, [Sign::Positive, Sign::Negative]);
        let real_signs = match &self.setting.real_signs {
            Some(signs) if !conditions.has_point || !conditions.measures.is_empty() => signs,
            _ if conditions.has_point => &both[..],
            _ if conditions.allow_imaginary && real => &both,
            _ => return Err(self.setting.by_cases()),
        };
        let imaginary = conditions.allow_imaginary && !conditions.has_tangents;
        let wanted = |sign: &Sign| if real_signs.contains(sign) { real } else { imaginary };
        let signs: Vec<_> = both.into_iter().filter(wanted).collect();
        if conditions.zero_radius || signs.is_empty() {
            return Ok(None);
        }
        if conditions.measures.is_empty() {
            return Ok(Some(Search { signs, ..self.common() }));
        }
        // `det` has the sign of every weight. If that sign depends on the symbols, a weight stands
        // in for it, so that one search covers both signs.
        let mut weights = conditions.measures.iter().map(|(_, weight)| weight);
        if signs.len() == 2 && weights.all(|weight| weight.to_ex().may_change_sign()) {
            return self.measured(&conditions.measures[0].1);
        }
        for sign in signs {
            if let Some(search) = self.measured(&Scalar::from(sign as i64))? {
                return Ok(Some(search));
            }
        }
        Ok(None)
    }

    /// With `det = unit*w^2`, each `f^2 = weight*det` is `f = +-sqrt(unit*weight)*w`.
    fn measured(&self, unit: &Scalar) -> Result<Option<Search>> {
        let (mut search, w) = (self.common(), self.setting.w());
        for (i, (form, weight)) in self.conditions.measures.iter().enumerate() {
            let Some(root) =
                search.workspace.real_sqrt(&(unit * weight), &mut search.assumed.positive)?
            else {
                return Ok(None);
            };
            // The first one fixes the sign of `w`.
            let roots = [-&root, root].into_iter().take(if i == 0 { 1 } else { 2 });
            search.choices.push(roots.map(|root| form.plus(root, &w)).collect());
        }
        search.dets.insert(0, (w.times(unit.clone()), w.clone()));
        search.nonzero.push(w);
        Ok(Some(Search { with_w: true, ..search }))
    }

    /// The cycles with `det = 0`.
    fn points(&self) -> Search {
        let (mut search, nothing) = (self.common(), self.setting.k().times(Scalar::ZERO));
        search.choices.extend(self.conditions.measures.iter().map(|(form, _)| vec![form.clone()]));
        search.dets.insert(0, (nothing.clone(), nothing.clone()));
        // A point lies on no side of what it touches, and its outer tangents are its inner ones.
        search.nonzero.extend(self.conditions.sides.first().map(|_| nothing));
        search.wedges.clear();
        search
    }

    /// The cycles with `n != 0` in a parabolic space.
    fn parabolas(&self, n: &Form) -> Search {
        let (mut search, conditions) = (self.common(), self.conditions);
        if let Some(((first, _), others)) = conditions.slopes.split_first() {
            search
                .choices
                .extend(others.iter().map(|(form, _)| vec![form.plus((-1).into(), first)]));
            search.dets.insert(0, (first.clone(), n.clone()));
        }
        let measures = conditions.measures.iter();
        search.dets.extend(
            measures.map(|(form, weight)| (form.times(Scalar::ONE / weight), form.clone())),
        );
        search.dets.extend(conditions.zero_radius.then(|| (n.times(Scalar::ZERO), n.clone())));
        search.nonzero.push(n.clone());
        search
    }
}
