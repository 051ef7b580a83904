//! Writing a picture to a file.

use std::path::Path;

use super::{asymptote, metapost, svg, tikz};
use crate::draw::picture::Picture;
use crate::error::{Error, Result};
use crate::files::write_whole;

impl Picture {
    /// Writes the picture in the format of the path's extension: `svg`, `png`, `asy`, `mp`, or
    /// `tex` for TikZ. If it fails, a file that was already there is left whole.
    ///
    /// # Errors
    ///
    /// If the extension is unknown, memory is short, or the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        write_whole(path, self.in_format(&extension(path)))
    }

    pub(super) fn in_format(&self, extension: &str) -> Result<Vec<u8>> {
        match extension {
            "svg" => self.write(svg::file).map(String::into_bytes),
            #[cfg(feature = "png")]
            "png" => self.to_png(),
            #[cfg(not(feature = "png"))]
            "png" => Err(Error::invalid("PNG needs the feature `png`")),
            "asy" => self.write(asymptote::file).map(String::into_bytes),
            "mp" => self.write(metapost::file).map(String::into_bytes),
            "tex" => self.write(tikz::file).map(String::into_bytes),
            other => Err(Error::invalid(format!(
                "the extension `{other}` is not svg, png, asy, mp or tex"
            ))),
        }
    }
}

/// In lower case, and empty if there is none.
pub(super) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
