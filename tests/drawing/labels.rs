use sfscc::{Label, Picture};

use crate::support::{blank, text_formats};

fn labelled(label: impl Into<Label>) -> Picture {
    let mut picture = blank();
    picture.label(label, (0, 0)).unwrap();
    picture
}

#[test]
fn markup_in_a_plain_label_stays_text_in_svg() {
    let svg = labelled("</text><b>&amp;\u{0}\u{ffff}").to_svg();
    assert!(svg.contains("&lt;/text&gt;&lt;b&gt;&amp;amp;"), "{svg}");
    assert!(!svg.contains(['\u{0}', '\u{ffff}']));
}

#[test]
fn commands_in_a_plain_label_stay_text_in_the_tex_formats() {
    let [_, sources @ ..] = text_formats(&labelled("\\bye 5% a_b etex; \"q\"\nnext"));
    for source in sources {
        for raw in ["\\bye", "5%", "a_b", "\"q", "\nnext"] {
            assert!(!source.contains(raw), "{raw} in {source}");
        }
        assert!(source.contains("bye") && source.contains("next"), "{source}");
        assert_eq!(
            source.matches("etex").count(),
            source.matches("btex").count() + source.matches("verbatimtex").count()
        );
    }
}

#[test]
fn a_tex_label_is_tex_in_the_tex_formats_and_its_plain_form_in_svg() {
    let [svg, sources @ ..] = text_formats(&labelled(Label::tex(r"\sigma_1", "σ₁")));
    assert!(svg.contains('σ') && !svg.contains("sigma"));
    // Asymptote doubles each backslash of a string.
    assert!(sources.iter().all(|source| source.replace(r"\\", r"\").contains(r"$\sigma_1$")));
}

#[test]
fn accents_and_subscripts_of_a_plain_label_are_typeset_in_tex() {
    let source = labelled("σ̆ cₑ Mo\u{308}bius").to_tikz();
    for part in [r"$\breve{\sigma}$", "c${}_e$", r#"M{\" o}bius"#] {
        assert!(source.contains(part), "{part} is not in {source}");
    }
}

#[test]
fn a_long_label_is_broken_between_words_and_loses_none() {
    let svg = labelled("abcdefg ".repeat(50)).to_svg();
    assert!(svg.matches("<text").count() >= 400 / 80);
    assert_eq!(svg.matches("abcdefg").count(), 50);
}

#[cfg(feature = "png")]
mod png {
    use resvg::tiny_skia::Pixmap;
    use sfscc::Anchor;

    use super::*;

    /// The dark pixels, from the middle of the image, with the second axis upwards.
    fn ink(label: impl Into<Label>) -> Vec<[i64; 2]> {
        let image = Pixmap::decode_png(&labelled(label).to_png().unwrap()).unwrap();
        let (width, height) = (i64::from(image.width()), i64::from(image.height()));
        let dark = (0..).zip(image.pixels()).filter(|(_, pixel)| pixel.green() < 160);
        dark.map(|(i, _)| [i % width - width / 2, height / 2 - i / width]).collect()
    }

    #[test]
    fn each_character_of_a_label_adds_ink() {
        assert!(ink("").is_empty());
        let plain = ink("a").len();
        for c in "<&\"\\%$_{}σₑ−".chars() {
            assert!(ink(format!("a{c}")).len() > plain + 3, "{c}");
        }
    }

    #[test]
    fn a_newline_starts_a_second_line() {
        let height = |text| {
            let rows = ink(text).into_iter().map(|[_, v]| v);
            rows.clone().max().unwrap() - rows.min().unwrap()
        };
        assert!(height("H\nH") > 2 * height("H"));
    }

    #[test]
    fn a_label_lies_on_the_side_that_its_anchor_names() {
        for (anchor, side) in [
            (Anchor::North, [0, 1]),
            (Anchor::NorthEast, [1, 1]),
            (Anchor::East, [1, 0]),
            (Anchor::SouthEast, [1, -1]),
            (Anchor::South, [0, -1]),
            (Anchor::SouthWest, [-1, -1]),
            (Anchor::West, [-1, 0]),
            (Anchor::NorthWest, [-1, 1]),
            (Anchor::Center, [0, 0]),
        ] {
            let ink = ink(Label::new("HH").anchor(anchor));
            let reaches = |i: usize, sign: i64| i32::from(ink.iter().any(|p| p[i] * sign > 0));
            assert_eq!([0, 1].map(|i| reaches(i, 1) - reaches(i, -1)), side, "{anchor:?}");
        }
    }
}
