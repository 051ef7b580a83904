//! The domains that a user has given to names, for what is read from text or from an archive.

use std::collections::HashMap;

use crate::algebra::tree::{Domain, Symbol};
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// A name is in its canonical spelling, and has one domain.
#[derive(Default)]
pub(crate) struct Domains(HashMap<String, Domain>);

impl Domains {
    pub(crate) fn of(symbols: impl IntoIterator<Item = Symbol>) -> Result<Self> {
        let mut domains = Self::default();
        for symbol in memory::collect(symbols, limits::ITEMS, "the symbols")? {
            domains.add(symbol.name(), symbol.domain())?;
        }
        Ok(domains)
    }

    pub(super) fn add(&mut self, name: &str, domain: Domain) -> Result<()> {
        match self.0.insert(name.into(), domain) {
            Some(earlier) if earlier != domain => {
                Err(Error::invalid(format!("{name} is given two domains")))
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn get(&self, name: &str) -> Option<Domain> {
        self.0.get(name).copied()
    }
}
