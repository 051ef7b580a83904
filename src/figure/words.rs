//! The words of a [`Figure`], as typed Rust calls.
//!
//! Each function has the name and the arguments that its word has in the
//! [text](crate::manual::words), and gives a [`Term`]: that text, with its kind in its type. So a
//! point cannot be passed for a cycle. The words of space are in [`space`].
//!
//! ```
//! use sfscc::words::*;
//! use sfscc::{Figure, Metric, Verdict};
//!
//! // Simson's line.
//! let mut figure = Figure::new(&Metric::euclidean(2))?;
//! let a = figure.step("A", point(0, 0))?;
//! let b = figure.step("B", point(6, 0))?;
//! let c = figure.step("C", point(1, 4))?;
//! let p = figure.step("P", point_on(circle(&a, &b, &c)).near((5, 4)))?;
//! figure.claim(collinear([line(&a, &b), line(&b, &c), line(&c, &a)].map(|side| foot(&p, side))))?;
//!
//! assert_eq!(figure.prove()[0].verdict(), Verdict::True);
//! assert!(figure.to_string().contains("P = point_on(circle(A, B, C)) near (5, 4)"));
//! # Ok::<(), sfscc::Error>(())
//! ```

use std::borrow::Borrow;
use std::fmt;
use std::marker::PhantomData;
use std::ops::{Add, Div, Mul, Neg, Sub};

use self::sealed::{Sealed, Text};
use super::language::table::with_words;
use super::model::Figure;
use crate::algebra::{Ex, spelling};
use crate::checked::checked;
use crate::error::{Error, Result};
use crate::geometry::{CycleOf, Dimension, Vector};

/// What a [`Term`] is, or what a word takes. These types have no values.
pub mod kind {
    macro_rules! kinds {
        ($($(#[$doc:meta])* $name:ident),*) => {$($(#[$doc])* #[derive(Clone, Copy, Debug)] pub enum $name {})*};
    }

    kinds!(
        /// A point. A tuple or a [`Vector`](crate::Vector) of numbers is a fixed one.
        Point,
        /// A cycle. One of the library's own is a fixed one.
        Cycle,
        /// A number. An integer, a float or an [`Ex`](crate::Ex) is a fixed one.
        Number,
        /// An angle.
        Angle,
        /// A condition on an unknown cycle.
        Condition,
        /// Something to prove.
        Claim,
        /// A point or a number.
        PointOrNumber,
        /// A tuple, an array or a list of points.
        Points,
        /// A tuple, an array or a list of cycles.
        Cycles,
        /// A tuple, an array or a list of conditions.
        Conditions
    );
}

mod sealed {
    /// Text with the precedence of its outermost operator. An error waits until it is added.
    #[derive(Clone, Debug)]
    pub struct Text(pub(super) crate::error::Result<String>, pub(super) u8);

    pub trait Sealed<K> {
        fn text(self) -> Text;
    }

    pub trait IsValue {}
    pub trait HasSolutions: IsValue {}
}

/// Precedences. Text of a lower one gets brackets as an operand.
const CHOICE: u8 = 0;
const SUM: u8 = 1;
const PRODUCT: u8 = 2;
const POWER: u8 = 3;
const ATOM: u8 = 4;

impl Text {
    fn joined(opening: &str, parts: impl IntoIterator<Item = Self>, closing: &str) -> Self {
        let parts: Result<Vec<_>> = parts.into_iter().map(|part| part.operand(SUM)).collect();
        Self(parts.map(|parts| format!("{opening}{}{closing}", parts.join(", "))), ATOM)
    }

    fn call(word: &str, arguments: Vec<Self>) -> Self {
        if arguments.is_empty() {
            Self(Ok(word.into()), ATOM)
        } else {
            Self::joined(&format!("{word}("), arguments, ")")
        }
    }

    fn operand(self, least: u8) -> Result<String> {
        let Self(text, precedence) = self;
        match precedence {
            CHOICE if least > CHOICE => {
                Err(Error::invalid(format!("`{}` needs a step of its own", text?)))
            }
            _ if precedence < least => Ok(format!("({})", text?)),
            _ => text,
        }
    }

    fn infix(self, operator: &str, other: Self, precedence: u8) -> Self {
        let left = self.operand(if precedence == POWER { ATOM } else { precedence });
        Self(
            left.and_then(|left| Ok(format!("{left}{operator}{}", other.operand(precedence + 1)?))),
            precedence,
        )
    }

    fn of_number(x: impl Into<Ex>) -> Self {
        let text = checked(|| x.into()).and_then(|x| super::moving::number_text(&x));
        let is_plain =
            text.as_ref().is_ok_and(|text| text.chars().all(|c| c.is_ascii_digit() || c == '.'));
        Self(text, if is_plain { ATOM } else { SUM })
    }
}

/// A value of a figure, or a condition or a claim, as it is written there.
#[must_use = "a term does nothing until it is added to a figure"]
pub struct Term<K>(Text, PhantomData<K>);

/// What a word takes where it wants the [`kind`] `K`: a [`Term`], a reference to one, or plain data.
pub trait Argument<K>: Sealed<K> {}

impl<K, T: Sealed<K>> Argument<K> for T {}

/// The kinds that a step can have: points, cycles, numbers and angles.
pub trait ValueKind: sealed::IsValue {}

/// The kinds among which a step can choose, and which have mirror images: points and cycles.
pub trait ShapeKind: ValueKind + sealed::HasSolutions {}

macro_rules! implement {
    ($($trait:path),* => $kinds:tt) => {$(implement!(@one $trait, $kinds);)*};
    (@one $trait:path, [$($kind:ident),*]) => {$(impl $trait for kind::$kind {})*};
}
implement!(ValueKind, sealed::IsValue => [Point, Cycle, Number, Angle]);
implement!(ShapeKind, sealed::HasSolutions => [Point, Cycle]);

impl<K> Term<K> {
    fn new(text: Text) -> Self {
        Self(text, PhantomData)
    }

    /// Plain data as a term: a fixed number, point or cycle.
    ///
    /// ```
    /// use sfscc::words::{Term, distance, kind};
    ///
    /// let inverse = Term::<kind::Number>::of(1) / distance((0, 0), (3, 4));
    /// assert_eq!(inverse.to_string(), "1/distance((0, 0), (3, 4))");
    /// ```
    pub fn of(data: impl Argument<K>) -> Self {
        Self::new(data.text())
    }

    /// A name that the figure has, or any other text of this kind, such as a call of a word that
    /// the figure defines. It is checked when it is added.
    pub fn text(text: &str) -> Self {
        let is_one_line = !text.contains(['\n', '\r', '#']);
        let refusal = || Error::invalid(format!("{text:?} is not one value"));
        Self::new(Text(
            is_one_line.then(|| text.into()).ok_or_else(refusal),
            if spelling::is_word(text) { ATOM } else { SUM },
        ))
    }
}

impl<K: ValueKind> Term<K> {
    /// The claim `self == other`.
    pub fn equals(&self, other: impl Argument<K>) -> Term<kind::Claim> {
        let sides = self
            .0
            .clone()
            .operand(SUM)
            .and_then(|left| Ok(format!("{left} == {}", other.text().operand(SUM)?)));
        Term::new(Text(sides, SUM))
    }
}

impl<K: ShapeKind> Term<K> {
    /// Of the solutions, the nearest point, or the cycle that passes nearest.
    pub fn near(self, point: impl Argument<kind::Point>) -> Self {
        Self::new(self.0.infix(" near ", point.text(), CHOICE))
    }

    /// Of the solutions, not this one.
    pub fn other_than(self, other: impl Argument<K>) -> Self {
        Self::new(self.0.infix(" other_than ", other.text(), CHOICE))
    }
}

impl Term<kind::Number> {
    /// The number to a constant power.
    pub fn pow(&self, exponent: impl Argument<kind::Number>) -> Self {
        Self::new(self.0.clone().infix("^", exponent.text(), POWER))
    }
}

impl<K> Clone for Term<K> {
    fn clone(&self) -> Self {
        Self::new(self.0.clone())
    }
}

/// The text, or `?` for a term that has none.
impl<K> fmt::Display for Term<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.0.as_deref().unwrap_or("?"))
    }
}

impl<K> fmt::Debug for Term<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

macro_rules! arguments {
    ($([$($generics:tt)*] $type:ty => $($kind:ty),+: |$x:ident| $text:expr;)*) => {
        $(arguments!(@kinds [$($generics)*] $type, $x, $text, $($kind),+);)*
    };
    (@kinds $generics:tt $type:ty, $x:ident, $text:expr, $($kind:ty),+) => {
        $(arguments!(@one $generics $type, $x, $text, $kind);)+
    };
    (@one [$($generics:tt)*] $type:ty, $x:ident, $text:expr, $kind:ty) => {
        impl<$($generics)*> Sealed<$kind> for $type {
            fn text(self) -> Text {
                let $x = self;
                $text
            }
        }
    };
}

arguments! {
    [K] Term<K> => K: |term| term.0;
    [K] &Term<K> => K: |term| term.0.clone();
    [] Term<kind::Point> => kind::PointOrNumber: |term| term.0;
    [] &Term<kind::Point> => kind::PointOrNumber: |term| term.0.clone();
    [] Term<kind::Number> => kind::PointOrNumber: |term| term.0;
    [] &Term<kind::Number> => kind::PointOrNumber: |term| term.0.clone();
    [] i32 => kind::Number, kind::PointOrNumber: |x| Text::of_number(x);
    [] i64 => kind::Number, kind::PointOrNumber: |x| Text::of_number(x);
    [] f64 => kind::Number, kind::PointOrNumber: |x| Text::of_number(x);
    [] Ex => kind::Number, kind::PointOrNumber: |x| Text::of_number(x);
    [] &Ex => kind::Number, kind::PointOrNumber: |x| Text::of_number(x);
    [] Vector => kind::Point, kind::PointOrNumber: |x| Text::joined("(", x.parts().map(Text::of_number), ")");
    [] &Vector => kind::Point, kind::PointOrNumber: |x| Text::joined("(", x.parts().map(Text::of_number), ")");
    [X: Argument<kind::Number>, Y: Argument<kind::Number>] (X, Y) => kind::Point, kind::PointOrNumber:
        |p| Text::joined("(", [p.0.text(), p.1.text()], ")");
    [X: Argument<kind::Number>, Y: Argument<kind::Number>, Z: Argument<kind::Number>] (X, Y, Z) => kind::Point, kind::PointOrNumber:
        |p| Text::joined("(", [p.0.text(), p.1.text(), p.2.text()], ")");
    [D: Dimension] &CycleOf<D> => kind::Cycle: |c| {
        let l = Text::joined("[", c.l().parts().map(Text::of_number), "]");
        Text::joined("(", [Text::of_number(c.k()), l, Text::of_number(c.m())], ")")
    };
}

macro_rules! lists {
    ($($list:ident of $item:ident),*) => {$(
        arguments! {
            [T: Argument<kind::$item>, const N: usize] [T; N] => kind::$list: |all| Text::joined("", all.map(T::text), "");
            [T: Argument<kind::$item>] Vec<T> => kind::$list: |all| Text::joined("", all.into_iter().map(T::text), "");
            [] &[Term<kind::$item>] => kind::$list: |all| Text::joined("", all.iter().map(|term| term.0.clone()), "");
        }
        lists!(@tuples $list, $item, (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4) (A 0, B 1, C 2, D 3, E 4, F 5));
    )*};
    (@tuples $list:ident, $item:ident, $(($($type:ident $place:tt),*))*) => {
        arguments! {$(
            [$($type: Argument<kind::$item>),*] ($($type),*) => kind::$list: |all| Text::joined("", [$(all.$place.text()),*], "");
        )*}
    };
}
lists!(Points of Point, Cycles of Cycle, Conditions of Condition);

macro_rules! operators {
    ($($trait:ident $method:ident $mark:literal $precedence:ident: $($left:ident $right:ident),*;)*) => {$($(
        operators!(@one $trait $method $mark $precedence, Term<kind::$left>, $left $right);
        operators!(@one $trait $method $mark $precedence, &Term<kind::$left>, $left $right);
    )*)*};
    (@one $trait:ident $method:ident $mark:literal $precedence:ident, $type:ty, $left:ident $right:ident) => {
        impl<T: Argument<kind::$right>> $trait<T> for $type {
            type Output = Term<kind::$left>;

            fn $method(self, other: T) -> Self::Output {
                Term::new(Sealed::<kind::$left>::text(self).infix($mark, other.text(), $precedence))
            }
        }
    };
}

operators! {
    Add add " + " SUM: Number Number, Angle Angle;
    Sub sub " - " SUM: Number Number, Angle Angle;
    Mul mul "*" PRODUCT: Number Number, Angle Number;
    Div div "/" PRODUCT: Number Number;
}

macro_rules! negation {
    ($($type:ty => $kind:ident),*) => {$(
        impl Neg for $type {
            type Output = Term<kind::$kind>;

            fn neg(self) -> Self::Output {
                Term::new(Text(Sealed::<kind::$kind>::text(self).operand(PRODUCT).map(|text| format!("-{text}")), SUM))
            }
        }
    )*};
}
negation!(Term<kind::Number> => Number, &Term<kind::Number> => Number, Term<kind::Angle> => Angle, &Term<kind::Angle> => Angle);

macro_rules! functions {
    ($($(#[$doc:meta])* $word:ident $name:ident($($slot:ident: $kind:ident),*) -> $result:ident;)*) => {$(
        $(#[$doc])*
        pub fn $name($($slot: impl Argument<kind::$kind>),*) -> Term<kind::$result> {
            Term::new(Text::call(stringify!($name), vec![$($slot.text()),*]))
        }
    )*};
}

macro_rules! all_functions {
    ({$($any:tt)*} {$($plane:tt)*} {$($space:tt)*}) => {
        functions!($($any)* $($plane)*);

        /// The words that only space has, or that take more arguments there.
        pub mod space {
            use super::{Argument, Term, Text, kind};

            functions!($($space)*);
        }
    };
}
with_words!(all_functions);

functions! {
    /// The common point of the medians.
    Derived centroid(a: Point, b: Point, c: Point) -> Point;
    /// The centre of the circle through three points.
    Derived circumcenter(a: Point, b: Point, c: Point) -> Point;
    /// The line through `a` that is perpendicular to `bc`.
    Derived altitude(a: Point, b: Point, c: Point) -> Cycle;
    /// The common point of the altitudes.
    Derived orthocenter(a: Point, b: Point, c: Point) -> Point;
    /// The circle through the midpoints of the sides.
    Derived nine_point_circle(a: Point, b: Point, c: Point) -> Cycle;
    /// The outer bisector of the angle at `b`.
    Derived outer_bisector(a: Point, b: Point, c: Point) -> Cycle;
    /// The common point of the inner bisectors.
    Derived incenter(a: Point, b: Point, c: Point) -> Point;
    /// The circle inside the triangle that touches its sides.
    Derived incircle(a: Point, b: Point, c: Point) -> Cycle;
    /// The centre of the excircle opposite `a`.
    Derived excenter(a: Point, b: Point, c: Point) -> Point;
    /// The circle opposite `a` that touches the three sides or their extensions.
    Derived excircle(a: Point, b: Point, c: Point) -> Cycle;
    /// The cycle through two points that is orthogonal to the absolute: a line of Lobachevsky's
    /// plane. The points may lie on the absolute.
    Derived geodesic(a: Point, b: Point, absolute: Cycle) -> Cycle;
}

/// The mirror image of a point or a cycle. In a curved mirror it is the inverse.
pub fn reflect<K: ShapeKind>(
    x: impl Borrow<Term<K>>,
    mirror: impl Argument<kind::Cycle>,
) -> Term<K> {
    Term::new(Text::call("reflect", vec![x.borrow().0.clone(), mirror.text()]))
}

/// The cycle meets a linear equation in its coefficients `k`, `l`, `n`, `m`, such as `"m == 2*k"`.
/// In space they are `k`, `l1`, `l2`, `l3`, `m`.
pub fn satisfying(equation: &str) -> Term<kind::Condition> {
    Term::new(Text::call("satisfying", vec![Term::<kind::Number>::text(equation).0]))
}

impl Figure {
    /// Adds the step `name = value`, and gives the name for later steps to use.
    ///
    /// # Errors
    ///
    /// If the name is taken or is not a word, and as for [`extend`](Self::extend).
    pub fn step<K: ValueKind>(&mut self, name: &str, value: Term<K>) -> Result<Term<K>> {
        if !spelling::is_word(name) {
            return Err(Error::invalid(format!(
                "{name:?} is not a name: it needs a letter, and then letters, digits or primes"
            )));
        }
        self.extend(&format!("{name} = {}", value.0.0?)).map(|_| Term::text(name))
    }

    /// Adds a claim.
    ///
    /// # Errors
    ///
    /// As for [`extend`](Self::extend).
    pub fn claim(&mut self, claim: Term<kind::Claim>) -> Result<&mut Self> {
        self.extend(&format!("claim {}", claim.0.0?))
    }
}
