//! What an entry of an archive holds.

use std::fmt;

use crate::algebra::{Equation, Ex, Matrix, Symbol};
use crate::error::{Error, Result};
use crate::geometry::{Cycle, CycleOf, Dimension, Metric};

/// The value of an entry of an [`Archive`](crate::Archive). It prints as what it holds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ArchiveValue {
    /// An expression.
    Expression(Ex),
    /// An equation.
    Equation(Equation),
    /// A matrix.
    Matrix(Matrix),
    /// The cycle metric of a figure of MoebInv. It is written as its matrix.
    Metric(Metric),
    /// A cycle, with its point metric.
    Cycle(Cycle),
}

impl ArchiveValue {
    fn kind(&self) -> &'static str {
        match self {
            Self::Expression(_) => "expression",
            Self::Equation(_) => "equation",
            Self::Matrix(_) => "matrix",
            Self::Metric(_) => "metric",
            Self::Cycle(_) => "cycle",
        }
    }

    pub(super) fn parts(&self) -> Vec<&Ex> {
        match self {
            Self::Expression(x) => vec![x],
            Self::Equation(equation) => equation.sides().into(),
            Self::Matrix(matrix) => matrix.entries().iter().collect(),
            Self::Metric(metric) => metric.parts().iter().collect(),
            Self::Cycle(cycle) => cycle.parts().collect(),
        }
    }

    fn is_not(&self, wanted: &str) -> Error {
        Error::invalid(format!("its kind is {}, not {wanted}", self.kind()))
    }
}

impl fmt::Display for ArchiveValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Expression(x) => x.fmt(f),
            Self::Equation(equation) => equation.fmt(f),
            Self::Matrix(matrix) => matrix.fmt(f),
            Self::Metric(metric) => metric.fmt(f),
            Self::Cycle(cycle) => cycle.fmt(f),
        }
    }
}

macro_rules! conversions {
    ($($variant:ident($type:ty) $kind:literal $(or $other:ident => $convert:path)?;)*) => {$(
        impl From<$type> for ArchiveValue {
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        }

        impl From<&$type> for ArchiveValue {
            fn from(value: &$type) -> Self {
                Self::$variant(value.clone())
            }
        }

        impl TryFrom<ArchiveValue> for $type {
            type Error = Error;

            fn try_from(value: ArchiveValue) -> Result<Self> {
                match value {
                    ArchiveValue::$variant(inner) => Ok(inner),
                    $(ArchiveValue::$other(inner) => $convert(&inner),)?
                    other => Err(other.is_not($kind)),
                }
            }
        }
    )*};
}

conversions! {
    Expression(Ex) "expression";
    Equation(Equation) "equation";
    Matrix(Matrix) "matrix";
    Metric(Metric) "metric" or Matrix => Metric::from_matrix;
}

impl From<&Self> for ArchiveValue {
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

impl From<Symbol> for ArchiveValue {
    fn from(symbol: Symbol) -> Self {
        Self::Expression(symbol.into())
    }
}

impl<D: Dimension> From<CycleOf<D>> for ArchiveValue {
    fn from(cycle: CycleOf<D>) -> Self {
        Self::from(&cycle)
    }
}

impl<D: Dimension> From<&CycleOf<D>> for ArchiveValue {
    fn from(cycle: &CycleOf<D>) -> Self {
        Self::Cycle(cycle.of_any_dimension())
    }
}

impl<D: Dimension> TryFrom<ArchiveValue> for CycleOf<D> {
    type Error = Error;

    fn try_from(value: ArchiveValue) -> Result<Self> {
        match value {
            ArchiveValue::Cycle(cycle) => {
                Self::new(cycle.k(), cycle.l(), cycle.m(), cycle.metric())
            }
            other => Err(other.is_not("cycle")),
        }
    }
}
