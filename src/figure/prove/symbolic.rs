//! A tape as exact algebra: polynomials in its unknowns, with a tower of square roots.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use crate::algebra::{
    Bounds, Complex, Enclosing, Field, Germ, Germs, Interval, Position, Rational, Ring, Sign,
};
use crate::error::{Error, Result};
use crate::figure::tape::{Arithmetic, Certain, Node, Op, Ops, Run};

/// Angles that are whole multiples of `Pi` over this number need only square roots.
const TWELFTHS: i64 = 12;
/// Other constant angles must be multiples of `Pi/n` for one `n` up to this.
const FINEST_ANGLE: i64 = 360;

pub(super) enum Finding {
    Identity,
    /// All that was taken for zero is zero, and a defect is not.
    NoIdentity,
}

/// The algebra of one plan. If it is stopped, it can go on from there.
pub(super) struct Computation {
    ops: Rc<Ops>,
    run: Run<Symbolic>,
    zeros: Vec<Node>,
    defects: Vec<Node>,
}

impl Computation {
    pub(super) fn new(
        ops: Ops,
        certain: Certain,
        zeros: Vec<Node>,
        defects: Vec<Node>,
    ) -> Result<Self> {
        let (ops, results) = (Rc::new(ops), [&zeros[..], &defects].concat());
        let needed = ops.needed_for(&results, false);
        let symbolic = Symbolic {
            germs: Germs::default(),
            position: Values { ops: ops.clone(), certain, variables: Vec::new() },
            oriented: feeding_roots(&ops, &needed),
            parts_of_pi: common_denominator(&ops, &needed)?,
            least_angle: None,
            turns: HashMap::new(),
        };
        Ok(Self { ops, run: Run::new(symbolic), zeros, defects })
    }

    pub(super) fn finish(&mut self) -> Result<Finding> {
        if !self.are_zero(&self.zeros.clone())? {
            return Err(Error::undecided(
                "something is almost zero in every position, but not exactly",
            ));
        }
        Ok(if self.are_zero(&self.defects.clone())? {
            Finding::Identity
        } else {
            Finding::NoIdentity
        })
    }

    fn are_zero(&mut self, nodes: &[Node]) -> Result<bool> {
        for node in nodes {
            let value = self.run.value(&self.ops, *node)?.cloned();
            let value = value.ok_or_else(|| {
                Error::undecided("intervals cannot find the sign of a square root")
            })?;
            let relation = self.run.arithmetic.least_angle.as_ref().map(|(_, relation)| relation);
            if !value.is_literal_zero()
                && !relation.map_or(Ok(false), |prime| Germs::is_multiple(&value, prime))?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The steps that a root depends on. Rescaled coordinates among them must keep their common sign,
/// since that changes what the root is added to, and not the root. All else is homogeneous.
fn feeding_roots(ops: &Ops, needed: &[Node]) -> HashSet<Node> {
    let roots: Vec<_> =
        needed.iter().copied().filter(|node| matches!(ops[*node], Op::Root(_))).collect();
    ops.needed_for(&roots, false).into_iter().collect()
}

/// The least `n` for which the constant angles are multiples of `Pi/n`.
fn common_denominator(ops: &Ops, needed: &[Node]) -> Result<i64> {
    let constant = |node: &Node| match ops[*node] {
        Op::Cosine(angle) | Op::Sine(angle) => ops.as_constant(angle),
        _ => None,
    };
    let unit =
        needed.iter().filter_map(constant).fold(Rational::ONE, |unit, angle| unit.gcd(angle));
    unit.inverse()?.to_i64().filter(|n| *n <= FINEST_ANGLE).ok_or_else(|| {
        Error::limit(format!(
            "the fixed angles are past the limit of {FINEST_ANGLE} equal parts of 180 degrees"
        ))
    })
}

/// What a variable of the algebra stands for.
enum Variable {
    Unknown(Node),
    /// The tangent of half an angle, which is `Pi` times a node.
    HalfTangent(Node),
    /// The same for `Pi/n`.
    PartOfPi(i64),
}

struct Values {
    ops: Rc<Ops>,
    certain: Certain,
    variables: Vec<Variable>,
}

impl Position for Values {
    fn bounds(&mut self, variable: usize) -> Result<Option<Bounds>> {
        match self.variables[variable] {
            Variable::Unknown(node) => self.certain.bounds(&self.ops, node),
            _ => Ok(None),
        }
    }

    fn interval(&mut self, variable: usize) -> Result<Option<Interval>> {
        let bits = self.bits();
        let half_turns = match self.variables[variable] {
            Variable::Unknown(node) => return Ok(self.certain.interval(&self.ops, node)?.cloned()),
            Variable::HalfTangent(node) => self.certain.interval(&self.ops, node)?.cloned(),
            Variable::PartOfPi(n) => Some(Interval::exactly(&Rational::new(1, n), bits)),
        };
        let half = half_turns
            .and_then(|x| x.times(&Interval::exactly(&Rational::new(1, 2), bits)).half_turns(bits));
        Ok(half.and_then(|[cosine, sine]| Some(sine.times(&cosine.inverted()?))))
    }

    fn bits(&self) -> u32 {
        self.certain.bits()
    }
}

struct Symbolic {
    germs: Germs,
    position: Values,
    oriented: HashSet<Node>,
    parts_of_pi: i64,
    /// The rotation by `Pi/parts_of_pi`, if square roots do not give it. It is written in a
    /// variable, and the second value is the irreducible polynomial of which that is a root.
    least_angle: Option<(Complex<Germ>, Germ)>,
    /// The rotations by angles that can move.
    turns: HashMap<Node, Complex<Germ>>,
}

fn number(n: i64) -> Germ {
    Rational::from(n).into()
}

fn power(z: &Complex<Germ>, n: i64) -> Complex<Germ> {
    (0..n).fold(Complex::new(number(1), number(0)), |power, _| power.times(z))
}

impl Symbolic {
    fn variable(&mut self, variable: Variable) -> Result<Germ> {
        self.germs.variable().inspect(|_| self.position.variables.push(variable))
    }

    /// `(1 + I*t)/(1 - I*t)`.
    fn rotation(half_tangent: Germ) -> Result<Complex<Germ>> {
        let half = Complex::new(number(1), half_tangent);
        Ok(half.squared().scaled(&half.norm().inverse()?))
    }

    /// The rotation by `Pi/parts_of_pi`.
    fn least_rotation(&mut self) -> Result<Option<Complex<Germ>>> {
        if TWELFTHS % self.parts_of_pi == 0 {
            let Some(root) = self.root(&number(3))? else { return Ok(None) };
            // The tangent of 15 degrees is 2 - sqrt(3). Only that angle itself needs one more root.
            let twelfth = Complex::new(number(1), number(2).minus(&root));
            let direction = power(&twelfth, TWELFTHS / self.parts_of_pi);
            let Some(length) = self.root(&direction.norm())? else { return Ok(None) };
            return Ok(Some(direction.scaled(&length.inverse()?)));
        }
        if self.least_angle.is_none() {
            let tangent = self.variable(Variable::PartOfPi(self.parts_of_pi))?;
            // So many halves of the angle are a right angle.
            let cosine = power(&Complex::new(number(1), tangent.clone()), self.parts_of_pi).re;
            let Some(relation) = self.germs.vanishing_factor(&cosine, &mut self.position)? else {
                return Ok(None);
            };
            self.least_angle = Some((Self::rotation(tangent)?, relation));
        }
        Ok(self.least_angle.as_ref().map(|(rotation, _)| rotation.clone()))
    }
}

impl Arithmetic for Symbolic {
    type Value = Germ;

    const IS_NUMERIC: bool = false;

    fn constant(&mut self, x: &Rational) -> Germ {
        x.clone().into()
    }

    fn free(&mut self, _: &Germ, _: u32) -> Result<Germ> {
        Err(Error::internal("a drawn coordinate in a proof"))
    }

    fn unknown(&mut self, value: Node) -> Result<Germ> {
        self.variable(Variable::Unknown(value))
    }

    fn inverse(&mut self, x: &Germ) -> Result<Option<Germ>> {
        x.inverse().map(Some)
    }

    fn root(&mut self, x: &Germ) -> Result<Option<Germ>> {
        self.germs.sqrt(x, &mut self.position)
    }

    fn sign(&mut self, _: &Germ) -> Result<Option<Germ>> {
        Err(Error::internal("a changing sign in a proof"))
    }

    /// An angle that can move gets a variable of its own. That forgets how it depends on the
    /// others, which may lose a proof but cannot make one.
    fn half_turns(&mut self, _: &Germ, node: Node) -> Result<Option<[Germ; 2]>> {
        let rotation = match self.position.ops.as_constant(node).map(|x| x * self.parts_of_pi) {
            Some(parts) => self
                .least_rotation()?
                .map(|least| power(&least, parts.modulo(2 * self.parts_of_pi))),
            None if self.turns.contains_key(&node) => self.turns.get(&node).cloned(),
            None => {
                let rotation = Self::rotation(self.variable(Variable::HalfTangent(node))?)?;
                crate::checked::still_sound()?;
                Some(self.turns.entry(node).or_insert(rotation).clone())
            }
        };
        Ok(rotation.map(|z| [z.re, z.im]))
    }

    fn rescaled(&mut self, all: &[&Germ], first: Node) -> Result<Option<Vec<Germ>>> {
        let parts = Germs::primitive(&all.iter().copied().cloned().collect::<Vec<_>>())?;
        let mut places: Vec<_> =
            (0..parts.len()).filter(|i| !parts[*i].is_literal_zero()).collect();
        // Where a variable stands for a constant, the common factor might be zero.
        let has_constants =
            self.position.variables.iter().any(|x| !matches!(x, Variable::Unknown(_)));
        if !self.oriented.contains(&first) && !has_constants {
            return Ok((!places.is_empty()).then_some(parts));
        }
        places.sort_by_key(|i| Germs::size(&parts[*i]));
        let nodes: Vec<_> = self.position.ops.group(first).collect();
        for i in places {
            let drawn = self.position.certain.sign_of_any(&self.position.ops, &nodes[i..=i])?;
            if let Some((own, drawn)) = self.germs.sign(&parts[i], &mut self.position)?.zip(drawn) {
                let is_flipped = own * drawn == Sign::Negative;
                return Ok(Some(if is_flipped {
                    parts.iter().map(Ring::negated).collect()
                } else {
                    parts
                }));
            }
        }
        Ok(None)
    }
}
