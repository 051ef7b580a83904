//! The figures as files in a directory.

use std::path::Path;
use std::{fs, io};

use super::{Figure, animation};
use crate::Failure;
use crate::progress::progress_bar;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Format {
    /// NAME.svg, and the animation ball.svg
    Svg,
    /// NAME.png, and the animation ball.gif
    Png,
    /// NAME.asy, for Asymptote
    Asy,
    /// NAME.mp, for MetaPost
    Mp,
    /// NAME.tex, a LaTeX document with TikZ
    Tikz,
}

impl Format {
    fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Asy => "asy",
            Self::Mp => "mp",
            Self::Tikz => "tex",
        }
    }
}

/// Accepts the name of a figure or of the animation.
pub fn parse_name(name: &str) -> Result<String, &'static str> {
    if name == animation::NAME || super::all().any(|figure| figure.name == name) {
        Ok(name.into())
    } else {
        Err("no figure has this name; `sfscc figures --list` prints the names")
    }
}

/// Writes the named figures, or all if there is no name. The animation comes with its frames.
pub fn write(directory: &Path, format: Format, names: &[String]) -> Result<(), Failure> {
    fs::create_dir_all(directory).map_err(unwritable(directory))?;
    let wanted = |name: &str| names.is_empty() || names.iter().any(|given| given == name);
    let animated = wanted(animation::NAME);
    let (mut stills, mut frames) = (super::stills(), super::frames());
    stills.retain(|still| wanted(&still.name));
    frames.retain(|frame| animated || wanted(&frame.name));

    let bar = progress_bar(stills.len() + frames.len() + usize::from(animated));
    let path = |figure: &Figure| directory.join(&figure.name).with_extension(format.extension());
    let save = |figure: &Figure| {
        bar.set_message(figure.name.clone());
        let picture = figure.draw()?;
        picture.save(path(figure))?;
        bar.inc(1);
        Ok::<_, sfscc::Error>(picture)
    };
    stills.iter().try_for_each(|still| save(still).map(drop))?;
    let pictures: Vec<_> = frames.iter().map(save).collect::<Result<_, _>>()?;
    if !animated {
        return Ok(());
    }
    bar.set_message(animation::NAME);
    let (extension, bytes) = match format {
        Format::Svg => ("svg", Ok(animation::svg(&pictures).into_bytes())),
        Format::Png => {
            let saved: io::Result<Vec<_>> = frames.iter().map(path).map(fs::read).collect();
            ("gif", saved.and_then(|saved| animation::gif(&saved)))
        }
        Format::Asy | Format::Mp | Format::Tikz => return Ok(()),
    };
    let path = directory.join(animation::NAME).with_extension(extension);
    bytes.and_then(|bytes| fs::write(&path, bytes)).map_err(unwritable(&path))
}

fn unwritable(path: &Path) -> impl FnOnce(io::Error) -> Failure {
    move |error| Failure::Output(path.display().to_string(), error)
}
