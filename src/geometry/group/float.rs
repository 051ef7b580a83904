//! Shapes and maps of the elliptic plane in floats. A shape is a few rows of four numbers, and a
//! map is one matrix that acts on each row.

use std::ops::Range;

use super::index::{TOLERANCE, key_of};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Cycle2D, Disc, Moebius, Segment};

/// The `[k, l, n, m]` of a cycle. For a point, that is its lift.
pub type Row = [f64; 4];

/// What the rows of a shape mean. Maps keep the scale that each has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// One row, with `k + m = 1`.
    Point,
    /// One row with the determinant 1, and either sign.
    Cycle,
    /// One row with the determinant -1, and either sign.
    Imaginary,
    /// One row with the determinant 1, which is negative in the disc.
    Disc,
    /// The three [controls](Segment::controls), where the product of the ends is 1. Then the
    /// middle one depends on the set of points alone.
    Segment,
    /// Three rows for each side.
    Polygon,
}

impl Form {
    /// The diameter of the shape, or of a polygon's largest side.
    #[inline]
    pub(super) fn size(self, rows: &[Row]) -> f64 {
        let k = rows[0][0];
        match self {
            Self::Point => 0.0,
            Self::Disc if k < 0.0 => f64::INFINITY,
            Self::Cycle | Self::Imaginary | Self::Disc => 2.0 / k.abs(),
            Self::Segment | Self::Polygon => sides(rows).iter().map(diameter).fold(0.0, f64::max),
        }
    }

    #[inline]
    pub(super) fn key(self, rows: &[Row]) -> f64 {
        match self {
            Self::Segment | Self::Polygon => sides(rows).iter().map(|side| key_of(&side[1])).sum(),
            _ => key_of(&rows[0]),
        }
    }

    /// Whether two shapes of this form are the same, to within the tolerance.
    #[inline]
    pub(super) fn is_same(self, a: &[Row], b: &[Row]) -> bool {
        let runs_as = |[start, middle, end]: &[Row; 3], other: [&Row; 3]| {
            is_close(middle, other[1])
                && is_close(&as_point(start), &as_point(other[0]))
                && is_close(&as_point(end), &as_point(other[2]))
        };
        match self {
            Self::Point | Self::Disc => is_close(&a[0], &b[0]),
            Self::Cycle | Self::Imaginary => {
                is_close(&a[0], &b[0]) || is_close(&a[0], &b[0].map(|x| -x))
            }
            Self::Segment => [[&b[0], &b[1], &b[2]], [&b[2], &b[1], &b[0]]]
                .into_iter()
                .any(|b| runs_as(&sides(a)[0], b)),
            Self::Polygon => {
                let is_shared = |side| sides(b).iter().any(|other| runs_as(side, other.each_ref()));
                a.len() == b.len() && sides(a).iter().all(is_shared)
            }
        }
    }
}

pub(crate) fn sides(rows: &[Row]) -> &[[Row; 3]] {
    rows.as_chunks().0
}

fn diameter([start, middle, end]: &[Row; 3]) -> f64 {
    // The cosine is that of half the angle through which the arc turns.
    let chord = 1.0 / (start[0] * end[0]).abs().sqrt();
    let cosine = middle[0] * chord;
    if cosine < 0.0 { chord / (1.0 - cosine * cosine).max(0.0).sqrt() } else { chord }
}

#[inline]
fn is_close(a: &Row, b: &Row) -> bool {
    let size: f64 = a.iter().map(|x| x.abs()).sum();
    a.iter().zip(b).map(|(x, y)| (x - y).abs()).sum::<f64>() <= TOLERANCE / 4.0 * size
}

#[inline]
fn as_point(row: &Row) -> Row {
    let scale = 1.0 / (row[0] + row[3]);
    row.map(|x| x * scale)
}

/// Exact values over the root of a positive one. The quotients are taken exactly, since floats may
/// hold neither side.
fn scaled<'a>(values: impl Iterator<Item = &'a Ex>, square: &Ex) -> Result<Vec<f64>> {
    let quotient = |x: &Ex| {
        // A free symbol is named by this error.
        let sign = x.approximate().and_then(|_| x.decide_sign())?;
        let size = (x * x / square).approximate()?.sqrt();
        if size.is_finite() {
            return Ok(f64::from(sign as i8) * size);
        }
        Err(Error::limit("its numbers are out of the range of floats"))
    };
    values.map(quotient).collect()
}

fn row(floats: &[f64]) -> Row {
    std::array::from_fn(|i| floats[i])
}

pub(super) fn of_cycle(cycle: &Cycle2D) -> Result<(Form, Vec<Row>)> {
    attempt(|| {
        let det = cycle.checked_det()?;
        let (form, square) = match det.approximate().and_then(|_| det.decide_sign())? {
            Sign::Positive => (Form::Cycle, det),
            Sign::Negative => (Form::Imaginary, -det),
            Sign::Zero => (Form::Point, (cycle.k() + cycle.m()).pow(2)),
        };
        let row = row(&scaled(cycle.coefficients(), &square)?);
        Ok((form, vec![if form == Form::Point { as_point(&row) } else { row }]))
    })
    .map_err(|error| error.context(format!("{} has no floats", cycle.brief())))
}

/// The segment may lie in any plane.
pub(crate) fn of_segment(segment: &Segment) -> Result<[Row; 3]> {
    attempt(|| {
        let controls = segment.controls()?;
        let product = controls[0].product(&controls[2], segment.metric()).abs();
        let floats = scaled(controls.map(|lift| lift.column()).concat().iter(), &product)?;
        let [start, middle, end] = [0, 4, 8].map(|first| row(&floats[first..]));
        // Ends of equal size spread the parameter evenly, wherever `via` was.
        let size = |row: &Row| row.iter().map(|x| x.abs()).sum::<f64>();
        let factor = (size(&end) / size(&start)).sqrt();
        Ok([start.map(|x| x * factor), middle, end.map(|x| x / factor)])
    })
    .map_err(|error| error.context(format!("{} has no floats", segment.brief())))
}

pub(super) struct FloatMap {
    /// It keeps the determinant of each cycle, and the side on which that is negative.
    matrix: [Row; 4],
    reverses_orientation: bool,
}

impl FloatMap {
    pub(super) fn new(map: &Moebius) -> Result<Self> {
        attempt(|| {
            let unit = Disc::of_integers([1, 0, 0, -1]).boundary().transform(map)?;
            let floats = scaled(map.on_cycles().entries().iter(), &unit.checked_det()?)?;
            let matrix = [0, 4, 8, 12].map(|first| row(&floats[first..]));
            // This is `m` in the image of a cycle that is positive everywhere.
            let sign = (matrix[3][0] + matrix[3][3]).signum();
            Ok(Self {
                matrix: matrix.map(|row| row.map(|x| x * sign)),
                reverses_orientation: map.reverses_orientation()?,
            })
        })
        .map_err(|error| error.context("a generator has no floats"))
    }

    /// Appends the image of the shape that has these rows of the list, if it is large enough.
    #[inline]
    pub(super) fn push_image(
        &self,
        form: Form,
        shape: Range<usize>,
        least_size: f64,
        rows: &mut Vec<Row>,
    ) -> bool {
        // Most circles are too small, which their first coefficient shows.
        if form == Form::Cycle && dot(&self.matrix[0], &rows[shape.start]).abs() * least_size > 2.0
        {
            return false;
        }
        let (first, [a, b, c, d]) = (rows.len(), &self.matrix);
        for i in shape {
            let row = rows[i];
            rows.push([dot(a, &row), dot(b, &row), dot(c, &row), dot(d, &row)]);
        }
        match form {
            Form::Point => rows[first] = as_point(&rows[first]),
            Form::Polygon if self.reverses_orientation => rows[first..].reverse(),
            _ => {}
        }
        let is_small = form != Form::Cycle && form.size(&rows[first..]) < least_size;
        if is_small {
            rows.truncate(first);
        }
        !is_small
    }
}

#[inline]
fn dot(a: &Row, b: &Row) -> f64 {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
}
