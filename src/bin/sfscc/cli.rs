//! The command line.

use std::path::PathBuf;

use clap::{Parser, Subcommand};

use crate::figures::files;
use crate::paper::SectionName;
use crate::report;

const MORE: &str = "\
Examples:
  sfscc paper                              Compute and print every result
  sfscc paper --section distance           One section only
  sfscc paper --format latex > paper.tex   A complete LaTeX document
  sfscc paper --format html > index.html   One web page, with the figures
  sfscc figures --out figures              Every figure as SVG
  sfscc completions bash                   A completion script

Exit status:
  0  Success
  1  A verdict is false or undecided, or a computation failed
  2  The command line is wrong
  3  Output could not be written";

const FIGURES: &str = "\
Examples:
  sfscc figures --list                               The names
  sfscc figures --out figures                        Every figure as SVG
  sfscc figures --out . --format tikz first-ort-ee   One figure, for LaTeX
  sfscc figures --out figures --format png ball      The frames, and ball.gif";

/// Computes and draws the results of V. V. Kisil's paper on cycles and Möbius maps.
#[derive(Parser)]
#[command(name = "sfscc", version, after_help = MORE)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Prove the paper's theorems, and print the results of its appendix
    Paper {
        /// The form of the output
        #[arg(long, value_enum, default_value = "text")]
        format: report::Format,
        /// Only this section; may be repeated
        #[arg(long, value_enum, value_name = "NAME")]
        section: Vec<SectionName>,
    },
    /// Draw the paper's figures, a file for each
    #[command(after_help = FIGURES)]
    Figures {
        /// The directory for the files; it is created if need be
        #[arg(long, value_name = "DIR", required_unless_present = "list")]
        out: Option<PathBuf>,
        /// The form of the files
        #[arg(long, value_enum, default_value = "svg")]
        format: files::Format,
        /// Print the names of the figures, and draw nothing
        #[arg(long, conflicts_with_all = ["out", "format", "names"])]
        list: bool,
        /// Only these figures; "ball" is the animation with its frames
        #[arg(value_name = "NAME", value_parser = files::parse_name)]
        names: Vec<String>,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}
