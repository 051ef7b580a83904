//! The library's plain enums as those of `_enums.py`.

use super::prelude::*;

/// An enum of the library that has a twin in Python.
pub trait Twin: Copy + PartialEq + std::fmt::Debug + 'static {
    const NAME: &str;
    /// Each variant, with the name of its member in Python.
    const MEMBERS: &[(Self, &str)];

    fn class(py: Python<'_>) -> PyResult<&Bound<'_, PyAny>>;
}

/// A member of such an enum. As an argument, its value will do, such as `"positive"`.
#[derive(Clone, Copy)]
pub struct Member<T>(pub T);

pub type Verdict = Member<sfscc::Verdict>;

impl<'py, T: Twin> IntoPyObject<'py> for Member<T> {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr = hint!("_enums", T::NAME);

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let found = T::MEMBERS.iter().find(|(variant, _)| *variant == self.0);
        let missing = || internal(format!("{} has no {:?}", T::NAME, self.0));
        T::class(py)?.getattr(found.ok_or_else(missing)?.1)
    }
}

impl<'a, 'py, T: Twin> FromPyObject<'a, 'py> for Member<T> {
    type Error = PyErr;
    const INPUT_TYPE: PyStaticExpr = PyStaticExpr::BinOp {
        left: &hint!("_enums", T::NAME),
        op: pyo3::inspect::PyStaticOperator::BitOr,
        right: &pyo3::type_hint_identifier!("builtins", "str"),
    };

    fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        let name = T::class(object.py())?.call1((object,))?.getattr("name")?.to_string();
        let found = T::MEMBERS.iter().find(|(_, member)| *member == name);
        found.map(|(variant, _)| Self(*variant)).ok_or_else(|| wrong_type(T::NAME, &object))
    }
}

impl<T: Twin> Pass for Member<T> {
    type Passed<'a> = T;

    fn pass(&self) -> T {
        self.0
    }
}

impl Wrap<Verdict> for Option<bool> {
    fn wrap(self) -> sfscc::Result<Verdict> {
        Ok(Member(match self {
            Some(true) => sfscc::Verdict::True,
            Some(false) => sfscc::Verdict::False,
            None => sfscc::Verdict::Undecided,
        }))
    }
}

macro_rules! twins {
    ($($name:ident { $($variant:ident $member:ident),* })*) => {$(
        impl Twin for sfscc::$name {
            const NAME: &str = stringify!($name);
            const MEMBERS: &[(Self, &str)] = &[$((Self::$variant, stringify!($member))),*];

            fn class(py: Python<'_>) -> PyResult<&Bound<'_, PyAny>> {
                python!(py, "_enums", Self::NAME)
            }
        }

        impl Wrap<Member<Self>> for sfscc::$name {
            fn wrap(self) -> sfscc::Result<Member<Self>> {
                Ok(Member(self))
            }
        }
    )*};
}

twins! {
    Verdict { True TRUE, False FALSE, Undecided UNDECIDED }
    Sign { Negative NEGATIVE, Zero ZERO, Positive POSITIVE }
    Domain { Real REAL, Positive POSITIVE, Complex COMPLEX, Signature SIGNATURE }
    CycleKind {
        Circle CIRCLE, Parabola PARABOLA, Hyperbola HYPERBOLA, Line LINE, Point POINT,
        LightCone LIGHT_CONE, ParallelLines PARALLEL_LINES, DoubleLine DOUBLE_LINE,
        Imaginary IMAGINARY, Infinity INFINITY
    }
    MoebiusKind {
        Identity IDENTITY, Elliptic ELLIPTIC, Parabolic PARABOLIC, Hyperbolic HYPERBOLIC,
        Loxodromic LOXODROMIC
    }
    Anchor {
        Center CENTER, North NORTH, NorthEast NORTH_EAST, East EAST, SouthEast SOUTH_EAST,
        South SOUTH, SouthWest SOUTH_WEST, West WEST, NorthWest NORTH_WEST
    }
}
