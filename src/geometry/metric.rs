//! Symmetric bilinear forms.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::vector::Vector;
use crate::algebra::text::{Doc, Numbers, Parser, Read, Show, read, show};
use crate::algebra::{
    Algebra, Assignment, Clifford, Domain, Ex, Matrix, Substitution, Symbol, Vanishing,
    all_zero_on, has_equations, without_hypotheses,
};
use crate::checked::{Placeholder, attempt, or_fail};
use crate::error::{Error, Result};
use crate::limits;
use crate::memory::Kept;

/// A symmetric bilinear form. It may be degenerate, non-diagonal or symbolic.
///
/// The sign is that of the paper's Clifford algebras: the Euclidean metric is `diag(-1, ..., -1)`.
///
/// ```
/// use sfscc::{Metric, Symbol};
///
/// assert_eq!(Metric::plane(-1), Metric::euclidean(2));
/// let any_plane = Metric::plane(Symbol::signature("sigma"));
/// assert_eq!(any_plane.to_string(), "diag(-1, sigma) where sigma: signature");
/// ```
#[derive(Clone)]
#[must_use]
pub struct Metric(Arc<Shared>);

struct Shared {
    form: Form,
    /// `None` inside means that the metric is its own dual.
    dual: Kept<Option<Metric>>,
    algebra: Kept<Arc<Algebra>>,
}

/// Entries are in normal form.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Form {
    Diagonal(Vec<Ex>),
    /// Some entry off the diagonal is not zero.
    Full(Matrix),
    /// In unspecified dimension: Euclidean, or a named form or its inverse.
    Abstract(Option<(String, bool)>),
}

impl Metric {
    fn new(form: Form) -> Self {
        Self(Arc::new(Shared { form, dual: Kept::new(), algebra: Kept::new() }))
    }

    /// `diag(-1, sigma)`: the elliptic, parabolic or hyperbolic plane for `sigma` = -1, 0, 1.
    ///
    /// # Panics
    ///
    /// If `sigma` is past a limit. [`diagonal`](Self::diagonal) returns the error.
    #[track_caller]
    pub fn plane(sigma: impl Into<Ex>) -> Self {
        Self::new(Form::Diagonal(vec![Ex::from(-1), sigma.into().normal()]))
    }

    /// The Euclidean space of the given dimension.
    ///
    /// # Panics
    ///
    /// Where [`checked_euclidean`](Self::checked_euclidean) fails.
    #[track_caller]
    pub fn euclidean(dimension: usize) -> Self {
        or_fail(Self::checked_euclidean(dimension), Self::placeholder)
    }

    /// [`euclidean`](Self::euclidean) with an error in place of the panic.
    ///
    /// # Errors
    ///
    /// If the dimension is 0 or past the limit.
    pub fn checked_euclidean(dimension: usize) -> Result<Self> {
        check_dimension(dimension)
            .map(|()| Self::new(Form::Diagonal(vec![Ex::from(-1); dimension])))
    }

    /// The Euclidean space of unspecified dimension, whose vectors are [named](Vector::named).
    pub fn euclidean_any() -> Self {
        Self::new(Form::Abstract(None))
    }

    /// A generic non-degenerate form on a space of unspecified dimension.
    pub fn named(name: impl AsRef<str>) -> Self {
        Self::new(Form::Abstract(Some((Symbol::spelling(name.as_ref()), false))))
    }

    /// The diagonal form with these entries.
    ///
    /// # Errors
    ///
    /// If there are none, or more than the limit.
    pub fn diagonal(entries: impl Into<Vector>) -> Result<Self> {
        attempt(|| {
            let entries = entries.into();
            check_dimension(entries.components()?.len())?;
            Ok(Self::new(Form::Diagonal(entries.parts().map(Ex::normal).collect())))
        })
    }

    /// The form with this matrix.
    ///
    /// # Errors
    ///
    /// If the matrix is not symmetric or is past the limit, or it cannot be decided which entries
    /// are zero.
    pub fn from_matrix(matrix: &Matrix) -> Result<Self> {
        let n = matrix.order()?;
        check_dimension(n)?;
        matrix.check_symmetric()?;
        for (i, j) in (0..n).flat_map(|i| (0..i).map(move |j| (i, j))) {
            if !matrix[(j, i)].decide_zero()? {
                return Matrix::from_fn(n, n, |i, j| matrix[(i.min(j), i.max(j))].normal())
                    .map(|full| Self::new(Form::Full(full)));
            }
        }
        Self::diagonal((0..n).map(|i| &matrix[(i, i)]).collect::<Vector>())
    }

    /// The dimension, or `None` if it is unspecified.
    #[must_use]
    pub fn dimension(&self) -> Option<usize> {
        match &self.0.form {
            Form::Diagonal(entries) => Some(entries.len()),
            Form::Full(matrix) => Some(matrix.shape().0),
            Form::Abstract(_) => None,
        }
    }

    /// The dimension, for what needs components.
    pub(crate) fn order(&self) -> Result<usize> {
        self.dimension().ok_or_else(|| {
            Error::invalid(format!(
                "this needs components, but the dimension of {} is unspecified",
                self.brief()
            ))
        })
    }

    /// The matrix of the form.
    ///
    /// # Errors
    ///
    /// If the dimension is unspecified.
    pub fn to_matrix(&self) -> Result<Matrix> {
        Matrix::from_fn(self.order()?, self.order()?, |i, j| self.entry(i, j))
    }

    /// Zero outside the matrix.
    pub(crate) fn entry(&self, i: usize, j: usize) -> Ex {
        match &self.0.form {
            Form::Diagonal(entries) if i == j => entries.get(i),
            Form::Full(matrix) => matrix.get(i, j),
            _ => None,
        }
        .cloned()
        .unwrap_or_default()
    }

    pub(crate) fn as_diagonal(&self) -> Option<&[Ex]> {
        match &self.0.form {
            Form::Diagonal(entries) => Some(entries),
            _ => None,
        }
    }

    /// The `sigma` of `diag(-1, sigma)`, for something that is defined in those planes only.
    pub(crate) fn sigma(&self, thing: &str) -> Result<&Ex> {
        match self.as_diagonal() {
            Some([first, sigma]) if *first == Ex::from(-1) => Ok(sigma),
            _ => Err(Error::invalid(format!(
                "{thing} needs a metric diag(-1, sigma), not {}",
                self.brief()
            ))),
        }
    }

    /// Fails unless this is the Euclidean plane.
    pub(crate) fn check_elliptic(&self, thing: &str) -> Result<()> {
        if self.is_euclidean() && self.dimension() == Some(2) {
            return Ok(());
        }
        Err(Error::invalid(format!("{thing} needs the Euclidean plane, not {}", self.brief())))
    }

    pub(crate) fn is_euclidean(&self) -> bool {
        self.0.form == Form::Abstract(None)
            || self.as_diagonal().is_some_and(|entries| entries.iter().all(|x| *x == Ex::from(-1)))
    }

    pub(crate) fn parts(&self) -> &[Ex] {
        match &self.0.form {
            Form::Diagonal(entries) => entries,
            Form::Full(matrix) => matrix.entries(),
            Form::Abstract(_) => &[],
        }
    }

    /// The value `g(x, y)` of the form. The squared length of `x` is `-g(x, x)`.
    ///
    /// ```
    /// use sfscc::{Ex, Metric};
    ///
    /// assert_eq!(Metric::plane(1).product((3, 2), (3, 2))?, Ex::from(-5));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a vector has another dimension.
    pub fn product(&self, x: impl Into<Vector>, y: impl Into<Vector>) -> Result<Ex> {
        attempt(|| Ok(self.pair(&self.admit(x)?, &self.admit(y)?).normal_if_simpler()))
    }

    /// [`product`](Self::product) for vectors of this space.
    pub(crate) fn pair(&self, x: &Vector, y: &Vector) -> Ex {
        match &self.0.form {
            Form::Diagonal(entries) => {
                let pairs = x.parts().zip(y.parts());
                Ex::sum_of_products(entries.iter().zip(pairs).map(|(g, (x, y))| [x, y, g]))
            }
            Form::Full(matrix) => matrix
                .rows()
                .zip(x.parts())
                .map(|(row, x)| x * Ex::dot(row, y.as_slice().unwrap_or(&[])))
                .sum(),
            Form::Abstract(None) => -x.pair(y, None),
            Form::Abstract(form) => x.pair(y, form.as_ref()),
        }
    }

    /// `-g*x`, which is `x` itself in a Euclidean space.
    pub(crate) fn lower(&self, x: &Vector) -> Result<Vector> {
        match &self.0.form {
            Form::Diagonal(entries) => {
                Ok(entries.iter().zip(x.parts()).map(|(g, x)| -g * x).collect())
            }
            Form::Full(matrix) => {
                matrix.rows().map(|row| Ok(-Ex::dot(row, x.components()?))).collect()
            }
            Form::Abstract(None) => Ok(x.clone()),
            Form::Abstract(_) => Err(Error::invalid(format!(
                "applying {} to a vector needs components",
                self.brief()
            ))),
        }
    }

    /// The vector, if it belongs to this space.
    pub(crate) fn admit(&self, vector: impl Into<Vector>) -> Result<Vector> {
        let vector = vector.into();
        self.check(&vector).map(|()| vector)
    }

    pub(crate) fn check(&self, vector: &Vector) -> Result<()> {
        if vector.dimension() == self.dimension() {
            return Ok(());
        }
        let words = |dimension: Option<usize>| {
            dimension.map_or("unspecified dimension".into(), |n| format!("dimension {n}"))
        };
        let (found, wanted) = (words(vector.dimension()), words(self.dimension()));
        Err(Error::invalid(format!(
            "{} has {found}, but the metric {} has {wanted}",
            vector.brief(),
            self.brief()
        )))
    }

    /// The cycle metric that operations without `_in` use: the inverse form, except that a
    /// diagonal entry with `x^3 = x` (-1, 0, 1, a signature symbol) is its own dual.
    ///
    /// ```
    /// use sfscc::Metric;
    ///
    /// assert_eq!(Metric::plane(0).dual()?, &Metric::plane(0));
    /// assert_eq!(Metric::plane(4).dual()?, &Metric::plane(0.25));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the form is singular and not diagonal, or that depends on something undecided.
    pub fn dual(&self) -> Result<&Self> {
        if self.0.dual.get().is_none() {
            // It is kept, so it must hold without the hypotheses too.
            let form = without_hypotheses(|| attempt(|| self.dual_form())).map_err(|error| {
                error.context(format!("the metric {} has no dual", self.brief()))
            })?;
            self.0.dual.keep((form != self.0.form).then(|| Self::new(form)));
        }
        let Some(dual) = self.0.dual.get().and_then(Option::as_ref) else { return Ok(self) };
        if has_equations() && !dual.parts().iter().all(|x| x.denominator().vanishes() == Ok(false))
        {
            return Err(Error::undefined(format!(
                "the dual of the metric {} divides by what the hypotheses may make 0: substitute its value",
                self.brief()
            )));
        }
        Ok(dual)
    }

    /// A diagonal metric with a new symbol for each entry that is zero or may be, and those symbols.
    pub(super) fn without_null_entries(&self) -> Result<Option<(Self, Vec<Symbol>)>> {
        let (mut entries, mut symbols) =
            (self.as_diagonal().unwrap_or_default().to_vec(), Vec::new());
        for (i, entry) in entries.iter_mut().enumerate() {
            if entry.vanishing()? != Vanishing::Rarely {
                let symbol = Symbol::private(&format!("g{i}"), Domain::Real);
                *entry = symbol.into();
                symbols.push(symbol);
            }
        }
        Ok((!symbols.is_empty()).then(|| (Self::new(Form::Diagonal(entries)), symbols)))
    }

    fn dual_form(&self) -> Result<Form> {
        let dual_entry = |x: &Ex| match (x.pow(3) - x).decide_zero()? {
            true => Ok(x.clone()),
            false => x.vanishes().map(|_| (1 / x).normal()),
        };
        Ok(match &self.0.form {
            Form::Diagonal(entries) => {
                Form::Diagonal(entries.iter().map(dual_entry).collect::<Result<_>>()?)
            }
            Form::Full(matrix) => Form::Full(matrix.inverse()?),
            Form::Abstract(form) => {
                Form::Abstract(form.clone().map(|(name, inverse)| (name, !inverse)))
            }
        })
    }

    /// The [`dual`](Self::dual), for what needs it to be the true inverse.
    pub(crate) fn inverse(&self) -> Result<&Self> {
        for entry in self.as_diagonal().unwrap_or_default() {
            if entry.vanishes()? {
                return Err(Error::undefined(format!("the metric {} is degenerate", self.brief())));
            }
        }
        self.dual()
    }

    /// The generator `e_index` of the form's Clifford algebra.
    ///
    /// # Errors
    ///
    /// If the index is not below the dimension, or the dimension is unspecified.
    #[doc(alias = "get_unit")]
    pub fn clifford_unit(&self, index: usize) -> Result<Clifford> {
        Clifford::unit_of(self.algebra()?, index)
    }

    pub(super) fn algebra(&self) -> Result<&Arc<Algebra>> {
        match self.0.algebra.get() {
            Some(algebra) => Ok(algebra),
            None => self.to_matrix().map(|form| self.0.algebra.keep(Algebra::new(form))),
        }
    }

    /// [`Ex::subs`] in each entry.
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        self.assign(&Assignment::checked(replacements, self.parts())?)
    }

    pub(super) fn assign(&self, values: &Assignment) -> Result<Self> {
        match &self.0.form {
            _ if self.parts().iter().all(Ex::is_constant) => Ok(self.clone()),
            Form::Full(matrix) => Self::from_matrix(&matrix.try_map(|x| values.apply(x))?),
            _ => Self::diagonal(
                self.parts().iter().map(|x| values.apply(x)).collect::<Result<Vec<_>>>()?,
            ),
        }
    }

    /// Whether the two are the same form, however their entries are written.
    pub(crate) fn is_same(&self, other: &Self) -> Option<bool> {
        let parts = || self.parts().iter().chain(other.parts());
        match (self.dimension(), other.dimension()) {
            _ if parts().any(Ex::is_placeholder) => None,
            _ if self == other => Some(true),
            (Some(n), Some(m)) if n == m => {
                let differences =
                    || (0..n * n).map(|i| self.entry(i / n, i % n) - other.entry(i / n, i % n));
                attempt(|| Ok(all_zero_on(differences(), parts()))).ok()?
            }
            _ => Some(false),
        }
    }

    /// Fails unless the two are the same form.
    #[inline]
    pub(crate) fn check_same(&self, other: &Self) -> Result<()> {
        match self.is_same(other) {
            Some(true) => Ok(()),
            Some(false) => {
                Err(Error::invalid(format!("cannot mix the metrics {self} and {other}")))
            }
            None => Err(Error::undecided(format!(
                "cannot decide whether {self} and {other} are the same metric"
            ))),
        }
    }
}

fn check_dimension(dimension: usize) -> Result<()> {
    if dimension == 0 {
        return Err(Error::invalid("a metric needs at least one dimension"));
    }
    limits::DIMENSION.check(dimension, "a metric")
}

impl Placeholder for Metric {
    fn placeholder() -> Self {
        Self::new(Form::Diagonal(vec![Ex::PLACEHOLDER; 2]))
    }
}

impl PartialEq for Metric {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.form == other.0.form
    }
}

impl Eq for Metric {}

impl Hash for Metric {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.form.hash(state);
    }
}

impl Show for Metric {
    fn doc(&self, numbers: Numbers) -> Doc {
        match &self.0.form {
            Form::Diagonal(entries) => Doc::call("diag", entries.iter().map(|x| x.doc(numbers))),
            Form::Full(matrix) => matrix.doc(numbers),
            Form::Abstract(None) => Doc::Word("euclidean"),
            Form::Abstract(Some((name, false))) => Doc::call("form", [Doc::Name(name.clone())]),
            Form::Abstract(Some((name, true))) => Doc::call(
                "form",
                [Doc::Fraction(Box::new([Ex::ONE.doc(numbers), Doc::Name(name.clone())]))],
            ),
        }
    }
}

impl Read for Metric {
    fn read(parser: &mut Parser) -> Result<Self> {
        if parser.eat_word("diag")? {
            Self::diagonal(parser.list('(', Ex::read)?)
        } else if parser.eat_word("euclidean")? {
            Ok(Self::euclidean_any())
        } else if parser.eat_word("form")? {
            parser.expect('(')?;
            let form = parser.form()?;
            parser.expect(')').map(|()| Self::new(Form::Abstract(Some(form))))
        } else if parser.is_at('[') {
            Self::from_matrix(&Matrix::read(parser)?)
        } else {
            Err(parser.unexpected("`diag`, a matrix, `euclidean` or `form`"))
        }
    }
}

show!(Metric);
read!(Metric);
