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
    picture.circle(&globe.common_circle(&moon)?, Color::RED)?;
    picture.circle(&globe.common_circle(&floor)?, Style::new().asymptote_pen("+1"))?;
    picture.circle(&floor.common_circle(&wall)?, Style::new().dashed())?;
    picture.arrow((0, 0, 2), (1, 0, 3), Color::RED)?.arrow((0, 0, 2), (0, 0, 2), Color::RED)?;
    picture.label(Label::tex(r"\operatorname{Re} N", "Re N"), (0, 0, 2))?;
    for (row, text) in (0..).zip(AWKWARD) {
        let at = (-4, -1, 3.0 - 0.7 * f64::from(row));
        picture.dot(at, Style::new())?.label(Label::new(*text).anchor(Anchor::West), at)?;
    }
    picture.legend("glass", glass.fill(Color::BLUE))?.caption("Caption")?;
    Ok(picture)
}

/// Nothing, and numbers that no integer holds.
fn extreme() -> Result<[Picture3D; 2]> {
    let mut far = Picture3D::default();
    far.cycle(&Cycle::sphere((1e21, 0, 0), 1e20)?, Color::RED)?.label("far", (1e21, 0, 1e20))?;
    Ok([Picture3D::default(), far])
}

#[test]
#[ignore = "needs asy and gs"]
fn asymptote_compiles_our_programs_of_space() -> Result<()> {
    let (folder, [empty, far]) = (Folder::new(), extreme()?);
    let above = rich(Viewpoint::new((0, 0, 1))?)?;
    for picture in [empty, far, above, rich(Viewpoint::default())?] {
        picture.save(folder.path("a.asy"))?;
        // This needs no display.
        folder.run("asy", &["-noView", "-render=0", "-f", "pdf", "a.asy"]);
    }
    let text = folder.text_of("a.pdf");
    for word in ["%", "&", "etex;end.", "[three]", "Caption"] {
        assert!(text.contains(word), "{word} is not in {text}");
    }
    folder.run("asy", &["-noView", "-f", "html", "a.asy"]);
    assert!(folder.read("a.html").contains("sphere("));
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
        folder.run("asy", &["-noView", "-render=0", "-f", "pdf", "a.asy"]);
        assert!(folder.text_of("a.pdf").contains('O'));
    }
}
