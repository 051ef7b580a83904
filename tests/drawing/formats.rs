use std::fs;

use sfscc::{Color, Label, Picture, Style};

use crate::support::{cycle, text_formats};

fn small() -> sfscc::Result<Picture> {
    let mut picture = Picture::new(-2.0..2.0, -1.0..2.0)?;
    picture.size(100.0)?;
    let parabola = cycle("(1, [0, 1/2], 0) in diag(-1, 0)");
    picture.cycle(&parabola, Style::new().color(Color::BLUE))?;
    picture.cycle(&cycle("(0, [0, 1], 2)"), Style::new().dashed())?;
    picture.dot((1, 1), Style::new())?.label("50%", (1, 1))?;
    picture.label(Label::tex("z_0", "z₀"), (0, 0))?;
    Ok(picture)
}

#[test]
fn a_small_picture_keeps_its_text_in_each_format() -> sfscc::Result<()> {
    let picture = small()?;
    insta::assert_snapshot!("svg", picture.to_svg());
    insta::assert_snapshot!("asymptote", picture.to_asymptote());
    insta::assert_snapshot!("asymptote_commands", picture.to_asymptote_commands());
    insta::assert_snapshot!("asymptote_paths", picture.to_asymptote_paths());
    insta::assert_snapshot!("metapost", picture.to_metapost());
    insta::assert_snapshot!("metapost_commands", picture.to_metapost_commands()?);
    insta::assert_snapshot!("metapost_paths", picture.to_metapost_paths()?);
    insta::assert_snapshot!("tikz", picture.to_tikz());
    Ok(())
}

#[test]
fn save_chooses_the_format_by_extension_and_replaces_the_file() {
    let (picture, folder) = (small().unwrap(), tempfile::tempdir().unwrap());
    for (name, text) in ["a.svg", "a.asy", "a.mp", "a.tex"].into_iter().zip(text_formats(&picture))
    {
        let path = folder.path().join(name);
        fs::write(&path, "old ".repeat(5000)).unwrap();
        picture.save(&path).unwrap();
        assert_eq!(fs::read_to_string(path).unwrap(), text);
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4);
}

#[cfg(feature = "png")]
#[test]
fn a_saved_png_has_two_pixels_a_point() {
    let (picture, folder) = (small().unwrap(), tempfile::tempdir().unwrap());
    picture.save(folder.path().join("a.png")).unwrap();
    let png = fs::read(folder.path().join("a.png")).unwrap();
    let width = f64::from(resvg::tiny_skia::Pixmap::decode_png(&png).unwrap().width());
    let svg = picture.to_svg();
    let view_box = svg.split("viewBox=\"").nth(1).unwrap();
    let points: f64 = view_box.split(' ').nth(2).unwrap().parse().unwrap();
    assert!((width - 2.0 * points).abs() <= 1.0, "{width} pixels for {points} points");
}
