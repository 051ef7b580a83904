//! Cycles whose radius is infinitesimal.

use sfscc::{Cycle2D, Ex, Metric, Result, Symbol, Vector, symbols};

use super::entry::{Entry, Value};
use super::setting::Setting;

const HIDDEN_FACTOR: &str = "The paper's formula keeps a common factor $(sigma_ring - sigma_breve)^4$, partly reduced by $sigma_breve^3 = sigma_breve$, so it is longer and holds only for those three signatures.";

pub fn prove(s: &Setting) -> Result<Vec<Entry>> {
    let mut entries = Infinitesimal::new(s, "distinct", s.sigma_r)?.prove()?;
    entries.extend(Infinitesimal::new(s, "equal", s.sigma_b)?.prove()?);
    Ok(entries)
}

struct Infinitesimal<'a> {
    s: &'a Setting,
    name: &'static str,
    y: Cycle2D,
    foci: Metric,
    focus: Vector,
    epsilon: Symbol,
}

impl<'a> Infinitesimal<'a> {
    fn new(s: &'a Setting, name: &'static str, sigma_r: Symbol) -> Result<Self> {
        let (focus, epsilon) =
            (Vector::from((&s.w[0], Symbol::positive("v_p"))), Symbol::new("epsilon"));
        let y = Cycle2D::infinitesimal(&focus, epsilon, s.sigma_b, sigma_r, &s.points)?;
        Ok(Self { s, name, y, foci: Metric::plane(sigma_r), focus, epsilon })
    }

    fn entry(&self, id: &str, statement: &str) -> Entry {
        Entry::new(format!("infinitesimal.{}-{id}", self.name), statement)
    }

    fn series(&self, x: &Ex, order: i64) -> Result<Value> {
        Ok(Value::Series(x.series(self.epsilon, 0, order)?.factor()))
    }

    fn point(&self, entry: Entry, point: &Vector, order: i64) -> Result<Entry> {
        Ok(entry
            .with("first coordinate", self.series(&point[0], order)?)
            .with("second coordinate", self.series(&point[1], order)?))
    }

    fn condition(&self, entry: Entry, equation: &sfscc::Equation, order: i64) -> Result<Entry> {
        Ok(entry.with("", Value::Zero(Box::new(self.series(equation.lhs(), order)?))))
    }

    fn radius(&self, entry: Entry, cycle: &Cycle2D) -> Result<Entry> {
        Ok(entry.with("", self.series(&cycle.radius_squared_in(&self.s.cycles)?, 3)?))
    }

    fn prove(&self) -> Result<Vec<Entry>> {
        let mut entries = Vec::from(self.shape()?);
        entries.extend(self.images()?);
        entries.extend(self.orthogonality()?);
        entries.extend(self.cayley()?);
        Ok(entries)
    }

    fn shape(&self) -> Result<[Entry; 5]> {
        let (s, y, [x]) = (self.s, &self.y, symbols(["x"]));
        let opening = match self.name {
            "distinct" => {
                "Let $v_p$ be positive, and let $sigma_ring$ differ from $sigma_breve$. The infinitesimal cycle $Y$ has"
            }
            _ => "Now let $sigma_ring = sigma_breve$. The infinitesimal cycle $Y$ has",
        };
        let across = &s.w[0] + self.epsilon * x;
        let height = y.subs([(s.sigma, 0)])?.roots_v(&across)?.unique()?;
        Ok([
            self.entry("cycle", opening).cycle(y),
            self.entry("radius", "Its squared radius is")
                .formula("", y.radius_squared_in(&s.cycles)?.normal()),
            self.entry("focus", "Its focus for $sigma_ring$ has")
                .point(&y.focus_in(&self.foci)?.normal()),
            self.entry("focal-length", "Its focal length is")
                .with("", self.series(&y.focal_length()?, 3)?),
            self.point(
                self.entry(
                    "point",
                    "In the parabolic plane it passes, for each $x$, through the point with",
                ),
                &(across, height).into(),
                3,
            )?,
        ])
    }

    fn images(&self) -> Result<[Entry; 3]> {
        let s = self.s;
        let image = self.y.transform_in(&s.unimodular, &s.cycles)?;
        let shift =
            image.focus_in(&self.foci)? - s.unimodular.apply(&self.focus, &Metric::plane(0))?;
        let noted = |entry: Entry| {
            if self.name == "distinct" { entry.erratum(HIDDEN_FACTOR) } else { entry }
        };
        Ok([
            noted(self.radius(self.entry("sl2-radius", "Its image under $g$ is infinitesimal too, with the squared radius"), &image)?),
            noted(self.radius(self.entry("reflected-radius", "So is its reflection in $C$, with the squared radius"), &self.y.reflect_in(&s.c, &s.cycles)?)?),
            self.point(self.entry("sl2-focus-shift", "In the parabolic plane, the focus of the image under $g$ differs from the image of the focus by"), &shift, 2)?,
        ])
    }

    fn orthogonality(&self) -> Result<[Entry; 3]> {
        let (c, y, metric) = (&self.s.c, &self.y, &self.s.cycles);
        Ok([
            self.condition(
                self.entry("orthogonality", "The cycle $C$ is orthogonal to $Y$ when"),
                &c.orthogonality_in(y, metric)?,
                1,
            )?,
            self.condition(
                self.entry("f-orthogonality-to", "The cycle $C$ is focally orthogonal to $Y$ when"),
                &c.focal_orthogonality_in(y, metric)?,
                1,
            )?,
            self.condition(
                self.entry("f-orthogonality-from", "And $Y$ is focally orthogonal to $C$ when"),
                &y.focal_orthogonality_in(c, metric)?,
                3,
            )?,
        ])
    }

    fn cayley(&self) -> Result<[Entry; 3]> {
        let (s, u) = (self.s, &self.focus[0]);
        let image = self.y.parabolic_cayley(s.sigma_b)?;
        let shift =
            image.focus_in(&self.foci)? - Vector::from((u, &self.focus[1] - 1 - s.sigma_b * u * u));
        let orthogonality =
            image.focal_orthogonality_in(&s.c.parabolic_cayley(s.sigma_b)?, &s.cycles)?;
        Ok([
            self.radius(
                self.entry(
                    "cayley-radius",
                    "The parabolic Cayley transform of $Y$ has the squared radius",
                ),
                &image,
            )?,
            self.point(
                self.entry(
                    "cayley-focus-shift",
                    "Its focus differs from the transform of the focus by",
                ),
                &shift,
                2,
            )?,
            self.condition(
                self.entry(
                    "cayley-f-orthogonality",
                    "It is focally orthogonal to the transform of $C$ when",
                ),
                &orthogonality,
                3,
            )?,
        ])
    }
}
