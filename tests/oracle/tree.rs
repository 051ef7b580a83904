//! The oracle's expressions, with a reader and an evaluator of their own.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use num_rational::BigRational;
use sfscc::{Domain, Ex, Symbol};

use crate::number::{Number, PI};

pub type Point = BTreeMap<char, Number>;

#[derive(Clone)]
pub enum Tree {
    Number(BigRational),
    Name(String),
    Call(String, Box<Tree>),
    Operation(char, Box<[Tree; 2]>),
}

/// A symbol's letter gives its domain.
pub fn symbol(name: char) -> Symbol {
    let domain = match name {
        'p' => Domain::Positive,
        's' | 't' => Domain::Signature,
        'u' | 'v' | 'w' | 'z' => Domain::Complex,
        _ => Domain::Real,
    };
    Symbol::with_domain(name.to_string(), domain)
}

impl Tree {
    pub fn read(text: &str) -> Self {
        let compact = text.replace(' ', "");
        let mut reader = Reader(&compact);
        let tree = reader.sum();
        assert!(reader.0.is_empty(), "the oracle cannot read {text}");
        tree
    }

    /// What the library prints.
    pub fn of(x: &impl std::fmt::Display) -> Self {
        Self::read(&format!("{x:#}"))
    }

    /// The same tree, through the library's operators.
    pub fn to_ex(&self) -> sfscc::Result<Ex> {
        match self {
            Self::Number(x) => x.to_string().parse(),
            Self::Name(name) => Ok(match name.as_str() {
                "I" => Ex::i(),
                "Pi" => Ex::pi(),
                _ => symbol(name.parse().unwrap()).into(),
            }),
            Self::Call(name, x) => {
                let function = match name.as_str() {
                    "sqrt" => Ex::sqrt,
                    "abs" => Ex::abs,
                    "chi" => Ex::chi,
                    "exp" => Ex::exp,
                    "log" => Ex::log,
                    "sin" => Ex::sin,
                    "cos" => Ex::cos,
                    "tan" => Ex::tan,
                    "asin" => Ex::asin,
                    "acos" => Ex::acos,
                    "atan" => Ex::atan,
                    "sinh" => Ex::sinh,
                    "cosh" => Ex::cosh,
                    "tanh" => Ex::tanh,
                    "asinh" => Ex::asinh,
                    "acosh" => Ex::acosh,
                    "atanh" => Ex::atanh,
                    "real_part" => Ex::real_part,
                    "imag_part" => Ex::imag_part,
                    _ => panic!("no function {name}"),
                };
                let x = x.to_ex()?;
                sfscc::checked(|| function(&x))
            }
            Self::Operation(operator, operands) => {
                let (a, b) = (operands[0].to_ex()?, operands[1].to_ex()?);
                match operator {
                    '+' => a.checked_add(b),
                    '-' => a.checked_sub(b),
                    '*' => a.checked_mul(b),
                    '/' => a.checked_div(b),
                    _ => a.checked_pow(b),
                }
            }
        }
    }

    /// `None` where the value is undefined, or out of the oracle's range.
    pub fn at(&self, point: &Point) -> Option<Number> {
        match self {
            Self::Number(x) => Some(Number::Exact(x.clone())),
            Self::Name(name) => Some(match name.as_str() {
                "I" => Number::i(),
                "Pi" => PI.clone(),
                _ => point[&name.parse().unwrap()].clone(),
            }),
            Self::Call(name, x) => call(name, x.at(point)?),
            Self::Operation(operator, operands) => {
                let (a, b) = (operands[0].at(point)?, operands[1].at(point)?);
                match operator {
                    '+' => Some(a.plus(&b)),
                    '-' => Some(a.minus(&b)),
                    '*' => Some(a.times(&b)),
                    '/' => Some(a.times(&b.inverse()?)),
                    _ => a.pow(&b),
                }
            }
        }
    }
}

/// The principal branches are those of Kahan's "Branch cuts for complex elementary functions".
fn call(name: &str, z: Number) -> Option<Number> {
    let definition = match name {
        "sqrt" => return Some(z.sqrt()),
        "abs" => return Some(z.abs()),
        "chi" => return Some(if z.sign()? == Ordering::Less { -1 } else { 1 }.into()),
        "exp" => return z.exp(),
        "log" => return z.log(),
        "real_part" => return Some(z.re()),
        "imag_part" => return Some(z.im()),
        "sin" => "sinh(I*z)/I",
        "cos" => "cosh(I*z)",
        "tan" => "sin(z)/cos(z)",
        "sinh" => "(exp(z) - exp(-z))/2",
        "cosh" => "(exp(z) + exp(-z))/2",
        "tanh" => "sinh(z)/cosh(z)",
        "asin" => "asinh(I*z)/I",
        "acos" => "2*log(sqrt((1 + z)/2) + I*sqrt((1 - z)/2))/I",
        "atan" => "atanh(I*z)/I",
        "asinh" => "log(z + sqrt(1 + z^2))",
        "acosh" => "2*log(sqrt((z + 1)/2) + sqrt((z - 1)/2))",
        "atanh" => "(log(1 + z) - log(1 - z))/2",
        _ => panic!("no function {name}"),
    };
    Tree::read(definition).at(&Point::from([('z', z)]))
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn eat(&mut self, choices: &str) -> Option<char> {
        let next = self.0.chars().next().filter(|c| choices.contains(*c))?;
        self.0 = &self.0[1..];
        Some(next)
    }

    fn span(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (span, rest) = self.0.split_at(self.0.find(|c| !belongs(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        span
    }

    fn chain(&mut self, operators: &str, operand: fn(&mut Self) -> Tree) -> Tree {
        let mut tree = operand(self);
        while let Some(operator) = self.eat(operators) {
            tree = Tree::Operation(operator, Box::new([tree, operand(self)]));
        }
        tree
    }

    fn sum(&mut self) -> Tree {
        self.chain("+-", |reader| reader.chain("*/", Self::factor))
    }

    fn factor(&mut self) -> Tree {
        if self.eat("-").is_some() {
            return Tree::Operation('-', Box::new([Tree::read("0"), self.factor()]));
        }
        let base = self.primary();
        match self.eat("^") {
            Some(operator) => Tree::Operation(operator, Box::new([base, self.factor()])),
            None => base,
        }
    }

    fn primary(&mut self) -> Tree {
        let name = self.span(|c| c.is_ascii_alphabetic() || c == '_').to_owned();
        if self.eat("(").is_none() {
            return if name.is_empty() { self.decimal() } else { Tree::Name(name) };
        }
        let inner = self.sum();
        self.eat(")").expect("a closing bracket");
        if name.is_empty() { inner } else { Tree::Call(name, Box::new(inner)) }
    }

    fn decimal(&mut self) -> Tree {
        let mantissa = self.span(|c| c.is_ascii_digit() || c == '.');
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let exponent = self.eat("e").map_or(0, |_| {
            let sign = if self.eat("-").is_some() { -1 } else { 1 };
            sign * self.span(|c| c.is_ascii_digit()).parse::<i32>().unwrap()
        });
        let scale = BigRational::from_integer(10.into()).pow(exponent - fraction.len() as i32);
        Tree::Number([whole, fraction].concat().parse::<BigRational>().unwrap() * scale)
    }
}
