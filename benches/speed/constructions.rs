//! Cycles from conditions.

use std::collections::VecDeque;

use sfscc::{AnyDimension, Construction, Cycle, Result};

use crate::operations::Operation;

fn touching<'a>(given: impl Iterator<Item = &'a Cycle> + Clone) -> Construction<AnyDimension> {
    let metric = given.clone().next().unwrap().metric();
    given.fold(Cycle::construct(metric), Construction::tangent_to)
}

fn read(texts: &[&str]) -> Result<Vec<Cycle>> {
    texts.iter().map(|text| text.parse()).collect()
}

fn tangent_to_all(name: &str, given: &[&str]) -> Result<Operation> {
    let given = read(given)?;
    Ok(Operation::new(name.into(), move || {
        let found = touching(given.iter()).solve()?.into_vec()?;
        assert_eq!(found.len(), 1 << given.len());
        Ok(found)
    }))
}

/// Each circle is solved for from the three round its gap.
fn gasket(mut circles: Vec<Cycle>, count: usize) -> Result<Vec<Cycle>> {
    let mut gaps = VecDeque::from([[0, 1, 2, 3], [0, 1, 3, 2], [0, 2, 3, 1], [1, 2, 3, 0]]);
    while let Some([a, b, c, old]) = gaps.pop_front().filter(|_| circles.len() < count) {
        let next = touching([a, b, c].map(|i| &circles[i]).into_iter()).other_than(&circles[old]);
        let new = circles.len();
        circles.push(next.solve()?.unique()?);
        gaps.extend([[a, b, new, c], [a, c, new, b], [b, c, new, a]]);
    }
    Ok(circles)
}

pub fn all() -> Result<Vec<Operation>> {
    let seed = read(&["(1, [0, 0], -1)", "(2, [-1, 0], 0)", "(2, [1, 0], 0)", "(3, [0, 2], 1)"])?;
    let spheres =
        ["(1, [0, 0, 0], -1)", "(1, [6, 0, 0], 35)", "(1, [0, 6, 0], 35)", "(1, [0, 0, 8], 60)"];
    Ok(vec![
        tangent_to_all("apollonius", &["(1, [0, 0], -1)", "(1, [7, 0], 45)", "(1, [2, 8], 59)"])?,
        // The radii are the roots of 2, 3 and 5.
        tangent_to_all(
            "apollonius_irrational",
            &["(1, [0, 0], -2)", "(1, [7, 0], 46)", "(1, [2, 8], 63)"],
        )?,
        tangent_to_all("sixteen_spheres", &spheres)?,
        Operation::new("gasket_of_1000".into(), move || gasket(seed.clone(), 1000)),
    ])
}

#[divan::bench(args = all().unwrap(), max_time = 1)]
fn construction(construction: &Operation) {
    (construction.run)();
}
