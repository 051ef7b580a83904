//! The lines that are only for the picture: `style`, `hide` and `window`.

use std::collections::HashMap;

use super::program::{Program, TermId};
use super::suggest::unknown;
use super::syntax::{Form, Span, Syntax};
use super::table::Kind;
use crate::draw::{Anchor, Color};
use crate::error::Result;

#[derive(Clone, Default)]
pub(in crate::figure) struct Look {
    pub(in crate::figure) pens: HashMap<TermId, Pen>,
    /// Points that are joined in order.
    pub(in crate::figure) paths: Vec<(Vec<TermId>, Pen)>,
    /// The lower left and the upper right corner.
    pub(in crate::figure) window: Option<[[f64; 2]; 2]>,
    /// What `hide` can name besides the steps.
    pub(in crate::figure) hides_helpers: bool,
    pub(in crate::figure) hides_labels: bool,
}

/// What the style lines say about one thing.
#[derive(Clone, Default)]
pub(in crate::figure) struct Pen {
    pub(in crate::figure) color: Option<Color>,
    pub(in crate::figure) width: Option<f64>,
    pub(in crate::figure) dashes: Option<&'static [f64]>,
    pub(in crate::figure) opacity: Option<f64>,
    /// `Some(None)` is a tint of the line's colour.
    pub(in crate::figure) fill: Option<Option<Color>>,
    pub(in crate::figure) label: Option<String>,
    pub(in crate::figure) anchor: Option<Anchor>,
    pub(in crate::figure) extent: Extent,
    /// The ends of a slider.
    pub(in crate::figure) range: Option<[f64; 2]>,
    pub(in crate::figure) is_hidden: bool,
}

/// How much of a line is drawn.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(in crate::figure) enum Extent {
    #[default]
    Whole,
    /// Between the outermost points on it.
    Segment,
    /// For points: the segments between them, and back to the first.
    Polygon,
}

const COLORS: [(&str, Color); 9] = [
    ("black", Color::BLACK),
    ("white", Color::WHITE),
    ("gray", Color::GRAY),
    ("grey", Color::GRAY),
    ("red", Color::RED),
    ("green", Color::GREEN),
    ("blue", Color::BLUE),
    ("orange", Color::ORANGE),
    ("purple", Color::PURPLE),
];

const SIDES: [(&str, Anchor); 8] = [
    ("above", Anchor::North),
    ("above_right", Anchor::NorthEast),
    ("right", Anchor::East),
    ("below_right", Anchor::SouthEast),
    ("below", Anchor::South),
    ("below_left", Anchor::SouthWest),
    ("left", Anchor::West),
    ("above_left", Anchor::NorthWest),
];

const OTHER_STYLES: [&str; 14] = [
    "dashed", "dotted", "solid", "thin", "thick", "width", "opacity", "fill", "label", "no_label",
    "segment", "polygon", "range", "rgb",
];

impl Pen {
    pub(in crate::figure) const THIN: f64 = 0.5;
    pub(in crate::figure) const DASHED: &[f64] = &[4.0, 3.5];
    const THICK: f64 = 1.6;
    const DOTTED: &[f64] = &[0.0, 2.8];

    fn apply(&mut self, item: &Syntax) -> Result<()> {
        if let Some(color) = color(item)? {
            self.color = Some(color);
            return Ok(());
        }
        let (word, arguments) = parts(item)?;
        match (word, arguments, SIDES.iter().find(|(name, _)| *name == word)) {
            (_, [], Some((_, anchor))) => self.anchor = Some(*anchor),
            ("dashed", [], _) => self.dashes = Some(Self::DASHED),
            ("dotted", [], _) => self.dashes = Some(Self::DOTTED),
            ("solid", [], _) => self.dashes = Some(&[]),
            ("thin", [], _) => self.width = Some(Self::THIN),
            ("thick", [], _) => self.width = Some(Self::THICK),
            ("width", [points], _) => self.width = Some(number(points, 0.0, 100.0)?),
            ("opacity", [share], _) => self.opacity = Some(number(share, 0.0, 1.0)?),
            ("fill", [], _) => self.fill = Some(None),
            ("fill", [paint], _) => {
                let wrong = || paint.span.error("`fill` takes a colour");
                self.fill = Some(Some(color(paint)?.ok_or_else(wrong)?));
            }
            ("label", [Syntax { form: Form::Text(text), .. }], _) => {
                self.label = Some(text.clone())
            }
            ("no_label", [], _) => self.label = Some(String::new()),
            ("segment", [], _) => self.extent = Extent::Segment,
            ("polygon", [], _) => self.extent = Extent::Polygon,
            ("range", [low, high], _) => {
                let low = number(low, -FARTHEST, FARTHEST)?;
                self.range = Some([low, number(high, low.next_up(), FARTHEST)?]);
            }
            _ if OTHER_STYLES.contains(&word) => {
                return Err(item.span.error(format!(
                    "`{word}` has the wrong arguments; styles with arguments are written `width(1.5)`, \
                     `opacity(0.5)`, `fill(blue)`, `label(\"text\")`, `range(0, 1)` and `rgb(0, 90, 190)`"
                )));
            }
            _ => {
                let known = COLORS.iter().map(|(name, _)| *name).chain(SIDES.map(|(name, _)| name));
                return Err(item.span.locate(unknown("style", word, known.chain(OTHER_STYLES))));
            }
        }
        Ok(())
    }
}

/// Squares of coordinates up to this one fit in a float.
const FARTHEST: f64 = 1e100;

fn parts(item: &Syntax) -> Result<(&str, &[Syntax])> {
    match &item.form {
        Form::Name(word) => Ok((word, &[])),
        Form::Call(word, arguments) => Ok((word, arguments)),
        _ => Err(item.span.error("expected a style such as `red`, `dashed` or `label(\"text\")`")),
    }
}

fn color(item: &Syntax) -> Result<Option<Color>> {
    let component = |x| number(x, 0.0, 255.0).map(|x| x.round() as u8);
    Ok(match parts(item)? {
        ("rgb", [r, g, b]) => Some(Color::rgb(component(r)?, component(g)?, component(b)?)),
        (word, []) => COLORS.iter().find(|(name, _)| *name == word).map(|(_, color)| *color),
        _ => None,
    })
}

fn decimal(syntax: &Syntax) -> Option<f64> {
    match &syntax.form {
        Form::Number(digits, exponent) => format!("{digits}e{exponent}").parse().ok(),
        Form::Negation(inner) => decimal(inner).map(|x| -x),
        _ => None,
    }
}

fn number(syntax: &Syntax, low: f64, high: f64) -> Result<f64> {
    decimal(syntax).filter(|x| (low..=high).contains(x)).ok_or_else(|| {
        syntax.span.error(match high {
            FARTHEST if low == -FARTHEST => "expected a decimal number".into(),
            FARTHEST => {
                "expected a decimal number that is greater than the one for the lower end".into()
            }
            _ => format!("expected a decimal number from {low} to {high}"),
        })
    })
}

impl Program {
    fn styled(&self, (name, span): &(String, Span)) -> Result<TermId> {
        let known = || self.steps.iter().map(|(name, _)| &**name);
        self.named(name).ok_or_else(|| span.locate(unknown("name", name, known())))
    }

    pub(in crate::figure) fn style(
        &mut self,
        names: &[(String, Span)],
        items: &[Syntax],
    ) -> Result<()> {
        let (mut own, mut pens) = (Pen::default(), Vec::new());
        items.iter().try_for_each(|item| own.apply(item))?;
        let mut ids = names.iter().map(|name| self.styled(name)).collect::<Result<Vec<_>>>()?;
        let points = ids.iter().filter(|id| self[**id].kind == Kind::Point).count();
        if own.extent == Extent::Polygon || own.extent == Extent::Segment && points > 0 {
            if points < ids.len().max(2) {
                return Err(names[0].1.error(
                    "a `polygon` joins points, and a `segment` joins points or cuts lines",
                ));
            }
            ids.extend((own.extent == Extent::Polygon).then_some(ids[0]));
            self.look.paths.push((ids, own));
            return Ok(());
        }
        for id in ids {
            let mut pen = self.look.pens.get(&id).cloned().unwrap_or_default();
            items.iter().try_for_each(|item| pen.apply(item))?;
            pens.push((id, pen));
        }
        self.look.pens.extend(pens);
        Ok(())
    }

    pub(in crate::figure) fn hide(&mut self, names: &[(String, Span)]) -> Result<()> {
        let is_group =
            |name: &str| ["helpers", "labels"].contains(&name) && self.named(name).is_none();
        let (groups, steps): (Vec<_>, Vec<_>) = names.iter().partition(|(name, _)| is_group(name));
        for id in steps.into_iter().map(|name| self.styled(name)).collect::<Result<Vec<_>>>()? {
            self.look.pens.entry(id).or_default().is_hidden = true;
        }
        self.look.hides_helpers |= groups.iter().any(|(name, _)| name == "helpers");
        self.look.hides_labels |= groups.iter().any(|(name, _)| name == "labels");
        Ok(())
    }

    pub(in crate::figure) fn window(&mut self, corners: &[Syntax], span: Span) -> Result<()> {
        let wrong = || span.error("a window is two corners, as in `window (-2, -1), (2, 1)`");
        let [Form::Tuple(low), Form::Tuple(high)] =
            corners.iter().map(|x| &x.form).collect::<Vec<_>>()[..]
        else {
            return Err(wrong());
        };
        let ([left, bottom], [right, top]) = (&low[..], &high[..]) else { return Err(wrong()) };
        let low = [number(left, -FARTHEST, FARTHEST)?, number(bottom, -FARTHEST, FARTHEST)?];
        let high =
            [number(right, low[0].next_up(), FARTHEST)?, number(top, low[1].next_up(), FARTHEST)?];
        self.look.window = Some([low, high]);
        Ok(())
    }
}
