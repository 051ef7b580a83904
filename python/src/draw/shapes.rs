//! What `Picture.draw` takes.

use sfscc::{Cycle2D, Picture, Result, Style};

use crate::binding::prelude::*;
use crate::geometry::{FloatOrbit, FloatShape, Orbit, Shapes};

/// Shapes in their order, with neighbours of one class together, as the library draws them.
pub struct Layers(Vec<Layer>);

enum Layer {
    Exact(Shapes),
    Orbit(Py<FloatOrbit>),
    Members(Vec<Py<FloatShape>>),
}

impl Layers {
    /// The argument of `draw` as a list. An orbit is one item, and is taken in floats.
    pub fn listed<'py>(object: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        if object.is_instance_of::<Orbit>() {
            Ok(vec![object.call_method0("floats")?])
        } else if object.is_instance_of::<FloatOrbit>() {
            Ok(vec![object.clone()])
        } else {
            Shapes::listed(object)
        }
    }

    pub fn of(listed: &[Bound<'_, PyAny>]) -> PyResult<Self> {
        let mut layers = Vec::new();
        for object in listed {
            if let Ok(orbit) = object.cast::<FloatOrbit>() {
                layers.push(Layer::Orbit(orbit.clone().unbind()));
            } else if let Ok(member) = object.cast::<FloatShape>() {
                match layers.last_mut() {
                    Some(Layer::Members(members)) => members.push(member.clone().unbind()),
                    _ => layers.push(Layer::Members(vec![member.clone().unbind()])),
                }
            } else {
                let shape = Shapes::of(object)?;
                let apart = match layers.last_mut() {
                    Some(Layer::Exact(shapes)) => shapes.absorb(shape),
                    _ => Some(shape),
                };
                layers.extend(apart.map(Layer::Exact));
            }
        }
        Ok(Self(layers))
    }

    /// Draws all of them, or none.
    pub fn draw<'a>(&self, picture: &'a mut Picture, style: &Style) -> Result<&'a mut Picture> {
        if let [layer] = &self.0[..] {
            return layer.draw(picture, style);
        }
        let mut copy = picture.clone();
        self.0.iter().try_for_each(|layer| layer.draw(&mut copy, style).map(drop))?;
        *picture = copy;
        Ok(picture)
    }
}

impl Layer {
    fn draw<'a>(&self, picture: &'a mut Picture, style: &Style) -> Result<&'a mut Picture> {
        match self {
            Self::Exact(Shapes::Points(points)) => picture.draw(points, style),
            Self::Exact(Shapes::Segments(segments)) => picture.draw(segments, style),
            Self::Exact(Shapes::Discs(discs)) => picture.draw(discs, style),
            Self::Exact(Shapes::Polygons(polygons)) => picture.draw(polygons, style),
            Self::Exact(Shapes::Cycles(cycles)) => {
                let planar = cycles.iter().cloned().map(Cycle2D::try_from);
                picture.draw(&planar.collect::<Result<Vec<_>>>()?, style)
            }
            Self::Orbit(orbit) => picture.draw(&orbit.get().0, style),
            Self::Members(members) => {
                let shapes: Vec<_> = members.iter().map(|member| member.get().shape()).collect();
                picture.draw(&shapes, style)
            }
        }
    }
}
