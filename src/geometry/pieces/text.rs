//! The text forms of segments, discs and polygons.

use super::{Disc, Polygon, Segment};
use crate::algebra::Ex;
use crate::algebra::text::{Doc, Numbers, Operator, Parser, Read, Show, read, show};
use crate::error::Result;
use crate::geometry::{Cycle2D, Metric, Point};

impl Show for Segment {
    fn doc(&self, numbers: Numbers) -> Doc {
        let segment = Doc::call("segment", self.points().map(|point| point.doc(numbers)));
        if self.metric().is_euclidean() {
            return segment;
        }
        Doc::Row(vec![segment, Doc::Operator(Operator::In), self.metric().doc(numbers)])
    }
}

impl Read for Segment {
    const FORM: Option<&str> = Some(
        "a segment is written by three of its points, as in `segment([1, 0], [0, 1], [-1, 0])`",
    );

    fn read(parser: &mut Parser) -> Result<Self> {
        let [start, via, end] = parser.call("segment", Point::read)?;
        let metric = if parser.eat_word("in")? { Metric::read(parser)? } else { Metric::plane(-1) };
        Self::through(start, via, end, &metric)
    }
}

impl Show for Disc {
    fn doc(&self, numbers: Numbers) -> Doc {
        Doc::call("disc", [self.boundary().doc(numbers)])
    }
}

impl Read for Disc {
    const FORM: Option<&str> =
        Some("a disc is written by a cycle that is negative in it, as in `disc((1, [0, 0], -1))`");

    fn read(parser: &mut Parser) -> Result<Self> {
        let [boundary] = parser.call("disc", Cycle2D::read)?;
        Self::new(&boundary, Ex::ONE)
    }
}

impl Show for Polygon {
    fn doc(&self, numbers: Numbers) -> Doc {
        Doc::call("polygon", self.sides().iter().map(|side| side.doc(numbers)))
    }
}

impl Read for Polygon {
    const FORM: Option<&str> =
        Some("a polygon is written by its sides, as in `polygon(segment(...), segment(...))`");

    fn read(parser: &mut Parser) -> Result<Self> {
        parser.expect_word("polygon")?;
        Self::new(parser.list('(', Segment::read)?)
    }
}

show!(Segment);
show!(Disc);
show!(Polygon);
read!(Segment);
read!(Disc);
read!(Polygon);
