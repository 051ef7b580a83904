//! An orbit of exact values.

use super::search::{Bounds, Members, search};
use super::{Group, Mappable};
use crate::algebra::Ex;
use crate::algebra::text::Show;
use crate::error::{Error, Result};
use crate::limits::{self, Limit};
use crate::memory;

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
