//! The page on which a figure can be dragged.
//!
//! Its script knows no geometry. It runs the figure's list of arithmetic steps, and draws conics.

mod data;
mod json;

use std::path::Path;

use super::scene::{CASE_COLORS, Scene};
use crate::checked::attempt;
use crate::error::Result;
use crate::figure::language::Claim;
use crate::figure::model::Figure;
use crate::figure::prove::Proof;
use crate::files::write_whole;
use crate::markup::xml::escape;
use crate::memory;

/// Each comes after those that it imports.
const MODULES: [&str; 7] = [
    include_str!("machine.js"),
    include_str!("conics.js"),
    include_str!("viewport.js"),
    include_str!("drawing.js"),
    include_str!("dragging.js"),
    include_str!("panel.js"),
    include_str!("main.js"),
];

impl Figure {
    /// One page that needs no other file and no network. On it the free points can be dragged, and
    /// the free numbers have sliders. A claim shows its verdict if one of the proofs is for it.
    ///
    /// ```
    /// let figure = sfscc::Figure::parse("A = point(0, 0)\nclaim A == (0, 0)")?;
    /// assert!(figure.to_html(&figure.prove())?.contains("it fails at A = "));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If memory is short.
    pub fn to_html(&self, proofs: &[Proof]) -> Result<String> {
        attempt(|| {
            let mut scene = Scene::new(self)?;
            let data = data::of(&mut scene)?;
            let legend =
                self.cases.iter().zip(CASE_COLORS.iter().cycle()).filter(|_| scene.has_legend).map(
                    |(case, color)| {
                        format!(
                            "<li style=\"{}\">{}</li>",
                            data::css(*color),
                            escape(&case.label().unwrap_or_default())
                        )
                    },
                );
            let claims = self.program.claims.iter().map(|claim| claim_item(claim, proofs));
            let parts = [
                ("title", escape(self.title())),
                ("style", include_str!("page.css").into()),
                ("legend", legend.collect()),
                ("claims", claims.collect()),
                ("data", data),
                ("script", script()),
            ];
            // The template is split first, so nothing of the user's is ever searched for a hole.
            let mut page = String::new();
            for (place, piece) in include_str!("page.html").split("@@").enumerate() {
                let filling = parts.iter().find(|(name, _)| place % 2 == 1 && *name == piece);
                memory::push_str(&mut page, filling.map_or(piece, |(_, text)| text))?;
            }
            Ok(page)
        })
    }

    /// Writes [the page](Self::to_html). If that fails, a file that was already there is left whole.
    ///
    /// # Errors
    ///
    /// If memory is short, or the file cannot be written.
    pub fn save_html(&self, path: impl AsRef<Path>, proofs: &[Proof]) -> Result<()> {
        write_whole(path.as_ref(), self.to_html(proofs).map(String::into_bytes))
    }

    /// The comment with which the text begins.
    fn title(&self) -> &str {
        let first = self.lines.iter().map(|line| line.trim()).find(|line| !line.is_empty());
        let comment = first
            .and_then(|line| line.strip_prefix('#'))
            .map(|text| text.trim_start_matches('#').trim());
        comment.filter(|text| !text.is_empty()).unwrap_or("Figure")
    }
}

fn claim_item(claim: &Claim, proofs: &[Proof]) -> String {
    let text = escape(&claim.text);
    let after = &proofs[proofs.partition_point(|proof| proof.line() < claim.line)..];
    let is_for_it = |proof: &&Proof| proof.line() == claim.line && proof.claim() == claim.text;
    match after.iter().chain(proofs).find(is_for_it) {
        Some(proof) => format!(
            "<li><details><summary><b class=\"{0}\">{0}</b> <code>{text}</code></summary><p>{1}</p></details></li>\n",
            proof.verdict(),
            escape(&proof.explanation())
        ),
        None => format!("<li><b>not checked</b> <code>{text}</code></li>\n"),
    }
}

/// The modules as one script, since a page from a file may not import.
fn script() -> String {
    let lines = MODULES
        .iter()
        .flat_map(|module| module.lines())
        .filter(|line| !line.starts_with("import "));
    lines.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]).collect()
}
