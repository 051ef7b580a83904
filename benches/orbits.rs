//! Orbits in floats, as ratios from one run: a million circles against the bare products that give
//! them, and 100,000 circles to SVG against drawing each as an exact cycle.

use std::hint::black_box;
use std::time::Instant;

use sfscc::{Color, Cycle2D, FloatOrbit, Group, Matrix, Moebius, Picture, Result};

const ROUNDS: usize = 5;

type Row = [f64; 4];

/// The least time of a few rounds, in milliseconds.
fn best<T>(mut work: impl FnMut() -> Result<T>) -> Result<f64> {
    let mut least = f64::INFINITY;
    for _ in 0..ROUNDS {
        let start = Instant::now();
        black_box(work()?);
        least = least.min(start.elapsed().as_secs_f64() * 1e3);
    }
    Ok(least)
}

/// The Apollonian gasket: four mirrors, and the four circles that they move.
fn gasket() -> Result<(Group, Vec<Cycle2D>)> {
    let mirrors = ["(1, [1, 1], 1)", "(1, [-1, 1], 1)", "(0, [0, 1], 0)", "(4, [0, 1], 0)"];
    let seeds = ["(1, [0, 0], -1)", "(2, [1, 0], 0)", "(2, [-1, 0], 0)", "(3, [0, 2], 1)"];
    let mirrors = mirrors.map(|text| Moebius::inversion(&text.parse::<Cycle2D>()?));
    let group = Group::new(mirrors.into_iter().collect::<Result<Vec<_>>>()?)?;
    Ok((group, seeds.into_iter().map(str::parse).collect::<Result<_>>()?))
}

fn float_matrix(map: &Moebius) -> Result<[Row; 4]> {
    let (exact, mut floats) = (map.to_string().parse::<Matrix>()?, [[0.0; 4]; 4]);
    for (float, entry) in floats.as_flattened_mut().iter_mut().zip(exact.rows().flatten()) {
        *float = entry.to_f64()?;
    }
    Ok(floats)
}

/// One product of a 4 by 4 matrix and a circle for each new circle, with no test of size or repeats.
fn bare_loop(matrices: &[[Row; 4]; 4], circles: &mut [Row]) {
    circles[0] = [3.0, 0.0, 2.0, 1.0];
    for i in 1..circles.len() {
        let (matrix, [k, l, n, m]) = (&matrices[i % 4], circles[i / 4]);
        circles[i] = matrix.map(|row| row[0] * k + row[1] * l + row[2] * n + row[3] * m);
    }
}

fn against_bare_loop(
    name: &str,
    group: &Group,
    orbit: impl Fn() -> Result<FloatOrbit>,
) -> Result<()> {
    let count = orbit()?.len();
    let generators = group.generators().iter().map(float_matrix).collect::<Result<Vec<_>>>()?;
    let matrices = std::array::from_fn(|i| generators[i % generators.len()]);
    let filled = |mut circles: Vec<Row>| {
        bare_loop(black_box(&matrices), &mut circles);
        black_box(circles)
    };
    // Each round keeps its circles, so that the next gets new memory from the system, as an orbit does.
    let mut rounds = Vec::new();
    let bare = best(|| {
        rounds.push(filled(vec![[0.0; 4]; count]));
        Ok(())
    })?;
    let mut used = rounds.pop();
    let arithmetic = best(|| {
        used = used.take().map(filled);
        Ok(())
    })?;
    let own = best(orbit)?;
    println!("{name}: {count} circles in {own:.0} ms");
    println!("    {:.1} times the bare loop ({bare:.1} ms)", own / bare);
    println!(
        "    {:.1} times that loop on memory that is in use ({arithmetic:.1} ms)",
        own / arithmetic
    );
    Ok(())
}

/// The most memory that this process has held, where Linux tells it.
fn peak_bytes() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    peak.and_then(|peak| peak.trim_end_matches("kB").trim().parse().ok()).unwrap_or(f64::NAN)
        * 1024.0
}

fn blank() -> Result<Picture> {
    Picture::new(-1.05..1.05, -1.05..1.05)
}

fn drawn_exactly(orbit: &FloatOrbit) -> Result<String> {
    let mut picture = blank()?;
    for (center, radius) in orbit.iter().filter_map(|circle| circle.center().zip(circle.radius())) {
        picture.cycle(&Cycle2D::circle(center, radius)?, Color::BLUE)?;
    }
    Ok(picture.to_svg())
}

fn main() -> Result<()> {
    let (group, seeds) = gasket()?;
    let down_to = |size| group.orbit(seeds.clone()).min_size(size).floats();
    let (for_million, for_picture) = (2.0 / 80_000.0, 2.0 / 13_700.0);

    let before = peak_bytes();
    for size in [for_picture, for_million] {
        let count = down_to(size)?.len();
        println!(
            "{count} circles: {:.0} bytes each at the peak",
            (peak_bytes() - before) / count as f64
        );
    }

    against_bare_loop("The gasket down to a size", &group, || down_to(for_million))?;
    let free = Group::new(["(7*z + 5)/(5*z + 7)".parse()?, "(7*z + 5*I)/(7 - 5*I*z)".parse()?])?;
    let to_depth = free.orbit([Cycle2D::circle((0.1, 0.2), 0.3)?]).depth(12);
    against_bare_loop("A Schottky group to a depth", &free, || to_depth.floats())?;

    let circles = down_to(for_picture)?;
    let floats = best(|| Ok(blank()?.draw(&down_to(for_picture)?, Color::BLUE)?.to_svg()))?;
    let exact = best(|| drawn_exactly(&circles))?;
    println!(
        "{} circles found and written as SVG: {floats:.0} ms, {:.1} times faster than `Picture::cycle` ({exact:.0} ms)",
        circles.len(),
        exact / floats
    );
    Ok(())
}
