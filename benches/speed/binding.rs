//! What one call through the binding costs.

use std::hint::black_box;

use divan::Bencher;
use sfscc::{Ex, symbols};

fn operands(kind: &str) -> [Ex; 2] {
    let [x, y, z] = symbols(["x", "y", "z"]);
    match kind {
        "short numbers" => [Ex::ratio(2, 3), Ex::ratio(-7, 5)],
        "long numbers" => [Ex::ratio(2, 3).pow(80), Ex::ratio(-7, 5).pow(40)],
        "symbols" => [x.into(), y.into()],
        _ => [x + 2 * y + 1, y - z + 3],
    }
}

const KINDS: [&str; 4] = ["short numbers", "long numbers", "symbols", "sums"];

#[divan::bench(args = KINDS)]
fn add(bencher: Bencher, kind: &str) {
    let [x, y] = operands(kind);
    bencher.bench(|| drop(black_box(&x) + black_box(&y)));
}

#[divan::bench(args = KINDS)]
fn multiply(bencher: Bencher, kind: &str) {
    let [x, y] = operands(kind);
    bencher.bench(|| drop(black_box(&x) * black_box(&y)));
}

#[divan::bench(args = KINDS)]
fn clone_and_drop(bencher: Bencher, kind: &str) {
    let [x, _] = operands(kind);
    bencher.bench(|| drop(black_box(x.clone())));
}
