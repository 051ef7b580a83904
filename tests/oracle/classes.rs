//! Classes of random expressions. In a pattern, `A`, `B` and `C` stand for smaller ones.

use fastrand::Rng;

pub struct Class {
    pub name: &'static str,
    /// Whether the library promises to decide equality in this class.
    pub promised: bool,
    pub constant: bool,
    leaves: &'static [&'static str],
    patterns: &'static [&'static str],
    /// Identities, and statements that look like them but hold on some branches only.
    laws: &'static [&'static str],
}

const ARITHMETIC: &[&str] = &["A + B", "A - B", "A*B", "A/B", "A^2", "-A"];

const FIELD_LAWS: &[&str] = &[
    "(A + B)^2 = A^2 + 2*A*B + B^2",
    "(A + B)*(A - B) = A^2 - B^2",
    "A*(B + C) = A*B + A*C",
    "(A^3 - B^3)/(A - B) = A^2 + A*B + B^2",
    "1/A + 1/B = (A + B)/(A*B)",
    "A/(1 + B/C) = A*C/(B + C)",
    "A = B",
];

const ROOT_LAWS: &[&str] = &[
    "sqrt(A)*sqrt(B) = sqrt(A*B)",
    "sqrt(A^2) = A",
    "sqrt(A^2) = abs(A)",
    "sqrt(1/A) = 1/sqrt(A)",
    "sqrt(A^2*B) = abs(A)*sqrt(B)",
    "sqrt(A + B + 2*sqrt(A)*sqrt(B)) = sqrt(A) + sqrt(B)",
    "sqrt(A^2 + 2 - 2*A*sqrt(2)) = A - sqrt(2)",
    "1/(sqrt(A) + sqrt(B)) = (sqrt(A) - sqrt(B))/(A - B)",
    "A^(3/2) = sqrt(A^3)",
    "sqrt(sqrt(A)) = A^(1/4)",
    "sqrt(1e40 + A) = 1e20",
];

const FUNCTIONS: &[&str] = &[
    "exp(A)",
    "log(A)",
    "sin(A)",
    "cos(A)",
    "tan(A)",
    "asin(A)",
    "acos(A)",
    "atan(A)",
    "sinh(A)",
    "cosh(A)",
    "tanh(A)",
    "asinh(A)",
    "acosh(A)",
    "atanh(A)",
    "A^(1/3)",
    "A^B",
    "sqrt(A)",
    "abs(A)",
    "real_part(A)",
    "imag_part(A)",
];

const FUNCTION_LAWS: &[&str] = &[
    "sin(A)^2 + cos(A)^2 = 1",
    "sin(A + B) = sin(A)*cos(B) + cos(A)*sin(B)",
    "cosh(2*A) = 1 + 2*sinh(A)^2",
    "exp(A - B) = exp(A)/exp(B)",
    "exp(I*A) = cos(A) + I*sin(A)",
    "tan(A)*cos(A) = sin(A)",
    "log(A*B) = log(A) + log(B)",
    "log(exp(A)) = A",
    "asin(sin(A)) = A",
    "asin(A) + acos(A) = Pi/2",
    "atan(A) + atan(1/A) = Pi/2",
    "asinh(-A) = -asinh(A)",
    "(A^3)^(1/3) = A",
    "(A*B)^(1/3) = A^(1/3)*B^(1/3)",
    "A^(B + 1) = A*A^B",
    "abs(A)^2 = real_part(A)^2 + imag_part(A)^2",
];

pub const RATIONAL: Class = Class {
    name: "rational functions",
    promised: true,
    constant: false,
    leaves: &["x", "y", "p", "x", "y", "z"],
    patterns: ARITHMETIC,
    laws: FIELD_LAWS,
};

pub const SIGNATURES: Class = Class {
    name: "signatures and chi",
    leaves: &["s", "t", "s", "x", "y", "chi(x)", "chi(y)", "chi(s)"],
    laws: &[
        "A*s^3 = A*s",
        "A*s^2 = A",
        "A*chi(x)^2 = A",
        "A/s = A*s",
        "A*(1 - s^2)/(s + t) = A*(1 - s^2)*t",
        "A*(chi(x) - 1)/(chi(x) + 1) = 0",
        "A*(chi(s) - s)*s = 0",
        "A*s*(s + 1)*t*(t - 1)*(chi(x) - 1)*(chi(y) + 1) = 0",
    ],
    ..RATIONAL
};

pub const SURDS: Class = Class {
    name: "nested roots",
    promised: true,
    constant: true,
    leaves: &["sqrt(2)", "sqrt(3)", "sqrt(6)", "sqrt(8)", "sqrt(5)", "sqrt(3 + 2*sqrt(2))"],
    patterns: &["sqrt(abs(A))", "sqrt(A^2 + 1)"],
    laws: ROOT_LAWS,
};

pub const COMPLEX: Class = Class {
    name: "complex constants",
    leaves: &["I", "sqrt(2)", "sqrt(-3)", "(1 + I)", "(3 - 4*I)", "sqrt(1 - sqrt(2))"],
    patterns: &["sqrt(A)", "abs(A)", "real_part(A)", "imag_part(A)"],
    ..SURDS
};

pub const PIECEWISE: Class = Class {
    name: "abs and positive symbols",
    promised: false,
    constant: false,
    leaves: &["x", "y", "p", "s", "abs(x)"],
    patterns: &["abs(A)", "chi(A)"],
    laws: &[
        "abs(A*B) = abs(A)*abs(B)",
        "abs(A + B) = abs(A) + abs(B)",
        "abs(A) = A",
        "abs(A) = chi(A)*A",
        "abs(A)^2 = A^2",
        "chi(A^2) = 1",
        "chi(A*B) = chi(A)*chi(B)",
    ],
};

pub const ROOTS: Class = Class {
    name: "symbolic roots",
    leaves: &["x", "y", "p", "s", "sqrt(x)", "sqrt(p)", "sqrt(2)"],
    patterns: &["sqrt(A)"],
    laws: ROOT_LAWS,
    ..PIECEWISE
};

pub const TRANSCENDENTAL: Class = Class {
    name: "elementary constants",
    promised: false,
    constant: true,
    leaves: &["Pi", "(Pi/6)", "sqrt(2)", "I", "(1/2)"],
    patterns: FUNCTIONS,
    laws: FUNCTION_LAWS,
};

pub const ELEMENTARY: Class = Class {
    name: "elementary functions",
    constant: false,
    leaves: &["x", "y", "p", "z", "s"],
    ..TRANSCENDENTAL
};

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

impl Class {
    /// The text of an expression, in brackets where it needs them.
    pub fn expression(&self, rng: &mut Rng, depth: u32) -> String {
        if depth == 0 || rng.u8(..5) == 0 {
            return match rng.u8(..8) {
                0 => format!("({}/{})", rng.i8(-9..10), rng.u8(1..8)),
                1 | 2 => format!("({})", rng.i8(-3..5)),
                _ => pick(rng, self.leaves).into(),
            };
        }
        let patterns = if rng.u8(..3) == 0 { self.patterns } else { ARITHMETIC };
        let pattern = pick(rng, patterns);
        format!("({})", self.fill(rng, pattern, depth - 1))
    }

    pub fn fill(&self, rng: &mut Rng, pattern: &str, depth: u32) -> String {
        let replace = |text: String, hole| text.replace(hole, &self.expression(rng, depth));
        ["A", "B", "C"].into_iter().fold(pattern.into(), replace)
    }

    /// Two sides that are equal, equal in some cases, or about 1e-50 apart.
    pub fn sides(&self, rng: &mut Rng, depth: u32) -> [String; 2] {
        let laws = if rng.u8(..3) == 0 { FIELD_LAWS } else { self.laws };
        let law = pick(rng, laws);
        let law = self.fill(rng, law, depth);
        let (left, right) = law.split_once(" = ").unwrap();
        let nudge = pick(rng, &["", "", "", "", " + 1e-50", " - 1e-50", " + 1e-50*A"]);
        [format!("({left})"), format!("({right}{})", self.fill(rng, nudge, 0))]
    }

    pub fn difference(&self, rng: &mut Rng, depth: u32) -> String {
        format!("({})", self.sides(rng, depth).join(" - "))
    }
}
