//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Parser, Subcommand};

use crate::figures::files;
use crate::paper::SectionName;
use crate::{archive, prove, report};

const MORE: &str = "\
Examples:
  sfscc prove simson.fig                   Decide the claims of a figure
  sfscc draw simson.fig --out simson.html  A page on which it can be dragged
  sfscc paper                              Compute and print the paper's results
  sfscc paper --section distance           One section only
  sfscc paper --format latex > paper.tex   A complete LaTeX document
  sfscc paper --format html > index.html   One web page, with the figures
  sfscc figures --out figures              The paper's figures as SVG
  sfscc archive saved.gar                  The entries of an archive of GiNaC
  sfscc completions bash                   A completion script

Exit status:
    0  Success
    1  A verdict is false or undecided, an entry is refused, or a computation failed
    2  The command line is wrong, or a file is bad
    3  Output could not be written
  130  A proof was stopped by Ctrl-C";

const PROVE: &str = "\
A figure file:
  A = point(0, 0)
  B = point(4, 0)
  C = point(1, 3)
  claim concurrent(altitude(A, B, C), altitude(B, C, A), altitude(C, A, B))

A claim is proved if it holds for all positions of the free points near the drawn one.";

const ARCHIVE: &str = "\
GiNaC saves no domains, so a symbol is taken for real unless the file or --symbol says otherwise.
The format has no checksum: a damaged file may give other values without an error.";

const FIGURES: &str = "\
Examples:
  sfscc figures --list                               The names
  sfscc figures --out figures                        Every figure as SVG
  sfscc figures --out . --format tikz first-ort-ee   One figure, for LaTeX
  sfscc figures --out figures --format png ball      The frames, and ball.gif";

/// Proves and draws theorems about cycles, and reproduces V. V. Kisil's paper on them.
#[derive(Parser)]
#[command(name = "sfscc", version, after_help = MORE)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Decide the claims of figure files
    #[command(after_help = PROVE)]
    Prove(ProveOptions),
    /// Draw a figure file as a picture, or as a page on which it can be dragged
    Draw {
        /// The figure; "-" is standard input
        file: PathBuf,
        /// The file to write: NAME.svg, .png, .asy, .mp, .tex or .html; may be repeated
        #[arg(long, value_name = "NAME", required = true, value_parser = crate::draw::parse_target)]
        out: Vec<PathBuf>,
        /// For a picture of Euclidean space, the direction in which the eye lies; z is up
        #[arg(long, value_name = "X,Y,Z", allow_hyphen_values = true, value_parser = crate::draw::parse_viewpoint)]
        viewpoint: Option<sfscc::Viewpoint>,
        /// The time for each claim whose verdict a page shows
        #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = parse_seconds)]
        time_limit: Duration,
    },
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
    /// List the entries of a .gar archive of GiNaC, the paper's library or MoebInv
    #[command(after_help = ARCHIVE)]
    Archive(ArchiveOptions),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(clap::Args)]
pub struct ProveOptions {
    /// The figures; "-" is standard input
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    pub format: prove::Format,
    /// The time for each claim
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = parse_seconds)]
    pub time_limit: Duration,
    /// Print every condition of a proof, and not only the first few
    #[arg(long)]
    pub conditions: bool,
}

#[derive(clap::Args)]
pub struct ArchiveOptions {
    /// The archive; "-" is standard input
    pub file: PathBuf,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    pub format: archive::Format,
    /// A symbol with its domain, such as r@positive or z@complex; may be repeated
    #[arg(long = "symbol", value_name = "NAME@DOMAIN")]
    pub symbols: Vec<sfscc::Symbol>,
    /// The time for the whole file
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds)]
    pub time_limit: Duration,
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds: &f64| *seconds > 0.0);
    let seconds = seconds.ok_or("expected a positive number of seconds, such as 10 or 0.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
