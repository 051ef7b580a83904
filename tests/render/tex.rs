//! Asymptote, MetaPost and LaTeX.

use sfscc::{Anchor, Color, Cycle2D, Label, Picture, Result, Style};

use crate::Folder;

pub const AWKWARD: &[&str] = &[
    r#"<&"\%$_{}#^~"#,
    "one etex; end. btex verbatimtex",
    "two\nlines\r\n\n[three]",
    "it's \"quoted\" `so'",
    "σ̆ = −1, cₑ, αβΩ, Möbius",
    "圆 😀\u{0}\u{7f}",
    "",
    "}\\",
];

/// Every kind of item, every option of a style, and the awkward labels.
fn rich() -> Result<Picture> {
    let mut picture = Picture::new(-4.0..4.0, -3.0..5.0)?;
    let disc = Style::new().color(Color::ORANGE).fill(Color::ORANGE).opacity(0.3);
    picture.cycle(&Cycle2D::circle((3, 4), 2)?, disc.clone())?.axes().frame();
    let raw = Style::new()
        .color(Color::PURPLE)
        .asymptote_pen("+1")
        .metapost_options("dashed evenly")
        .tikz_options("line cap=butt, densely dashed");
    for (text, style) in [
        ("(1, [0, 1], -4)", Style::new().color(Color::BLUE)),
        ("(1, [0, 1], -4) in diag(-1, 0)", Style::new().color(Color::GREEN).dashed()),
        ("(1, [0, 1], -4) in diag(-1, 1)", Style::new().color(Color::RED).dotted()),
        ("(1, [0, 0], -2) in [[-2, -1], [-1, -2]]", raw.clone()),
        ("(0, [1, 3], -12)", Style::new().dashes(&[6.0, 2.0, 1.0])),
        ("(1, [1, 2], 5)", raw),
        ("(1, [0, I], -9)", Style::new()),
    ] {
        picture.cycle(&text.parse()?, style)?;
    }
    picture.arc(&Cycle2D::circle((3, -2), 0.5)?, (3.5, -2), (3, -2.5), Style::new().width(2.0))?;
    picture.segment((1, -1), (1e9, -1), Style::new().color(Color::GRAY))?;
    picture.arrow((2, 1), (1, 2), Style::new())?.arrow((1, 1), (1, 1), Style::new())?;
    picture.plot(-4.0..4.0, |t| (t, 0.3 * (4.0 * t).sin() - 2.5), Style::new())?;
    picture.label(Label::tex(r"\breve\sigma_1^2", "σ̆₁²").color(Color::RED).size(14.0), (1, 2))?;
    picture.label(Label::tex(r"\operatorname{Re} \text{of}", "Re of"), (1, 3))?;
    for (row, text) in (0..).zip(AWKWARD) {
        let at = (-3.8, 4.6 - 0.9 * f64::from(row));
        picture.dot(at, Style::new())?.label(Label::new(*text).anchor(Anchor::East), at)?;
    }
    picture
        .legend(AWKWARD[0], disc)?
        .legend("dashed", Style::new().dashed())?
        .caption("Caption")?;
    Ok(picture)
}

/// Pictures that strain TeX's and MetaPost's small numbers and short buffers.
fn extreme() -> Result<[Picture; 2]> {
    let mut far = Picture::new(1e6..1e6 + 4e-3, -2e-3..2e-3)?;
    far.axes().cycle(&Cycle2D::circle((1e6, 0), 1e-3)?, Style::new().dashes(&[0.0, 0.1]))?;
    far.dot((0, 0), Style::new())?.label("out of view", (0, 0))?;
    far.arrow((1e6, 0), (0, 1), Style::new().width(100.0).opacity(0.0))?;
    let mut wordy = Picture::new(-1.0..1.0, -1.0..1.0)?;
    wordy.label("A very long label, 100% α. ".repeat(200), (0, 0))?.caption("W圆".repeat(1500))?;
    wordy.label(Label::new("high\n".repeat(99)).size(100.0), (0, 0))?;
    wordy.plot(0.0..200.0, |t| (t.cos() * t / 200.0, t.sin() * t / 200.0), Style::new())?;
    Ok([far, wordy])
}

impl Folder {
    /// Compiles `stem.extension`, and gives the name of the PDF or PostScript file.
    pub fn compile(&self, stem: &str, extension: &str) -> String {
        let source = format!("{stem}.{extension}");
        let strict = ["-interaction=nonstopmode", "-halt-on-error", &source];
        match extension {
            "asy" => self.run("asy", &["-noView", "-f", "pdf", &source]),
            "mp" => self.run("mpost", &strict),
            _ => self.run("pdflatex", &strict),
        };
        let made = ["pdf", "mps", "eps", "1"].map(|extension| format!("{stem}.{extension}"));
        made.into_iter().find(|name| self.path(name).exists()).expect("no output")
    }

    /// The characters on the pages of a file, without spaces.
    pub fn text_of(&self, name: &str) -> String {
        let output = self.run("gs", &["-q", "-sDEVICE=txtwrite", "-o", "-", name]);
        String::from_utf8_lossy(&output.stdout).split_whitespace().collect()
    }
}

fn assert_compiles(extension: &str) {
    let folder = Folder::new();
    let [far, wordy] = extreme().unwrap();
    let [rich, ..] =
        [("rich", rich().unwrap()), ("far", far), ("wordy", wordy)].map(|(stem, p)| {
            p.save(folder.path(&format!("{stem}.{extension}"))).unwrap();
            folder.compile(stem, extension)
        });
    let text = folder.text_of(&rich);
    for word in ["%", "&", "etex;end.", "lines", "[three]", "Caption"] {
        assert!(text.contains(word), "{word} is not in {text}");
    }
}

#[test]
#[ignore = "needs asy and gs"]
fn asymptote_compiles_our_files_and_prints_their_labels() {
    assert_compiles("asy");
}

#[test]
#[ignore = "needs mpost and gs"]
fn metapost_compiles_our_files_and_prints_their_labels() {
    assert_compiles("mp");
}

#[test]
#[ignore = "needs pdflatex, TikZ and gs"]
fn latex_compiles_our_files_and_prints_their_labels() {
    assert_compiles("tex");
}

/// The circle of radius 2 about (1, 0) and a line, then nothing at all.
fn for_paths() -> Result<[Picture; 2]> {
    let mut picture = Picture::new(-4.0..4.0, -4.0..4.0)?;
    picture.cycle(&Cycle2D::circle((1, 0), 2)?, Style::new())?;
    picture.cycle(&"(0, [1, 1], 0)".parse()?, Style::new())?;
    Ok([picture, Picture::new(0.0..1.0, 0.0..1.0)?])
}

#[test]
#[ignore = "needs asy and gs"]
fn asymptote_fragments_work_in_a_users_file() -> Result<()> {
    let (folder, commands) = (Folder::new(), rich()?.to_asymptote_commands());
    let [paths, none] = for_paths()?.map(|picture| picture.to_asymptote_paths());
    let source = format!(
        "usepackage(\"amsmath\"); size(10cm);\n{commands}\npath[] p = {paths};\npath[] none = {none};
        assert(p.length == 2 && none.length == 0 && cyclic(p[0]));
        assert(abs(max(p[0]) - (3, 2)) < 0.001 && abs(min(p[0]) - (-1, -2)) < 0.001);\n"
    );
    folder.write("user.asy", source);
    assert!(folder.text_of(&folder.compile("user", "asy")).contains("etex;end."));
    Ok(())
}

#[test]
#[ignore = "needs mpost and gs"]
fn metapost_fragments_work_in_a_users_file() -> Result<()> {
    let (folder, commands) = (Folder::new(), rich()?.to_metapost_commands()?);
    let [paths, none] = for_paths()?.map(|picture| picture.to_metapost_paths().unwrap());
    let preamble = "%&latex\n\\documentclass{article}\\usepackage{amsmath}\\begin{document}";
    let source = format!(
        "verbatimtex\n{preamble}\netex\nprologues := 3; u := 1cm; beginfig(1);\n{commands}\npath found[]; n := 0;
        for p = {paths}: found[incr n] := p; endfor
        for p = {none}: found[incr n] := p; endfor
        if (n <> 2) or (abs(urcorner found1 - (3, 2)) > 0.001): errmessage \"wrong paths\"; fi
        endfig; end.\n"
    );
    folder.write("user.mp", source);
    assert!(folder.text_of(&folder.compile("user", "mp")).contains("etex;end."));
    Ok(())
}

#[test]
#[ignore = "needs pdflatex and gs"]
fn the_papers_latex_compiles_with_no_character_lost() {
    let folder = Folder::new();
    folder.write("paper.tex", folder.sfscc(&["paper", "--format", "latex"]));
    assert!(folder.text_of(&folder.compile("paper", "tex")).contains("orthogonal"));
    assert!(!folder.read("paper.log").contains("Missing character"));
}

#[test]
#[ignore = "needs asy, mpost, pdflatex and TikZ"]
fn the_papers_figures_compile() {
    let list = String::from_utf8(Folder::new().sfscc(&["figures", "--list"])).unwrap();
    let names: Vec<_> = list.lines().filter_map(|line| line.split_whitespace().next()).collect();
    for (format, extension) in [("asy", "asy"), ("mp", "mp"), ("tikz", "tex")] {
        for name in [0, 12, 24].map(|index| names[index]) {
            let folder = Folder::new();
            folder.sfscc(&["figures", "--out", ".", "--format", format, name]);
            folder.compile(name, extension);
        }
    }
}

#[test]
#[ignore = "needs Asymptote, MetaPost and LaTeX"]
fn a_figure_compiles_in_each_format() {
    let folder = Folder::new();
    let names = "α₁' = point(0, 0)\nlong_name = point(4, 1)\n圆 = circle_on(α₁', long_name)\na__b = center(圆)\n";
    folder.write("f.fig", format!("{names}style 圆: fill, label(\"50% of $x_1 & }}\")"));
    folder.sfscc(&["draw", "f.fig", "--out", "a.asy", "--out", "m.mp", "--out", "t.tex"]);
    for (stem, extension) in [("a", "asy"), ("m", "mp"), ("t", "tex")] {
        let text = folder.text_of(&folder.compile(stem, extension));
        assert!(text.contains("50%") && text.contains('&'), "{extension}: {text}");
    }
}
