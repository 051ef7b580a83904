//! Colours.

/// A colour in sRGB. The named ones are dark enough to read on white.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Color([u8; 3]);

impl Color {
    /// Black, the default.
    pub const BLACK: Self = Self::rgb(0, 0, 0);
    /// White.
    pub const WHITE: Self = Self::rgb(255, 255, 255);
    /// A middle grey.
    pub const GRAY: Self = Self::rgb(120, 120, 120);
    /// A red.
    pub const RED: Self = Self::rgb(204, 37, 41);
    /// A green.
    pub const GREEN: Self = Self::rgb(0, 138, 82);
    /// A blue.
    pub const BLUE: Self = Self::rgb(23, 90, 190);
    /// An orange.
    pub const ORANGE: Self = Self::rgb(226, 125, 0);
    /// A purple.
    pub const PURPLE: Self = Self::rgb(128, 62, 170);

    /// The colour with these components.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self([red, green, blue])
    }

    /// The components.
    #[must_use]
    pub const fn to_rgb(self) -> [u8; 3] {
        self.0
    }

    /// The colour that has the given share, from 0 to 1, of `other`.
    pub fn mix(self, other: Self, share: f64) -> Self {
        let share = if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) };
        Self(std::array::from_fn(|i| {
            (f64::from(self.0[i]) * (1.0 - share) + f64::from(other.0[i]) * share).round() as u8
        }))
    }
}
