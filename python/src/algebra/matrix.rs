//! `Matrix`.

use super::Ex;
use crate::binding::prelude::*;

/// A rectangular matrix of expressions. It is a sequence of its rows, and `m[i, j]` is an entry.
///
/// Nested lists, an array of NumPy or a matrix of SymPy will do wherever one is expected. `*` and
/// `@` are both the product of matrices.
///
/// >>> m = Matrix([[1, 2], [3, Symbol("x")]])
/// >>> m.det(), m[1, 0]
/// (x - 6, 3)
#[pyclass(module = "sfscc", frozen, sequence)]
#[derive(Clone)]
pub struct Matrix(pub sfscc::Matrix);

value!(Matrix);
not_an_array!(Matrix);
sympy_twin!(Matrix);
substitutable!(Matrix -> Matrix);
mappable!(Matrix -> Matrix);

argument!(Matrix as "MatrixLike", |object| {
    if let Ok(matrix) = object.cast::<Self>() {
        return Ok(matrix.get().clone());
    }
    if let Ok(text) = object.cast::<PyString>() {
        return Self::parse(text.to_str()?, Default::default());
    }
    let rows = python!(object.py(), "_sympy", "as_rows")?.call1((object,))?;
    let rows = ordered::<Bound<'_, PyAny>>(&rows, "a Matrix, or a list of its rows")?;
    let rows = rows.iter().map(|row| ordered(row, "a row of a matrix").map(Many));
    let rows = Many(rows.collect::<PyResult<Vec<Many<Ex>>>>()?);
    run_plainly(|| sfscc::Matrix::new(rows.pass()))
});

#[derive(FromPyObject)]
enum Index {
    Entry(isize, isize),
    Row(isize),
}

#[pymethods]
impl Matrix {
    #[new]
    fn new(rows: Self) -> Self {
        rows
    }

    /// The rows, from the top.
    fn rows(&self) -> PyResult<Vec<Vec<Ex>>> {
        run_plainly(|| self.0.rows().collect::<Vec<_>>())
    }

    fn __len__(&self) -> usize {
        self.0.shape().0
    }

    fn __iter__(&self) -> PyResult<Typed<Iter<Vec<Ex>>>> {
        iterate(self.rows()?)
    }

    fn __getitem__(&self, py: Python<'_>, index: Index) -> PyResult<Py<PyAny>> {
        let (rows, columns) = self.0.shape();
        let entry = |row, column| Ex(self.0[(row, column)].clone());
        match index {
            Index::Entry(i, j) => entry(place(i, rows)?, place(j, columns)?).into_py_any(py),
            Index::Row(i) => {
                let row = place(i, rows)?;
                (0..columns).map(|column| entry(row, column)).collect::<Vec<_>>().into_py_any(py)
            }
        }
    }

    fn __mul__(&self, other: Operand<Factor>) -> PyResult<Self> {
        match other.0? {
            Factor::Matrix(other) => run(|| &self.0 * &other.0),
            Factor::Scalar(factor) => run(|| &self.0 * &factor.0),
        }
    }
}

enum Factor {
    Matrix(Matrix),
    Scalar(Ex),
}

argument!(Factor as "MatrixFactor", |object| match object.is_instance_of::<Matrix>() {
    true => object.extract().map(Self::Matrix),
    false => object.extract().map(Self::Scalar),
});

operators! { Matrix by run_plainly:
    __add__(m, other: Matrix) -> Matrix = m + other;
    __sub__(m, other: Matrix) -> Matrix = m - other;
    __matmul__(m, other: Matrix) -> Matrix = m * other;
    __rmatmul__(m, other: Matrix) -> Matrix = other * m;
    __rmul__(m, other: Ex) -> Matrix = m * other;
    __neg__(m) -> Matrix = -m;
}

operators! { Matrix by run:
    __truediv__(m, other: Ex) -> Matrix = m / other;
}

constructors! { Matrix:
    /// The square matrix with this diagonal, and zeros elsewhere.
    diagonal(entries: Many<Ex>);
    /// The identity matrix.
    identity(order: usize);
}

properties! { Matrix:
    /// The numbers of rows and of columns.
    shape -> (usize, usize);
}

methods! { Matrix:
    /// The transpose.
    transpose() -> Matrix;
    /// The sum of the diagonal.
    trace() -> Ex;
    /// The determinant, in normal form.
    det() -> Ex;
    /// The rank, for generic values of the symbols.
    rank() -> usize;
    /// The inverse, for generic values of the symbols.
    inverse() -> Matrix;
    /// The matrix with each entry in normal form.
    normal() -> Matrix;
    /// Whether every entry is zero.
    is_zero() -> Verdict;
    /// Text that GiNaC's shell reads with the same value.
    to_ginsh() -> String;
}
