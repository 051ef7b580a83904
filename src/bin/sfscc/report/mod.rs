//! The results as a document.

mod gallery;
mod html;
mod json;
mod latex;
mod prose;
mod text;

use crate::paper::Section;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Format {
    /// Plain text
    Text,
    /// A complete LaTeX document
    Latex,
    /// An id and the values of each result
    Json,
    /// One self-contained web page, with the figures
    Html,
}

const TITLE: &str = "Cycles under Möbius maps";

const SOURCE: &str = "The results of V. V. Kisil, \"Schwerdtfeger-Fillmore-Springer-Cnops Construction Implemented in GiNaC\" \
    (arXiv cs.MS/0512073), each computed again by sfscc.";

const NOTATION: &[&str] = &[
    "A cycle with the coefficients $(k, l, n, m)$ is the curve $k*(u^2 - sigma*v^2) - 2*l*u - 2*n*v + m = 0$. \
     Points have the signature $sigma$, cycles $sigma_breve$, and centres and foci $sigma_ring$. \
     These are any real numbers, and $chi(sigma)$ is their sign, with 1 at 0. \
     Each result is the generic one: it holds where nothing that it divides by is 0.",
    "The generic cycles $C$ and $C_tilde$ have the coefficients $(k, l, n, m)$ and $(k_tilde, l_tilde, n_tilde, m_tilde)$. \
     The points $W$ and $W'$ are $(u, v)$ and $(u', v')$. The cycles $Z$ and $Z_breve$ have $k = 1$, $l = u$ and $n = v$, \
     and zero radius for $sigma$ and for $sigma_breve$. The map $g$ has the entries $(a, b, c, d)$, with $a*d - b*c = 1$. \
     The matrices of a cycle and of a mirror carry the signs $chi(sigma_2)$ and $chi(sigma_3)$.",
];

pub fn write(format: Format, sections: &[Section]) -> sfscc::Result<String> {
    match format {
        Format::Text => Ok(text::write(sections)),
        Format::Latex => latex::write(sections),
        Format::Html => html::write(sections),
        Format::Json => Ok(json::write(sections)),
    }
}
