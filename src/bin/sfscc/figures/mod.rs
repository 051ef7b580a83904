//! The paper's figures, a file for each group.

pub mod animation;
mod ball;
mod cayley;
mod distances;
pub mod files;
mod inversion;
mod orthogonality;
mod shapes;
mod sheet;

use sfscc::{Picture, Result};

use orthogonality::Relation;
use sheet::{SIGNATURES, letter};

/// A picture that has a name, and is computed on request.
pub struct Figure {
    pub name: String,
    draw: Box<dyn Fn() -> Result<Picture>>,
}

impl Figure {
    fn new(name: impl Into<String>, draw: impl Fn() -> Result<Picture> + 'static) -> Self {
        Self { name: name.into(), draw: Box::new(draw) }
    }

    pub fn draw(&self) -> Result<Picture> {
        (self.draw)()
    }
}

/// The still figures, in the paper's order and under its names.
pub fn stills() -> Vec<Figure> {
    let mut figures = Vec::new();
    for (stem, relation) in [("first-ort", Relation::Ordinary), ("sec-ort", Relation::Focal)] {
        for sigma in SIGNATURES {
            figures.extend(SIGNATURES.map(|sigma_b| {
                let name = format!("{stem}-{}{}", letter(sigma), letter(sigma_b));
                Figure::new(name, move || orthogonality::draw(relation, sigma, sigma_b))
            }));
        }
    }
    figures.extend([
        Figure::new("same-cycle", shapes::same_cycle),
        Figure::new("parab-cent", shapes::centres_and_foci),
        Figure::new("zero-cycles", shapes::zero_radius),
        Figure::new("parab-diam", distances::parabolic_diameters),
        Figure::new("dist-extr", distances::extremal),
        Figure::new("infinites", shapes::infinitesimal),
    ]);
    figures.extend([(-1, -1), (0, -1), (0, 0), (0, 1), (1, 1)].map(|(sigma, sigma_b)| {
        let name = format!("cayley-{}{}", letter(sigma), letter(sigma_b));
        Figure::new(name, move || cayley::draw(sigma, sigma_b))
    }));
    figures.push(Figure::new("pre-invers", inversion::before));
    figures.extend(SIGNATURES.map(|sigma| {
        Figure::new(format!("inversion-{}", letter(sigma)), move || inversion::after(sigma))
    }));
    figures
}

/// The frames of the animation.
pub fn frames() -> Vec<Figure> {
    let frame = |i| Figure::new(format!("{}-{i:02}", animation::NAME), move || ball::frame(i));
    (0..ball::FRAMES).map(frame).collect()
}

/// The stills, then the frames.
pub fn all() -> impl Iterator<Item = Figure> {
    stills().into_iter().chain(frames())
}
