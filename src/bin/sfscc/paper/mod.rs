//! The paper's demonstration, a file for each section.

mod conformal;
mod distance;
mod entry;
mod focal;
mod infinitesimal;
mod lengths;
mod moebius;
mod neat;
mod orthogonality;
mod setting;

pub use entry::{Entry, Item, Value, verdict_word};

use setting::Setting;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum SectionName {
    Moebius,
    Orthogonality,
    Focal,
    Distance,
    Infinitesimal,
}

pub struct Section {
    pub name: SectionName,
    pub entries: Vec<Entry>,
}

impl SectionName {
    pub const ALL: [Self; 5] =
        [Self::Moebius, Self::Orthogonality, Self::Focal, Self::Distance, Self::Infinitesimal];

    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Moebius => "Möbius maps and conjugation of cycles",
            Self::Orthogonality => "Orthogonality of cycles",
            Self::Focal => "Focal orthogonality",
            Self::Distance => "Distances and lengths",
            Self::Infinitesimal => "Infinitesimal cycles",
        }
    }

    pub fn prove(self) -> sfscc::Result<Section> {
        let setting = Setting::new()?;
        let entries = match self {
            Self::Moebius => moebius::prove(&setting),
            Self::Orthogonality => orthogonality::prove(&setting),
            Self::Focal => focal::prove(&setting),
            Self::Distance => distance::prove(&setting),
            Self::Infinitesimal => infinitesimal::prove(&setting),
        }?;
        Ok(Section { name: self, entries })
    }
}
