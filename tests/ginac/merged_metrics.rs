//! GiNaC's writer points cycles and figures of different metrics at one Clifford unit.

use crate::builder::*;

/// The unit circle at this unit. `own` is the `sigma` of a metric that the writer leaves before it.
fn cycle(file: &mut Builder, unit: u32, own: Option<i32>) {
    let (k, l, m) = (file.number("1"), file.indexed(&[&[0, 0]]), file.number("-1"));
    own.map(|sigma| file.plane(sigma));
    let parts = [("k-param", k), ("l-param", l), ("m-param", m), ("unit", unit)];
    let root = file.node("cycle2D", &parts.map(|(name, id)| (name, Node(id))));
    file.entry("c", root);
}

#[test]
fn after_a_merge_only_a_cycle_that_shows_its_metric_is_read() {
    let mut file = Builder::default();
    let unit = file.unit(|file| file.plane(0));
    for own in [None, Some(0), Some(1), None, Some(0)] {
        cycle(&mut file, unit, own);
    }
    let read = "c: (1, [0, 0], -1) in diag(-1, 0)";
    assert_lines(&file.lines(), &[read, read, "in the metric diag(-1, 1)", "does not say", read]);
}

/// A figure as MoebInv saves it, after the metrics with these `sigma`s. It has a hidden line, and
/// a cycle `P` with two solutions.
fn figure(file: &mut Builder, unit: u32, left: &[i32]) {
    left.iter().for_each(|sigma| _ = file.plane(*sigma));
    let keys = ["P-(0)", "P"].map(|name| file.symbol(name));
    let keys = file.list(&keys);
    let nodes = [(true, 3, &[0][..]), (false, 3, &[5, 7])].map(|(is_negative, generation, ms)| {
        let solution = |m: &i32| {
            let (k, l, m) =
                (file.number("1"), file.indexed(&[&[2, 3]]), file.number(&m.to_string()));
            file.node("cycle_data", &[("k-val", Node(k)), ("l-val", Node(l)), ("m-val", Node(m))])
        };
        let cycles: Vec<_> = ms.iter().map(solution).collect();
        let cycles = ("cycles", Node(file.list(&cycles)));
        let generation = ("abs_generation", Unsigned(generation));
        file.node("cycle_node", &[cycles, ("neg_generation", Flag(is_negative)), generation])
    });
    let nodes = file.list(&nodes);
    let parts = [("point_metric", unit), ("cycle_metric", unit), ("keys", keys), ("cnodes", nodes)];
    let root = file.node("figure", &parts.map(|(name, id)| (name, Node(id))));
    file.entry("f", root);
}

const CYCLES: [&str; 2] =
    ["f.P[0]: (1, [2, 3], 5) in diag(-1, 0)", "f.P[1]: (1, [2, 3], 7) in diag(-1, 0)"];

#[test]
fn a_figure_gets_its_cycle_metric_back() {
    for (left, metric) in [(&[1][..], "diag(-1, 1)"), (&[], "diag(-1, 0)")] {
        let mut file = Builder::default();
        let unit = file.unit(|file| file.plane(0));
        figure(&mut file, unit, left);
        assert_lines(&file.lines(), &[&format!("f.cycle_metric: {metric}"), CYCLES[0], CYCLES[1]]);
    }
}

#[test]
fn a_later_figure_at_the_same_unit_is_read_only_if_no_metric_differs() {
    let mut file = Builder::default();
    let unit = file.unit(|file| file.plane(0));
    figure(&mut file, unit, &[0]);
    figure(&mut file, unit, &[0, 0]);
    figure(&mut file, unit, &[1]);
    let read = ["f.cycle_metric: diag(-1, 0)", CYCLES[0], CYCLES[1]];
    assert_lines(&file.lines(), &[&read[..], &read, &["f: refused: GiNaC's writer"]].concat());
}
