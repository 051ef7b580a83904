//! Frames of one size, joined into a loop.

use std::io;

use resvg::tiny_skia::{Pixmap, PremultipliedColorU8};
use sfscc::Picture;

pub const NAME: &str = "ball";

/// How long a frame shows, in hundredths of a second.
const DELAY: u16 = 15;

/// The GIF palette is a colour cube with this many levels on a side, then a ramp of greys.
const LEVELS: u16 = 6;
const GREYS: u16 = 256 - LEVELS.pow(3);

/// An SVG that CSS animates. Each frame covers the first in its turn, so a viewer that does not
/// animate shows the first.
pub fn svg(frames: &[Picture]) -> String {
    let step = usize::from(DELAY) * 10;
    let (period, share) = (step * frames.len(), 100.1 / frames.len() as f64);
    let mut text = String::new();
    for (i, frame) in frames.iter().enumerate() {
        let frame = frame.to_svg();
        let (head, body) = frame.split_at(frame.find('>').map_or(0, |end| end + 1));
        let body = body.trim_end().trim_end_matches("</svg>");
        text += &if i == 0 {
            format!(
                "{head}\n<style>\n\
                 .frame {{ animation: frame {period}ms step-end infinite }}\n\
                 @keyframes frame {{ 0% {{ visibility: visible }} {share:.3}%, 100% {{ visibility: hidden }} }}\n\
                 </style>{body}"
            )
        } else {
            let delay = i * step;
            format!(
                "<g class=\"frame\" visibility=\"hidden\" style=\"animation-delay: {delay}ms\">{body}</g>\n"
            )
        };
    }
    text + "</svg>\n"
}

/// A GIF of frames that are given as PNG files.
pub fn gif(frames: &[Vec<u8>]) -> io::Result<Vec<u8>> {
    let Some(first) = frames.first() else { return Ok(Vec::new()) };
    let first = indexed(first)?;
    let mut encoder = gif::Encoder::new(Vec::new(), first.width, first.height, &palette())
        .map_err(io::Error::other)?;
    encoder.set_repeat(gif::Repeat::Infinite).map_err(io::Error::other)?;
    for png in frames {
        encoder.write_frame(&indexed(png)?).map_err(io::Error::other)?;
    }
    encoder.into_inner().map_err(io::Error::other)
}

fn indexed(png: &[u8]) -> io::Result<gif::Frame<'static>> {
    let pixmap = Pixmap::decode_png(png).map_err(io::Error::other)?;
    let side = |pixels: u32| u16::try_from(pixels).map_err(io::Error::other);
    Ok(gif::Frame {
        width: side(pixmap.width())?,
        height: side(pixmap.height())?,
        delay: DELAY,
        buffer: pixmap.pixels().iter().map(nearest).collect(),
        ..gif::Frame::default()
    })
}

fn palette() -> Vec<u8> {
    let cube = (0..LEVELS.pow(3))
        .flat_map(|i| [i / LEVELS / LEVELS, i / LEVELS % LEVELS, i % LEVELS])
        .map(|level| level * 255 / (LEVELS - 1));
    let greys = (0..GREYS).flat_map(|level| [level * 255 / (GREYS - 1); 3]);
    cube.chain(greys).map(|channel| channel as u8).collect()
}

fn nearest(pixel: &PremultipliedColorU8) -> u8 {
    let level = |channel: u8, levels: u16| (u16::from(channel) * (levels - 1) + 127) / 255;
    let [r, g, b] = [pixel.red(), pixel.green(), pixel.blue()];
    let index = if r == g && g == b {
        LEVELS.pow(3) + level(r, GREYS)
    } else {
        (level(r, LEVELS) * LEVELS + level(g, LEVELS)) * LEVELS + level(b, LEVELS)
    };
    index as u8
}
