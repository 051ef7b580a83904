//! Cycles from conditions.

use sfscc::{Cycle, Cycle2D, Ex, Metric, Result};

fn touching(given: [&Cycle2D; 3]) -> sfscc::Construction<sfscc::Planar> {
    given.into_iter().fold(Cycle2D::construct(given[0].metric()), |x, c| x.tangent_to(c))
}

fn apollonius_of(bencher: divan::Bencher, given: [&str; 3]) {
    let given = given.map(|text| text.parse::<Cycle2D>().unwrap());
    bencher.bench(|| assert_eq!(touching(given.each_ref()).solve().unwrap().isolated().len(), 8));
}

#[divan::bench]
fn apollonius(bencher: divan::Bencher) {
    apollonius_of(bencher, ["(1, [0, 0], -1)", "(1, [7, 0], 45)", "(1, [2, 8], 59)"]);
}

/// The radii are the roots of 2, 3 and 5.
#[divan::bench]
fn apollonius_irrational(bencher: divan::Bencher) {
    apollonius_of(bencher, ["(1, [0, 0], -2)", "(1, [7, 0], 46)", "(1, [2, 8], 63)"]);
}

#[divan::bench]
fn sixteen_spheres() -> Result<usize> {
    let given = [((0, 0, 0), 1), ((6, 0, 0), 1), ((0, 6, 0), 1), ((0, 0, 8), 2)];
    let mut construction = Cycle::construct(&Metric::euclidean(3));
    for (center, radius) in given {
        construction = construction.tangent_to(&Cycle::sphere(center, radius)?);
    }
    Ok(construction.solve()?.into_vec()?.len())
}

/// Each circle is solved for from the three round its gap.
#[divan::bench(sample_count = 5)]
fn gasket_of_1000() {
    let circle = |u: Ex, v: Ex, r: i64| Cycle2D::circle((u, v), Ex::ratio(1, r)).unwrap();
    let half = Ex::ratio(1, 2);
    let mut circles = vec![
        circle(Ex::ZERO, Ex::ZERO, 1),
        circle(-&half, Ex::ZERO, 2),
        circle(half, Ex::ZERO, 2),
        circle(Ex::ZERO, Ex::ratio(2, 3), 3),
    ];
    let mut gaps =
        std::collections::VecDeque::from([[0, 1, 2, 3], [0, 1, 3, 2], [0, 2, 3, 1], [1, 2, 3, 0]]);
    while let Some([a, b, c, old]) = gaps.pop_front().filter(|_| circles.len() < 1000) {
        let next = touching([a, b, c].map(|i| &circles[i])).other_than(&circles[old]);
        let new = circles.len();
        circles.push(next.solve().unwrap().unique().unwrap());
        gaps.extend([[a, b, new, c], [a, c, new, b], [b, c, new, a]]);
    }
}

fn main() {
    divan::main();
}
