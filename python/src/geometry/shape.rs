//! Lists of shapes. The library takes one class at a time, and Python's lists may mix them.

use super::{Cycle, Disc, Point, Polygon, Segment, Vector};
use crate::algebra::Ex;
use crate::binding::prelude::*;

/// Shapes of one class.
#[derive(Clone)]
pub enum Shapes {
    Points(Vec<sfscc::Point>),
    Cycles(Vec<sfscc::Cycle>),
    Segments(Vec<sfscc::Segment>),
    Discs(Vec<sfscc::Disc>),
    Polygons(Vec<sfscc::Polygon>),
}

impl Shapes {
    /// One shape. What is of no other class is taken for a point.
    pub fn of(object: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(if let Ok(cycle) = object.cast::<Cycle>() {
            Self::Cycles(vec![cycle.get().0.clone()])
        } else if let Ok(segment) = object.cast::<Segment>() {
            Self::Segments(vec![segment.get().0.clone()])
        } else if let Ok(disc) = object.cast::<Disc>() {
            Self::Discs(vec![disc.get().0.clone()])
        } else if let Ok(polygon) = object.cast::<Polygon>() {
            Self::Polygons(vec![polygon.get().0.clone()])
        } else {
            Self::Points(vec![object.extract::<Point>()?.0])
        })
    }

    /// Adds shapes of the same class, or gives them back.
    pub fn absorb(&mut self, others: Self) -> Option<Self> {
        match (self, others) {
            (Self::Points(these), Self::Points(others)) => these.extend(others),
            (Self::Cycles(these), Self::Cycles(others)) => these.extend(others),
            (Self::Segments(these), Self::Segments(others)) => these.extend(others),
            (Self::Discs(these), Self::Discs(others)) => these.extend(others),
            (Self::Polygons(these), Self::Polygons(others)) => these.extend(others),
            (_, others) => return Some(others),
        }
        None
    }

    /// The items of an iterable of shapes, or a single shape as a list of one.
    pub fn listed<'py>(object: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let is_point = object.is_instance_of::<Point>() || object.is_instance_of::<Vector>();
        if is_point || object.is_instance_of::<PyString>() || !object.hasattr("__iter__")? {
            return Ok(vec![object.clone()]);
        }
        let all: Vec<Bound<'_, PyAny>> = items(object, "shapes")?;
        match all.first().is_some_and(|first| first.extract::<Ex>().is_ok()) {
            // These are the coordinates of one point.
            true => Ok(vec![PyTuple::new(object.py(), all)?.into_any()]),
            false => Ok(all),
        }
    }
}
