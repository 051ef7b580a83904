//! `Color`.

use crate::binding::prelude::*;

const NAMED: [(&str, sfscc::Color); 8] = [
    ("black", sfscc::Color::BLACK),
    ("white", sfscc::Color::WHITE),
    ("gray", sfscc::Color::GRAY),
    ("red", sfscc::Color::RED),
    ("green", sfscc::Color::GREEN),
    ("blue", sfscc::Color::BLUE),
    ("orange", sfscc::Color::ORANGE),
    ("purple", sfscc::Color::PURPLE),
];

/// A colour in sRGB.
///
/// It is made from `"#rrggbb"`, from three integers up to 255, or from a name: black, white, gray,
/// red, green, blue, orange or purple. All of these will do wherever a colour is expected.
///
/// >>> Color("black").mix((200, 100, 0), 0.5)
/// Color('#643200')
#[pyclass(module = "sfscc", frozen)]
#[derive(Clone)]
pub struct Color(pub sfscc::Color);

comparable!(Color);

argument!(Color as "ColorLike", |object| {
    if let Ok(color) = object.cast::<Self>() {
        return Ok(color.get().clone());
    }
    if let Ok(text) = object.cast::<PyString>() {
        return read(text.to_str()?);
    }
    let parts = exactly::<i64, 3>(ordered(object, "a colour")?, "components of a colour")?;
    match parts.map(u8::try_from) {
        [Ok(red), Ok(green), Ok(blue)] => Ok(Self::rgb(red, green, blue)),
        _ => Err(invalid(format!("the components of the colour {parts:?} must be from 0 to 255"))),
    }
});

fn read(text: &str) -> PyResult<Color> {
    if let Some((_, color)) = NAMED.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)) {
        return Ok(Color(*color));
    }
    let is_code =
        |digits: &&str| digits.len() == 6 && digits.chars().all(|c| c.is_ascii_hexdigit());
    let digits = text.strip_prefix('#').filter(is_code);
    match digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()).map(u32::to_be_bytes) {
        Some([_, red, green, blue]) => Ok(Color::rgb(red, green, blue)),
        None => {
            let names = NAMED.map(|(name, _)| name).join(", ");
            Err(invalid(format!("{text:?} is no colour: use #rrggbb, or one of {names}")))
        }
    }
}

#[pymethods]
impl Color {
    #[new]
    #[pyo3(signature = (color, /))]
    fn new(color: Self) -> Self {
        color
    }

    /// The colour with these components, each from 0 to 255.
    #[staticmethod]
    fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self(sfscc::Color::rgb(red, green, blue))
    }

    /// The components.
    fn to_rgb(&self) -> (u8, u8, u8) {
        self.0.to_rgb().into()
    }

    /// The colour that has the given share, from 0 to 1, of `other`.
    fn mix(&self, other: Self, share: f64) -> Self {
        Self(self.0.mix(other.0, share))
    }

    fn __repr__(&self) -> String {
        let (red, green, blue) = self.to_rgb();
        format!("Color('#{red:02x}{green:02x}{blue:02x}')")
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
        constructed::<Self>(py, (self.to_rgb(),))
    }
}
