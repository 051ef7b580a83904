//! Kinds of work that can take long, each with a size at which it takes moments and one at which it
//! takes far longer than anyone waits.

use sfscc::{Cycle, Cycle2D, Ex, Matrix, Metric, Picture, Result, Style, Symbol, Vector, lsolve};

pub struct Job {
    pub name: &'static str,
    pub short: usize,
    pub long: usize,
    /// Gives the answer as text. A verdict of `None` is text too.
    pub run: fn(usize) -> Result<String>,
}

fn ex(text: impl AsRef<str>) -> Result<Ex> {
    text.as_ref().parse()
}

fn dense(order: usize, entry: impl Fn(i64) -> Ex) -> Result<Matrix> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut row = |_| (0..order).map(|_| entry(rng.i64(-99..100))).collect::<Vec<_>>();
    Matrix::new((0..order).map(&mut row))
}

fn linear(n: i64) -> Ex {
    Symbol::new(["x", "y", "z", "t"][n.rem_euclid(4) as usize]) * (n / 10) + n
}

macro_rules! jobs {
    ($($name:ident($n:ident = $short:literal or $long:literal) $body:block)*) => {
        pub const ALL: &[Job] = &[$(
            Job { name: stringify!($name), short: $short, long: $long, run: |$n| Ok(format!("{:?}", $body)) }
        ),*];
    };
}

jobs! {
    product(n = 5 or 30) {
        let f = ex(format!("(1 + x + y + z + t)^{n}"))?.checked_expand()?;
        (&f * (&f + 1)).checked_expand()?
    }
    gcd(n = 3 or 22) {
        let with_common = |text| ex(format!("((x + y + z + t + 1)^{n} + x)*(({text})^{n} + y)"));
        with_common("x - y + 2*z + t")?.gcd(with_common("3*x + y - z + 2")?)?
    }
    factors_in_one_variable(n = 45 or 1999) {
        ex(format!("(x^{n} + x + 1)*(x + 2)"))?.checked_expand()?.checked_factor()?
    }
    factors_in_atoms(n = 3 or 60) {
        ex(format!("((sin(x) + exp(y) + 1)^{n} + 2)*((sin(x) - exp(y)^2)^{n} + Pi)"))?.checked_factor()?
    }
    determinant(n = 5 or 45) { dense(n, linear)?.det()? }
    determinant_of_integers(n = 25 or 900) { dense(n, Ex::from)?.det()? }
    inverse_of_numbers(n = 12 or 400) { dense(n, Ex::from)?.inverse()? }
    linear_system(n = 4 or 30) {
        let unknowns: Vec<_> = (0..=n).map(|i| Symbol::new(format!("u{i}"))).collect();
        let matrix = dense(n + 1, linear)?;
        let equation = |row: &[Ex]| row.iter().zip(&unknowns).map(|(a, u)| a * u).sum::<Ex>().equals(1);
        lsolve(matrix.rows().skip(1).map(equation), unknowns.iter().copied())?
    }
    identity(n = 2 or 12) {
        let angle = ex("x + y + z + t")? * n;
        let double = (2 * &angle).sin();
        [2, 3].map(|factor| double.equals(factor * angle.sin() * angle.cos()).holds())
    }
    proof_under_relations(n = 2 or 11) {
        let gaps: Vec<_> = (0..n).map(|i| Symbol::new(format!("x{i}"))).map(|x| x * x - x).collect();
        let (sum, square) = (ex("a + b + c + d")?, ex("(a + b)^2 + 2*(a + b)*(c + d) + (c + d)^2")?);
        let claim = (sum + gaps.iter().sum::<Ex>()).pow(4 * n).equals(square.pow(2 * n));
        claim.holds_given(gaps.iter().map(|gap| gap.equals(0)))
    }
    tower_of_roots(n = 5 or 12) {
        let nested = (0..n).fold(Ex::from(2), |x, i| (x + 3 * i + 1).sqrt() + Ex::ratio(1, 7));
        (1 / &nested).checked_normal()?.equals(1 / nested).holds()
    }
    digits(n = 300 or 10_000) {
        (1..=n / 50).map(|i| Ex::from(i).sin().exp().atan()).sum::<Ex>().evalf(n as u32)?
    }
    series(n = 5 or 200) { ex("sqrt(1 + a*x + sin(b*x))/(c + x)")?.series(Symbol::new("x"), 0, n as i64)? }
    construction(n = 2 or 9) {
        let mut construction = Cycle::construct(&Metric::euclidean(n));
        for i in 0..=n {
            let center: Vector = (0..n).map(|j| if i == j { 20 + i } else { 0 }).collect();
            construction = construction.tangent_to(&Cycle::sphere(center, Ex::from(i * i + 2).sqrt())?);
        }
        construction.solve()?
    }
    symbolic_construction(n = 1 or 9) {
        let point = |i| Ok(Vector::from((ex(format!("(a{i} + b)^{n}"))?, ex(format!("(c + d{i})^{n}"))?)));
        let points = [0, 1, 2].map(point).into_iter().collect::<Result<Vec<_>>>()?;
        let construction = Cycle2D::construct(&Metric::euclidean(2));
        let circle = points.iter().fold(construction, |so_far, p| so_far.through(p)).solve()?.unique()?;
        (circle.passing(&points[0])?.holds(), circle.roots_u(0)?)
    }
    text(n = 6 or 22) {
        let text = ex(format!("(a + 2^70*b + c + d + e + f + 1)^{n}"))?.checked_expand()?.to_string();
        ex(text)?.to_latex()
    }
    picture(n = 300 or 500_000) {
        let mut picture = Picture::new(-2.0..2.0, -2.0..2.0)?;
        for i in 1..=n {
            picture.cycle(&Cycle2D::circle((Ex::from(i) / n, 0), 1)?, Style::new())?;
        }
        picture.to_svg()
    }
}
