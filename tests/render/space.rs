//! Pictures of space, in Asymptote, MetaPost and LaTeX.

use sfscc::{Anchor, Color, Cycle, Label, Picture3D, Result, Style, Viewpoint};

use crate::Folder;
use crate::tex::AWKWARD;

/// Every kind of thing, with surfaces that cut each other, and the awkward labels.
fn rich(viewpoint: Viewpoint) -> Result<Picture3D> {
    let (globe, moon) = (Cycle::sphere((0, 0, 0), 2)?, Cycle::sphere((1.5, -1, 1), 1)?);
    let [floor, wall]: [Cycle; 2] = ["(0, [0, 0, 1], -1)".parse()?, "(0, [1, 0, 0], -2)".parse()?];
    let glass = Style::new().color(Color::BLUE).opacity(0.35);
    let mut picture = Picture3D::new(viewpoint);
    picture.cycle(&globe, &glass)?.cycle(&moon, Color::ORANGE)?.axes();
    picture
        .cycle(&floor, glass.clone().color(Color::GREEN))?
        .cycle(&wall, glass.clone().fill(Color::PURPLE))?;
    picture.circle(&globe.intersection_circle(&moon)?, Color::RED)?;
    picture.circle(&globe.intersection_circle(&floor)?, Style::new().asymptote_pen("+1"))?;
    picture.circle(&floor.intersection_circle(&wall)?, Style::new().dashed())?;
    picture.arrow((0, 0, 2), (1, 0, 3), Color::RED)?.arrow((0, 0, 2), (0, 0, 2), Color::RED)?;
    picture.label(Label::tex(r"\operatorname{Re} N", "Re N"), (0, 0, 2))?;
    for (row, text) in (0..).zip(AWKWARD) {
        let at = (-4, -1, 3.0 - 0.7 * f64::from(row));
        picture.dot(at, Style::new())?.label(Label::new(*text).anchor(Anchor::West), at)?;
    }
    picture.legend("glass", glass.fill(Color::BLUE))?.caption("Caption")?;
    Ok(picture)
}

impl Folder {
    /// The width and the height, in points, of what Asymptote makes of `a.asy` without a display.
    fn inked(&self) -> [f64; 2] {
        self.run("asy", &["-noView", "-render=0", "-f", "pdf", "a.asy"]);
        let report = self.run("gs", &["-q", "-sDEVICE=bbox", "-o", "-", "a.pdf"]).stderr;
        let report = String::from_utf8_lossy(&report).into_owned();
        let corners: Vec<f64> = report.split_whitespace().filter_map(|x| x.parse().ok()).collect();
        [corners[2] - corners[0], corners[3] - corners[1]]
    }

    fn assert_fills(&self, size: f64) {
        let [width, height] = self.inked();
        assert!((width.max(height) / size - 1.0).abs() < 0.1, "{width} by {height}");
    }
}

#[test]
#[ignore = "needs asy and gs"]
fn asymptote_compiles_our_programs_of_space() -> Result<()> {
    let folder = Folder::new();
    Picture3D::default().save(folder.path("a.asy"))?;
    folder.run("asy", &["-noView", "-render=0", "-f", "pdf", "a.asy"]);
    for viewpoint in [Viewpoint::new((0, 0, 1))?, Viewpoint::default()] {
        rich(viewpoint)?.save(folder.path("a.asy"))?;
        folder.assert_fills(300.0);
    }
    folder.run("asy", &["-noView", "-f", "html", "a.asy"]);
    assert!(folder.read("a.html").contains("sphere("));
    Ok(())
}

#[test]
#[ignore = "needs asy and gs"]
fn a_sphere_fills_asymptotes_page_wherever_it_is_and_whatever_its_size() -> Result<()> {
    for (far, radius) in [(1e6, 1.0), (1e21, 1e20), (0.0, 1e-20)] {
        let (folder, mut picture) = (Folder::new(), Picture3D::default());
        picture.cycle(&Cycle::sphere((far, far, 0), radius)?, Color::RED)?;
        picture.label("centre", (far, far, 0))?.dot((0, 0, 1e30), Color::RED)?;
        picture.zoom_to((far, far, 0), radius)?.save(folder.path("a.asy"))?;
        assert!(folder.inked().iter().all(|side| (side - 300.0).abs() < 5.0), "{far}, {radius}");
    }
    Ok(())
}

#[test]
#[ignore = "needs asy, mpost, pdflatex, TikZ and gs"]
fn the_projection_compiles_in_each_flat_format() -> Result<()> {
    let picture = rich(Viewpoint::default())?.to_picture()?;
    for extension in ["asy", "mp", "tex"] {
        let folder = Folder::new();
        picture.save(folder.path(&format!("a.{extension}")))?;
        assert!(folder.text_of(&folder.compile("a", extension)).contains("Caption"));
    }
    Ok(())
}

#[test]
#[ignore = "needs asy and gs"]
fn asymptote_compiles_the_figures_of_space() {
    for name in ["monge-point", "stereographic"] {
        let file = format!("{}/examples/figures/{name}.fig", env!("CARGO_MANIFEST_DIR"));
        let folder = Folder::new();
        folder.sfscc(&["draw", &file, "--out", "a.asy", "--viewpoint", "-2,-3,1"]);
        folder.assert_fills(360.0);
    }
}
