//! The formats of a picture of space. All but Asymptote are those of its projection.

use std::path::Path;

use super::save::extension;
use super::{asymptote_3d, svg};
use crate::checked::attempt;
use crate::draw::space::{Layout, Picture3D};
use crate::error::Result;
use crate::files::write_whole;
use crate::markup::notebook;

impl Picture3D {
    /// The picture as one `<svg>` element, which is a complete file and can also stand in HTML.
    ///
    /// # Errors
    ///
    /// As for [`to_picture`](Self::to_picture).
    pub fn to_svg(&self) -> Result<String> {
        self.to_picture()?.write(svg::file)
    }

    /// The picture as a PNG file, at 2 pixels to the point. It needs the feature `png`.
    ///
    /// # Errors
    ///
    /// As for [`to_picture`](Self::to_picture), and if the image is past the limit.
    #[cfg(feature = "png")]
    pub fn to_png(&self) -> Result<Vec<u8>> {
        self.to_picture()?.to_png()
    }

    /// The picture as a complete program for Asymptote's module `three`, in the coordinates of
    /// space. Asymptote lights it and orders it by depth, and `asy -f html` makes a page on which it
    /// can be turned.
    ///
    /// # Errors
    ///
    /// If floats cannot hold the window, or memory is short.
    pub fn to_asymptote(&self) -> Result<String> {
        attempt(|| asymptote_3d::file(&Layout::new(self)?))
    }

    /// Writes the picture in the format of the path's extension: `svg`, `png`, `asy`, `mp`, or
    /// `tex` for TikZ. If it fails, a file that was already there is left whole.
    ///
    /// # Errors
    ///
    /// As for [`to_picture`](Self::to_picture), and if the extension is unknown or the file cannot
    /// be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let bytes = match extension(path).as_str() {
            "asy" => self.to_asymptote().map(String::into_bytes),
            other => self.to_picture().and_then(|picture| picture.in_format(other)),
        };
        write_whole(path, bytes)
    }

    /// Shows the picture in an evcxr notebook, which calls this by itself.
    pub fn evcxr_display(&self) {
        match self.to_svg() {
            Ok(svg) => notebook::display(&[("image/svg+xml", &svg)]),
            Err(error) => notebook::display(&[("text/plain", &error.to_string())]),
        }
    }
}
