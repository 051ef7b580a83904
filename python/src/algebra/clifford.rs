//! `Clifford` and `CliffordMatrix`.

use super::{Ex, Matrix};
use crate::binding::prelude::*;

/// An element of the Clifford algebra of a symmetric form `B`: `e_i*e_j + e_j*e_i = 2*B_ij`.
///
/// A scalar belongs to every algebra, and will do wherever an element is expected.
///
/// >>> e0, e1 = (Metric.plane(-1).clifford_unit(i) for i in range(2))
/// >>> ((e0 * e1) * (e0 * e1)).to_scalar()
/// -1
#[pyclass(module = "sfscc", frozen)]
#[derive(Clone)]
pub struct Clifford(pub sfscc::Clifford);

wraps!(Clifford);
comparable!(Clifford);
printable!(Clifford);
substitutable!(Clifford -> Clifford);

argument!(Clifford as "CliffordLike", |object| match object.cast::<Self>() {
    Ok(element) => Ok(element.get().clone()),
    Err(_) => {
        let scalar = object.extract::<Ex>()?.0;
        run_plainly(|| sfscc::Clifford::from(&scalar))
    }
});

#[pymethods]
impl Clifford {
    #[new]
    #[pyo3(signature = (scalar, /))]
    fn new(scalar: Self) -> Self {
        scalar
    }

    /// Each product of units, as its increasing indices, with its coefficient.
    fn terms(&self) -> PyResult<Vec<(Vec<usize>, Ex)>> {
        run_plainly(|| self.0.terms().collect::<Vec<_>>())
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
        let rebuild = python!(py, "_calls", "clifford_of")?.clone().unbind();
        Ok((rebuild, (self.form()?, self.terms()?).into_py_any(py)?))
    }
}

operators! { Clifford by run:
    __add__(x, other: Clifford) -> Clifford = x + other;
    __radd__(x, other: Clifford) -> Clifford = other + x;
    __sub__(x, other: Clifford) -> Clifford = x - other;
    __rsub__(x, other: Clifford) -> Clifford = other - x;
    __mul__(x, other: Clifford) -> Clifford = x * other;
    __rmul__(x, other: Clifford) -> Clifford = other * x;
    __neg__(x) -> Clifford = -x;
}

constructors! { Clifford:
    /// The unit `e_index` of a symmetric form.
    unit(form: Matrix, index: usize);
    /// The vector `sum(x_i*e_i)` of a symmetric form.
    vector(form: Matrix, components: Many<Ex>);
}

properties! { Clifford:
    /// The form of its algebra, or `None` for a scalar that belongs to none.
    form -> Option<Matrix>;
}

methods! { Clifford:
    /// The automorphism that negates each unit.
    grade_involution() -> Clifford;
    /// The anti-automorphism that reverses each product of units.
    reverse() -> Clifford;
    /// The Clifford conjugate: both involutions.
    conjugate() -> Clifford;
    /// The part of grade 0.
    scalar_part() -> Ex;
    /// The product with its conjugate, which must be a scalar.
    norm_squared() -> Ex;
    /// The inverse, for generic values of the symbols.
    inverse() -> Clifford;
    /// The exponential of a scalar plus an element whose square is a scalar.
    exp() -> Clifford;
    /// The element as a scalar.
    to_scalar() -> Ex;
    /// The components of a vector.
    to_components() -> Vec<Ex>;
    /// Whether it is zero.
    is_zero() -> Verdict;
}

/// The matrix `[[a, b], [c, d]]` of Clifford numbers: a cycle, or a Möbius map.
///
/// >>> matrix = Cycle2D.circle((0, 0), 2).to_matrix()
/// >>> (matrix * matrix).trace().to_scalar()
/// -8
#[pyclass(module = "sfscc", frozen, from_py_object)]
#[derive(Clone)]
pub struct CliffordMatrix(pub sfscc::CliffordMatrix);

wraps!(CliffordMatrix);
comparable!(CliffordMatrix);
printable!(CliffordMatrix);
substitutable!(CliffordMatrix -> CliffordMatrix);

#[pymethods]
impl CliffordMatrix {
    #[new]
    fn new(a: Clifford, b: Clifford, c: Clifford, d: Clifford) -> PyResult<Self> {
        run_plainly(|| sfscc::CliffordMatrix::new(&a.0, &b.0, &c.0, &d.0))
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
        constructed::<Self>(py, self.entries()?)
    }
}

operators! { CliffordMatrix by run:
    __add__(m, other: CliffordMatrix) -> CliffordMatrix = m + other;
    __sub__(m, other: CliffordMatrix) -> CliffordMatrix = m - other;
    __mul__(m, other: CliffordMatrix) -> CliffordMatrix = m * other;
    __matmul__(m, other: CliffordMatrix) -> CliffordMatrix = m * other;
}

properties! { CliffordMatrix:
    /// `(a, b, c, d)`.
    entries -> (Clifford, Clifford, Clifford, Clifford);
}

methods! { CliffordMatrix:
    /// `a + d`.
    trace() -> Clifford;
    /// For the matrix of a Möbius map, the inverse up to a scalar.
    adjugate() -> CliffordMatrix;
    /// `(a*x + b)*(c*x + d)^(-1)`.
    moebius_map(x: Clifford) -> Clifford;
    /// Whether every entry is zero.
    is_zero() -> Verdict;
}
