//! Keyword arguments as the library's `Style` and `Label`. `_types.py` has their types.

use pyo3::exceptions::PyTypeError;
use sfscc::{Anchor, Label, Style};

use super::Color;
use crate::binding::prelude::*;

pub type Keywords<'a, 'py> = Option<&'a Bound<'py, PyDict>>;

const STYLE_KEYWORDS: &str = "color, width, dashed, dotted, dashes, opacity, fill, hide_complex, \
                              asymptote_pen, metapost_options and tikz_options";
const LABEL_KEYWORDS: &str = "tex, anchor, color and size";

/// The keywords whose value is not `None`.
fn given<'py>(keywords: Keywords<'_, 'py>) -> impl Iterator<Item = (String, Bound<'py, PyAny>)> {
    let all = keywords.into_iter().flat_map(|keywords| keywords.iter());
    all.filter(|(_, value)| !value.is_none()).map(|(name, value)| (name.to_string(), value))
}

pub fn style(keywords: Keywords<'_, '_>) -> PyResult<Style> {
    given(keywords).try_fold(Style::new(), |style, (name, value)| {
        let color = || value.extract::<Color>().map(|color| color.0);
        Ok(match name.as_str() {
            "color" => style.color(color()?),
            "fill" => style.fill(color()?),
            "width" => style.width(value.extract()?),
            "opacity" => style.opacity(value.extract()?),
            "dashed" | "dotted" | "hide_complex" if !value.is_truthy()? => style,
            "dashed" => style.dashed(),
            "dotted" => style.dotted(),
            "hide_complex" => style.hide_complex(),
            "dashes" => style.dashes(&ordered(&value, "the lengths of dashes and gaps")?),
            "asymptote_pen" => style.asymptote_pen(value.extract::<String>()?),
            "metapost_options" => style.metapost_options(value.extract::<String>()?),
            "tikz_options" => style.tikz_options(value.extract::<String>()?),
            _ => return Err(unknown(&name, "a style", STYLE_KEYWORDS)),
        })
    })
}

pub fn label(text: &str, keywords: Keywords<'_, '_>) -> PyResult<Label> {
    let tex = given(keywords).find(|(name, _)| name == "tex").map(|(_, tex)| tex.extract());
    given(keywords).try_fold(plain_or_tex(text, tex.transpose()?), |label, (name, value)| {
        Ok(match name.as_str() {
            "tex" => label,
            "anchor" => label.anchor(value.extract::<Member<Anchor>>()?.0),
            "color" => label.color(value.extract::<Color>()?.0),
            "size" => label.size(value.extract()?),
            _ => return Err(unknown(&name, "a label", LABEL_KEYWORDS)),
        })
    })
}

pub fn plain_or_tex(text: &str, tex: Option<String>) -> Label {
    tex.map_or_else(|| Label::new(text), |tex| Label::tex(tex, text))
}

fn unknown(name: &str, owner: &str, known: &str) -> PyErr {
    PyTypeError::new_err(format!("{owner} has no keyword {name:?}; it takes {known}"))
}
