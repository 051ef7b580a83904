//! Exact proofs about *cycles* (circles, parabolas, hyperbolas, spheres) under Möbius maps.
//!
//! This is V. V. Kisil's Schwerdtfeger–Fillmore–Springer–Cnops construction (arXiv cs.MS/0512073)
//! on the GiNaC library, which must be installed. A question that cannot be settled gets `None`
//! or an error, never a guess.
//!
//! # A first theorem
//!
//! A cycle that is orthogonal to a circle contains, with each point, its inverse in that circle.
//!
//! ```
//! use sfscc::{Cycle2D, symbols};
//!
//! let [u, v, x, y, r] = symbols(["u", "v", "x", "y", "r"]);
//! let mirror = Cycle2D::circle((x, y), r)?;
//! let generic: Cycle2D = "(k, [l, n], m)".parse()?;
//! let cycle = generic.subject_to([generic.passing((u, v))?, generic.orthogonality(&mirror)?])?;
//! assert_eq!(cycle.passing(mirror.invert((u, v))?)?.holds(), Some(true));
//! # Ok::<(), sfscc::Error>(())
//! ```
//!
//! # Where things are
//!
//! | For | See |
//! |---|---|
//! | Theorems from a construction | [`Figure`], [`words`], [`Proof`], [`Value`] |
//! | Cycles | [`CycleOf`], as [`Cycle2D`] or [`Cycle`]; [`Metric`], [`Vector`], [`Signs`] |
//! | Cycles from conditions | [`Construction`], [`Solutions`] |
//! | Maps and groups | [`Moebius`], [`Sl2`], [`Point`], [`Group`] |
//! | Pieces and regions | [`Segment`], [`Disc`], [`Polygon`], [`Circle3D`] |
//! | Other measures | [`Lobachevsky`], [`Length`] |
//! | Drawing | [`Picture`], [`Picture3D`], [`Style`], [`Label`] |
//! | Algebra | [`Ex`], [`Symbol`], [`Equation`], [`lsolve`], [`Matrix`], [`Series`], [`Clifford`] |
//! | Assumptions, counterexamples | [`Hypotheses`], [`Decision`] |
//! | Failure, and stopping long work | [`Error`], [`checked`], [`Budget`] |
//! | [GiNaC](manual::ginac) and other systems | [`Archive`], [`with_ginac`], [`Tree`] |
//! | A tutorial, conventions, formats and limits | the [`manual`] |
//!
//! # Features
//!
//! Three are on by default: `png` for `Picture::to_png`, `serde` for [storage](manual::storage), and
//! `cli` for the [`sfscc` program](manual::program), which a library does not need.
//!
//! `flint` sends large polynomials to the FLINT library, which must then be installed. The answers
//! are the same, and come [far sooner](manual::performance).
//!
//! # Threads
//!
//! All types are `Send + Sync`. GiNaC is not thread-safe, so calls into it take turns under one
//! lock: independent computations scale by process. Your own GiNaC code must take that lock too,
//! through [`with_ginac`].

mod algebra;
mod budget;
mod checked;
mod construct;
mod draw;
mod error;
mod ffi;
mod figure;
mod files;
mod geometry;
mod ginac;
mod limits;
#[cfg(any(doc, doctest))]
pub mod manual;
mod markup;
mod memory;
mod stop;
#[cfg(feature = "serde")]
mod storage;

pub use algebra::{
    Approach, Clifford, CliffordMatrix, Decimal, Decision, Domain, Equation, Ex, Family,
    Hypotheses, Matrix, Series, Sign, Solutions, Substitution, Symbol, Tree, Verdict, lsolve,
    symbols,
};
pub use budget::Budget;
pub use checked::checked;
pub use construct::Construction;
pub use draw::{Anchor, Arc, Color, Drawable, Label, Picture, Picture3D, Style, Viewpoint};
pub use error::{Error, ErrorKind, Result};
pub use figure::{Counterexample, Figure, Proof, Value, words};
pub use geometry::{
    AnyDimension, Circle3D, Curve, Cycle, Cycle2D, CycleKind, CycleOf, Dimension, Disc, FloatOrbit,
    FloatShape, Group, Length, Lobachevsky, Mappable, Metric, Moebius, MoebiusKind, Orbit, Planar,
    Point, Polygon, Segment, SeriesOf, Signs, Sl2, Transformation, Vector,
};
pub use ginac::{Archive, ArchiveValue, with_ginac};
