//! The command line.

use clap::{Parser, Subcommand};

use crate::paper::SectionName;
use crate::report;

const MORE: &str = "\
Examples:
  sfscc paper                              Prove and print every result
  sfscc paper --section distance           One section only
  sfscc paper --format latex > paper.tex   A complete LaTeX document
  sfscc completions bash                   A completion script

Exit status:
  0  Success
  1  A verdict is false or undecided, or a computation failed
  2  The command line is wrong
  3  Output could not be written";

/// Proves and draws the results of V. V. Kisil's paper on cycles and Möbius maps.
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
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}
