//! Axes, the frame, the legend and captions.

use std::borrow::Cow;

use super::color::Color;
use super::curve::{Path, Point, step};
use super::label::{Anchor, Label};
use super::scene::{LINE_HEIGHT, Mark, Scene};
use super::style::Style;
use crate::checked::still_sound;
use crate::error::Result;

pub(super) const INK: Color = Color::rgb(90, 90, 90);
const TICK: f64 = 2.0;
/// The length of a line's sample in the legend.
const SAMPLE: f64 = 18.0;

pub(super) fn rule() -> Style {
    Style::new().color(INK).width(0.4)
}

impl Scene<'_> {
    pub(super) fn frame(&mut self) {
        let [x, y] = self.extent;
        self.mark(Mark::Stroke(
            Path::polyline(&[[0.0, 0.0], [x, 0.0], [x, y], [0.0, y]], true),
            Cow::Owned(rule()),
        ));
    }

    pub(super) fn axes(&mut self, ticks: bool) {
        let origin = self.picture.window.float_to_unit([0.0; 2]);
        let crossing = self.to_page(origin.map(|x| if x.abs() <= 1.0 { x } else { -1.0 }));
        for axis in [0, 1] {
            let at = |x: f64| if axis == 0 { [x, crossing[1]] } else { [crossing[0], x] };
            let is_true_axis = origin[1 - axis].abs() <= 1.0;
            let ends = [at(0.0), at(self.extent[axis])];
            if is_true_axis {
                self.arrow(ends, rule());
            } else if ticks {
                self.line(ends, rule());
            }
            for (x, number) in if ticks { self.ticks(axis) } else { Vec::new() } {
                // A number gives way to the other axis, and to the arrowhead.
                let is_crossed = crossing[1 - axis] > 0.0 && (x - crossing[axis]).abs() < 4.0;
                if !(is_crossed || is_true_axis && x > self.extent[axis] - 8.0) {
                    self.tick(at(x), axis, number);
                }
            }
        }
    }

    fn tick(&mut self, point: Point, axis: usize, number: String) {
        let (across, anchor) =
            if axis == 0 { ([0.0, TICK], Anchor::South) } else { ([TICK, 0.0], Anchor::West) };
        self.line([step(point, -1.0, across), step(point, 1.0, across)], rule());
        self.text(point, &Label::new(number).size(7.0).color(INK).anchor(anchor), 2.0 * TICK);
    }

    /// Places and numbers, at the least round step that leaves the numbers room.
    fn ticks(&self, axis: usize) -> Vec<(f64, String)> {
        let range = &self.picture.window.ranges[axis];
        let scale = self.extent[axis] / (range.end - range.start);
        let lowest = (30.0 / scale).log10().floor() as i32;
        for (digit, exponent) in
            (lowest..lowest + 4).flat_map(|exponent| [1, 2, 5].map(|digit| (digit, exponent)))
        {
            let step = f64::from(digit) * 10f64.powi(exponent);
            let multiples =
                (range.start / step).ceil() as i128..=(range.end / step).floor() as i128;
            let tick = |n: i128| {
                (
                    (n as f64 * step - range.start) * scale,
                    decimal(n.saturating_mul(digit.into()), exponent),
                )
            };
            let ticks: Vec<_> = multiples.take(200).map(tick).collect();
            let longest = ticks.iter().map(|(_, number)| number.chars().count()).max().unwrap_or(0);
            if step * scale
                >= if axis == 0 { (4.5 * longest as f64 + 10.0).max(30.0) } else { 30.0 }
            {
                return ticks;
            }
        }
        Vec::new()
    }

    /// The legend as one centred block, then the captions.
    pub(super) fn notes(&mut self) -> Result<()> {
        let notes = &self.picture.notes;
        notes.iter().try_for_each(|(label, _)| label.need_room())?;
        let legend = notes.iter().filter(|(_, style)| style.is_some());
        let widest = legend
            .clone()
            .flat_map(|(label, _)| label.lines())
            .map(|line| line.width())
            .fold(0.0, f64::max);
        let left = ((self.extent[0] - SAMPLE - 5.0 - 0.85 * widest) / 2.0).max(0.0);
        let mut top = self.page[0][1];
        for (label, style) in legend.chain(notes.iter().filter(|(_, style)| style.is_none())) {
            let height = label.size * (LINE_HEIGHT * label.lines().len() as f64 + 0.15);
            let y = top - height / 2.0;
            match style {
                Some(style) => {
                    self.sample([left, y], style);
                    self.text([left + SAMPLE, y], &label.clone().anchor(Anchor::East), 5.0);
                }
                None => {
                    self.text([self.extent[0] / 2.0, y], &label.clone().anchor(Anchor::Center), 0.0)
                }
            }
            top -= height;
            still_sound()?;
        }
        Ok(())
    }

    fn sample(&mut self, [x, y]: Point, style: &Style) {
        if let Some(color) = style.fill {
            let corners =
                [[x, y - 3.5], [x + SAMPLE, y - 3.5], [x + SAMPLE, y + 3.5], [x, y + 3.5]];
            self.mark(Mark::Fill(Path::polyline(&corners, true), color, style.opacity));
        }
        if style.width > 0.0 {
            self.line([[x, y], [x + SAMPLE, y]], style.clone());
        }
    }
}

/// `mantissa * 10^exponent`, without rounding.
fn decimal(mantissa: i128, exponent: i32) -> String {
    let digits = mantissa.unsigned_abs().to_string();
    let text = match exponent {
        _ if mantissa == 0 => digits,
        0..=5 => digits + &"0".repeat(exponent as usize),
        ..0 if digits.len() as i32 + exponent > -4 => {
            let padded = format!("{digits:0>width$}", width = exponent.unsigned_abs() as usize + 1);
            let (whole, fraction) =
                padded.split_at(padded.len() - exponent.unsigned_abs() as usize);
            format!("{whole}.{fraction}").trim_end_matches('0').trim_end_matches('.').into()
        }
        _ => format!("{digits}e{exponent}"),
    };
    if mantissa < 0 { format!("-{text}") } else { text }.replace('-', "−")
}
