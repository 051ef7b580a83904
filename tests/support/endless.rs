//! A true claim that is far beyond the prover: a chain of roots in many unknowns.

pub fn figure() -> String {
    let start = "A = point(0, 0)\nB = point(7, 1)\nP0 = point(2, 5)\n";
    let step = |i: usize| {
        format!(
            "Q{i} = point({}, {})\nP{} = incenter(P{i}, Q{i}, midpoint(A, Q{i}))\n",
            3 + i,
            7 + i * i % 5,
            i + 1
        )
    };
    let chain: String = (0..5).map(step).collect();
    format!("{start}{chain}claim tangent(nine_point_circle(P5, P4, B), incircle(P5, P4, B))\n")
}
