//! Proves and draws figure files and the paper's results, and lists archives, through the library's public API alone.

mod archive;
mod cli;
mod draw;
mod figures;
mod paper;
mod progress;
mod prove;
mod report;
mod source;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use cli::{Cli, Command};
use paper::{Section, SectionName};

/// Why the program ends with a status other than 0. A wrong command line is left to clap.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{}", .0.join("\n"))]
    Verdicts(Vec<String>),
    #[error(transparent)]
    Library(#[from] sfscc::Error),
    #[error("cannot write {0}: {1}")]
    Output(String, io::Error),
    /// The cause has been printed already.
    #[error("")]
    Said(Status),
}

/// How work on files ends. Of several, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Success = 0,
    /// A claim is not proved, or an entry is refused.
    Incomplete = 1,
    BadFile = 2,
    /// What a shell reports for a program that Ctrl-C has ended.
    Stopped = 130,
}

impl Failure {
    fn status(&self) -> u8 {
        match self {
            Self::Said(status) => *status as u8,
            Self::Verdicts(_) => 1,
            Self::Library(error) if error.kind() != sfscc::ErrorKind::Io => 1,
            Self::Library(_) | Self::Output(..) => 3,
        }
    }
}

/// The program on its own.
#[must_use]
pub fn main() -> ExitCode {
    let launcher = Vec::from_iter(std::env::current_exe().map(OsString::from));
    start(&launcher, &Vec::from_iter(std::env::args_os())).into()
}

/// Runs a command line, and returns the exit status. The Python package calls this too.
///
/// `launcher` is the command that starts this program again, for its workers.
#[must_use]
pub fn start(launcher: &[OsString], arguments: &[OsString]) -> u8 {
    let outcome = match Cli::try_parse_from(arguments) {
        Ok(cli) => run(cli.command, launcher),
        Err(_) if arguments.iter().skip(1).eq([prove::WORKER]) => prove::serve(),
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        // The help or the version. Left to itself, clap would ignore a failure to write it.
        Err(answer) => flushed(answer.print()),
    };
    let Err(failure) = outcome else { return Status::Success as u8 };
    if !matches!(failure, Failure::Said(_)) {
        complain(&format!("sfscc: {failure}"));
    }
    failure.status()
}

fn complain(text: &str) {
    // With standard error closed too, the status is all that is left to say.
    let _ = writeln!(io::stderr(), "{text}");
}

fn run(command: Command, launcher: &[OsString]) -> Result<(), Failure> {
    match command {
        Command::Prove(options) => prove::run(&options, launcher),
        Command::Draw { file, out, viewpoint, time_limit } => {
            draw::run(&file, &out, viewpoint, time_limit)
        }
        Command::Archive(options) => archive::run(&options),
        Command::Paper { format, section } => {
            let chosen = SectionName::ALL
                .into_iter()
                .filter(|name| section.is_empty() || section.contains(name));
            let sections: Vec<_> = chosen.map(SectionName::prove).collect::<Result<_, _>>()?;
            print(report::write(format, &sections)?.as_bytes())?;
            confirm(&sections)
        }
        Command::Figures { out: Some(directory), format, names, .. } => {
            figures::files::write(&directory, format, &names)
        }
        Command::Figures { out: None, .. } => {
            print(figures::all().map(|figure| figure.name + "\n").collect::<String>().as_bytes())
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "sfscc", &mut script);
            print(&script)
        }
    }
}

fn confirm(sections: &[Section]) -> Result<(), Failure> {
    let failures: Vec<_> = sections
        .iter()
        .flat_map(|section| &section.entries)
        .flat_map(paper::Entry::failures)
        .collect();
    if failures.is_empty() { Ok(()) } else { Err(Failure::Verdicts(failures)) }
}

fn print(bytes: &[u8]) -> Result<(), Failure> {
    flushed(io::stdout().write_all(bytes))
}

/// Completes a write to standard output. A reader that has closed the pipe has what it wanted.
fn flushed(written: io::Result<()>) -> Result<(), Failure> {
    match written.and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Output("to standard output".into(), error))
        }
        _ => Ok(()),
    }
}
