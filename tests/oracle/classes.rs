//! Classes of random expressions. In a pattern, `A`, `B` and `C` stand for smaller ones, `M`
//! and `N` for small integers, and `D` for a denominator.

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

pub const RADICALS: Class = Class {
    name: "roots of any index",
    promised: true,
    constant: true,
    leaves: &["(2^(1/3))", "(4^(1/3))", "sqrt(2)", "(1 + sqrt(2))", "(2 + I)", "((-1)^(1/3))"],
    patterns: &["A^(1/3)", "abs(A)", "real_part(A)"],
    laws: &[
        "(A^3)^(1/3) = A",
        "(A^5)^(1/5) = A",
        "(A*B)^(1/3) = A^(1/3)*B^(1/3)",
        "sqrt(A^(1/3)) = A^(1/6)",
        "(A^3 + 6*A + (3*A^2 + 2)*sqrt(2))^(1/3) = A + sqrt(2)",
        "(M^3 - 3*M + (3*M^2 - 1)*I)^(1/3) + (M^3 - 3*M - (3*M^2 - 1)*I)^(1/3) = 2*M",
        "sqrt((M^3 - 3*M + (3*M^2 - 1)*I)^(1/3) + (M^3 - 3*M - (3*M^2 - 1)*I)^(1/3) + N) = sqrt(2*M + N)",
        "(A + 1)/(A^(1/3) + 1) = A^(2/3) - A^(1/3) + 1",
        "(1e60 + A)^(1/3) = 1e20",
    ],
};

pub const COSINES: Class = Class {
    name: "rational angles",
    promised: true,
    constant: true,
    leaves: &[
        "cos(Pi/7)",
        "cos(4*Pi/7)",
        "sin(2*Pi/7)",
        "tan(3*Pi/7)",
        "sqrt(7)",
        "sqrt(3)",
        "exp(2*I*Pi/7)",
    ],
    patterns: &["sqrt(abs(A))", "sqrt(A)"],
    laws: &[
        "cos((M + N)*Pi/D) = cos(M*Pi/D)*cos(N*Pi/D) - sin(M*Pi/D)*sin(N*Pi/D)",
        "sin(M*Pi/D + N*Pi/4) = sin(M*Pi/D)*cos(N*Pi/4) + cos(M*Pi/D)*sin(N*Pi/4)",
        "cos(M*Pi/D) = cos(N*Pi/D)",
        "tan(M*Pi/D) = sin(2*M*Pi/D)/(1 + cos(2*M*Pi/D))",
        "sqrt((1 + cos(2*M*Pi/D))/2) = cos(M*Pi/D)",
        "sqrt(1 - cos(M*Pi/D)^2) = sin(M*Pi/D)",
        "sqrt((N + cos(M*Pi/D))^2*D) = (N + cos(M*Pi/D))*sqrt(D)",
        "sin(M*Pi/7)*sin(2*M*Pi/7)*sin(3*M*Pi/7) = sqrt(7)/8",
        "acos(cos(M*Pi/D)) = M*Pi/D",
        "sqrt(A^2) = A",
        "sqrt(A)*sqrt(B) = sqrt(A*B)",
        "sqrt(A + B + 2*sqrt(A)*sqrt(B)) = sqrt(A) + sqrt(B)",
    ],
};

/// One field of cosines, for work that multiplies many constants.
pub const HEPTAGON: Class = Class {
    name: "heptagon",
    patterns: &[],
    laws: &[
        "cos((M + N)*Pi/7) = cos(M*Pi/7)*cos(N*Pi/7) - sin(M*Pi/7)*sin(N*Pi/7)",
        "sqrt(1 - cos(M*Pi/7)^2) = sin(M*Pi/7)",
        "sin(M*Pi/7)*sin(2*M*Pi/7)*sin(3*M*Pi/7) = sqrt(7)/8",
    ],
    ..COSINES
};

/// Most of these hold for some arguments only, and are out by a sign or a turn for others.
const INVERSE_LAWS: &[&str] = &[
    "log(A*B) = log(A) + log(B)",
    "log(A^3) = 3*log(A)",
    "log(sqrt(A)) = log(A)/2",
    "log(A^2)/3 + Pi = 2*log(abs(A))/3 + Pi",
    "atan(A) + atan(B) = atan((A + B)/(1 - A*B))",
    "atan(A) + atan(B) = atan((A + B)/(1 - A*B)) + Pi",
    "4*atan(A) + 4*atan(1/A) = 2*Pi",
    "2*atan(A) = asin(2*A/(1 + A^2))",
    "2*atan(abs(A)) = acos((1 - A^2)/(1 + A^2))",
    "atan(A) = asin(A/sqrt(1 + A^2))",
    "2*acos(A) = acos(2*A^2 - 1)",
    "3*asin(A) = asin(3*A - 4*A^3)",
    "acos(-A) = Pi - acos(A)",
    "asin(A) = acos(sqrt(1 - A^2))",
    "asinh(-A) = -asinh(A)",
    "2*asinh(A) = acosh(1 + 2*A^2)",
    "acosh((A^2 + 1)/(2*A)) = abs(log(A))",
    "atanh(A) = log((1 + A)/(1 - A))/2",
    "atanh(A) + atanh(B) = atanh((A + B)/(1 + A*B))",
    "acosh(A) = I*acos(A)",
    "cos(acos(A)/2) = sqrt((1 + A)/2)",
    "sin(asin(A)/2) = (sqrt(1 + A) - sqrt(1 - A))/2",
    "cos(2*atan(A)) = (1 - A^2)/(1 + A^2)",
    "sinh(acosh(A)) = sqrt(A^2 - 1)",
    "exp(log(A)/2 + log(B)) = B*sqrt(A)",
];

pub const LOGARITHMS: Class = Class {
    name: "logarithms and angles",
    promised: true,
    constant: true,
    leaves: &["sqrt(2)", "(sqrt(3)/2)", "(1/3)", "(3/5)", "cos(Pi/7)", "(2^(1/3))", "(1 + I)"],
    patterns: ARITHMETIC,
    laws: INVERSE_LAWS,
};

pub const INVERSES: Class = Class {
    name: "inverse functions",
    promised: false,
    constant: false,
    leaves: &["x", "y", "p", "x", "(1 + p)", "(1/(1 + x^2))", "(x/sqrt(1 + x^2))", "s", "z"],
    patterns: &["abs(A)", "A^2 + 1"],
    laws: INVERSE_LAWS,
};

pub const ANGLES: Class = Class {
    name: "fractions of angles",
    leaves: &["x", "y", "(x/2)", "(2*x/3)", "(Pi/7)", "abs(x)", "z"],
    patterns: ARITHMETIC,
    laws: &[
        "sin(A/D + B/3) = sin(A/D)*cos(B/3) + cos(A/D)*sin(B/3)",
        "cos(A/D)*cos(M*A/5) = (cos(A/D + M*A/5) + cos(A/D - M*A/5))/2",
        "sin(A) + sin(B) = 2*sin((A + B)/2)*cos((A - B)/2)",
        "tan(A/2) = sin(A)/(1 + cos(A))",
        "sqrt((1 + cos(A))/2) = cos(A/2)",
        "sqrt((1 - cos(A))/2) = abs(sin(A/2))",
        "sqrt((cosh(A) - 1)/2) = abs(sinh(A/2))",
        "sqrt((cosh(A) - 1)/2) = sinh(A/2)",
        "cosh(A/2 - A/D) = cosh(A/2)*cosh(A/D) - sinh(A/2)*sinh(A/D)",
        "sin(abs(A)) = chi(A)*sin(A)",
        "exp(I*A/3)^3 = cos(A) + I*sin(A)",
        "(1 - cos(A)^2)/(sin(A)*cos(B)) = sin(A)/cos(B)",
        "acosh(cosh(A)) = abs(A)",
        "atan(tan(A)) = A",
    ],
    ..INVERSES
};

pub const POLYNOMIALS: Class = Class {
    name: "polynomials",
    leaves: &["x", "y", "k", "x", "y", "p", "s"],
    patterns: &["A^3", "A^2 + B^2", "A*B - C"],
    laws: FIELD_LAWS,
    ..PIECEWISE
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
        let text = ["A", "B", "C"].into_iter().fold(pattern.into(), replace);
        if !text.contains(['D', 'M', 'N']) {
            return text;
        }
        let denominator = pick(rng, &[7, 9, 11, 13, 14, 15, 16, 17, 18, 21, 30, 36, 45, 211]);
        let [m, n] = [(); 2].map(|()| format!("({})", rng.i8(-9..20)));
        text.replace('D', &denominator.to_string()).replace('M', &m).replace('N', &n)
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
