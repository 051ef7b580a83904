//! PNG, rendered from the SVG with fonts that are part of the library.

use resvg::usvg::{Font, FontData, FontKey, FontResolver, FontStyle};
use resvg::{tiny_skia, usvg};

use crate::draw::picture::Picture;
use crate::draw::style::check_range;
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// Four bytes each in the image, in the encoder's copy of it, and at worst in the file.
const BYTES_PER_PIXEL: usize = 12;

/// A bound on what the renderer allocates to read an SVG file. It aborts if memory ends.
fn renderer_bytes(svg: &str) -> usize {
    /// Two trees of the elements. The costliest byte is that of a dot.
    const PER_BYTE: usize = 40;
    /// The outline of a glyph, and its layout.
    const PER_LETTER: usize = 4096;
    let lines_of_text = svg.lines().filter(|line| line.starts_with("<text"));
    let contents =
        lines_of_text.flat_map(|line| line.split('<').filter_map(|tag| tag.split_once('>')));
    let letters: usize = contents.map(|(_, content)| content.len()).sum();
    PER_BYTE * svg.len() + PER_LETTER * letters
}

/// Upright, italic, and a face with more symbols. The system's fonts are never read, so every
/// machine gives the same pixels.
struct Fonts;

impl FontResolver for Fonts {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        Some(FontKey((font.style() != FontStyle::Normal).into()))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        Some(FontKey(2))
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        let faces = [dejavu::serif::regular(), dejavu::serif::italic(), dejavu::sans::regular()];
        faces.get(key.0 as usize).map(|face| FontData::new(*face, 0))
    }
}

impl Picture {
    /// The picture as a PNG file, at 2 pixels to the point. It needs the feature `png`.
    ///
    /// # Errors
    ///
    /// If the image is past the limit, or memory is short.
    pub fn to_png(&self) -> Result<Vec<u8>> {
        self.to_png_scaled(2.0)
    }

    /// [`to_png`](Self::to_png) at another resolution.
    ///
    /// # Errors
    ///
    /// If the scale is not from 0.1 to 100, and as for [`to_png`](Self::to_png).
    pub fn to_png_scaled(&self, pixels_per_point: f64) -> Result<Vec<u8>> {
        check_range("scale", pixels_per_point, 0.1, 100.0)?;
        let failed = |error: &dyn std::fmt::Display| {
            Error::internal(format!("cannot render the picture: {error}"))
        };
        let options = usvg::Options { dpi: 72.0, ..usvg::Options::default() };
        let resolvers = usvg::Resolvers { font: &Fonts, ..usvg::Resolvers::default() };
        let svg = self.write(super::svg::file)?;
        memory::need(renderer_bytes(&svg))?;
        let tree =
            usvg::Tree::from_str(&svg, &options, &resolvers).map_err(|error| failed(&error))?;
        let scale = pixels_per_point as f32;
        let [width, height] =
            [tree.size().width(), tree.size().height()].map(|side| (side * scale).ceil() as u32);
        limits::PIXELS.check(u64::from(width) * u64::from(height), "an image")?;
        memory::need(BYTES_PER_PIXEL * width as usize * height as usize)?;
        let mut image =
            tiny_skia::Pixmap::new(width, height).ok_or_else(|| failed(&"it is empty"))?;
        image.fill(tiny_skia::Color::WHITE);
        resvg::render(&tree, tiny_skia::Transform::from_scale(scale, scale), &mut image.as_mut());
        image.encode_png().map_err(|error| failed(&error))
    }
}
