//! Each condition as linear forms in the unknown cycle `X`, for any kind of number.
//!
//! A construction solves them at one position, and a figure for all positions. A given cycle comes
//! as the row `(k, l, m)`. The callers check what these formulas divide by.

use crate::geometry::formulas::{Coefficient, Tangent};

/// Where a cycle lies that touches another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    Outside,
    Inside,
    Around,
}

pub(crate) trait LinearForm: Clone {
    type Number: Coefficient;

    fn at(&self, cycle: &[Self::Number]) -> Self::Number;
    fn times(&self, factor: Self::Number) -> Self;
    /// `self + factor*other`.
    fn plus(&self, factor: Self::Number, other: &Self) -> Self;
}

type Number<U> = <<U as Unknown>::Form as LinearForm>::Number;

/// The unknown cycle of some space.
pub(crate) trait Unknown {
    type Form: LinearForm;

    fn one(&self) -> Number<Self>;
    /// The coefficient `k` of `X`.
    fn k(&self) -> Self::Form;
    /// Its last coefficient of `l`, which in the plane is `n`.
    fn last_l(&self) -> Self::Form;
    /// `product(X, cycle)`.
    fn product_with(&self, cycle: &[Number<Self>]) -> Self::Form;
    fn det_of_given(&self, cycle: &[Number<Self>]) -> Number<Self>;

    /// `X` has this cosine with the cycle if `product^2 = weight*det(X)`. This is the weight.
    fn cosine_weight(&self, cycle: &[Number<Self>], cosine_squared: Number<Self>) -> Number<Self> {
        cosine_squared * self.det_of_given(cycle) * 4
    }

    /// With the coefficient `n` along a null axis, `X` crosses the cycle with this difference of
    /// slopes if `det(X) = n*f`. This is `f`.
    fn at_slope(
        &self,
        n: &Self::Form,
        cycle: &[Number<Self>],
        slope_squared: Number<Self>,
    ) -> Self::Form {
        let own = n.at(cycle);
        let factor = slope_squared - self.det_of_given(cycle) / own.clone().square();
        n.times(factor).plus(-self.one() / own, &self.product_with(cycle))
    }

    /// A form that measures `X` where it touches the cycle, and its value for the cycle itself.
    /// `parabolic` is the coefficient along the null axis, if there is one.
    fn size(
        &self,
        parabolic: Option<&Self::Form>,
        cycle: &[Number<Self>],
    ) -> (Self::Form, Number<Self>) {
        match parabolic {
            Some(n) => (n.clone(), n.at(cycle)),
            None => (self.product_with(cycle), self.det_of_given(cycle) * -2),
        }
    }

    /// `X` touches a curved cycle on this side if `f*g > 0`. These are `f` and `g`.
    ///
    /// `unit` is the `k` of the multiple of the cycle that has the [`size`](Self::size) of `X`. So
    /// `k/unit` is the ratio of the curvatures, which tells the side.
    fn on_side(
        &self,
        side: Side,
        cycle: &[Number<Self>],
        (size, own): (Self::Form, Number<Self>),
    ) -> [Self::Form; 2] {
        let (k, unit) = (self.k(), size.times(cycle[0].clone() / own));
        match side {
            Side::Outside => [k.times(-self.one()), unit],
            Side::Inside => [k.plus(-self.one(), &unit), unit],
            Side::Around => [unit.plus(-self.one(), &k), k],
        }
    }

    /// `X` is focally orthogonal to the cycle if `det(X) = n*f`. This is `f`.
    fn focally_orthogonal_to(&self, cycle: &[Number<Self>]) -> Self::Form {
        self.product_with(cycle).times(-self.one() / self.last_l().at(cycle))
    }

    /// It is zero if the cycle is focally orthogonal to `X`.
    fn focally_orthogonal_from(&self, cycle: &[Number<Self>]) -> Self::Form {
        let n = self.last_l();
        self.product_with(cycle).times(n.at(cycle)).plus(self.det_of_given(cycle), &n)
    }

    /// A focus is at this height if `det(X) = n*f`. This is `f`. The determinant that gives the focus
    /// is `det(X) - gap*n^2`.
    fn focus_at_height(&self, height: Number<Self>, gap: Number<Self>) -> Self::Form {
        self.last_l().times(gap).plus(height * -2, &self.k())
    }

    /// `k*(steiner_power(X, cycle) - power)`, for a curved cycle.
    fn excess_power(&self, cycle: &[Number<Self>], power: Number<Self>) -> Self::Form {
        self.product_with(cycle).times(self.one() / cycle[0].clone()).plus(-power, &self.k())
    }

    /// A common tangent has a given length if the [excess](Self::excess_power) of the power over its
    /// square is `2*r*r'` in size. That is `excess^2 = weight*det(X)`. The tangent is of the wanted
    /// kind if `f*k > 0`. These are the weight and `f`.
    fn tangent_of_length(
        &self,
        tangent: Tangent,
        cycle: &[Number<Self>],
        excess: &Self::Form,
    ) -> (Number<Self>, Self::Form) {
        let radius_squared = self.det_of_given(cycle) / cycle[0].clone().square();
        (radius_squared * 4, excess.times(self.one() * -tangent.sign()))
    }
}
