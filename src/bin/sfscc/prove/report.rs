//! Verdicts as text and as JSON.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use sfscc::{Counterexample, Proof, Verdict};

use super::{Format, advice_for};
use crate::cli::ProveOptions;
use crate::source::{Fault, printable};
use crate::{Failure, Status, complain, print};

/// The conditions of a proof are cut after about so many characters.
const CONDITIONS_SHOWN: usize = 120;

#[derive(Serialize, Deserialize)]
pub struct Report {
    pub file: String,
    pub claims: Vec<Claim>,
    pub error: Option<Fault>,
}

#[derive(Serialize, Deserialize)]
pub struct Claim {
    line: usize,
    verdict: String,
    claim: String,
    explanation: String,
    conditions: Option<Vec<String>>,
    counterexample: Option<Position>,
    reason: Option<String>,
    samples: Option<usize>,
    seconds: f64,
}

#[derive(Serialize, Deserialize)]
struct Position {
    as_drawn: bool,
    metric: String,
    positions: Vec<Placed>,
}

#[derive(Serialize, Deserialize)]
struct Placed {
    name: String,
    /// Exact numbers, as text.
    coordinates: Vec<String>,
}

impl Report {
    pub fn of_fault(file: String, fault: Fault) -> Self {
        Self { file, claims: Vec::new(), error: Some(fault) }
    }

    pub fn to_json(&self) -> Result<String, Failure> {
        let json = serde_json::to_string(self)
            .map_err(|error| Failure::Output("JSON".into(), error.into()))?;
        Ok(json + "\n")
    }
}

impl Claim {
    pub fn of(proof: &Proof, time: Duration) -> Self {
        Self {
            line: proof.line(),
            verdict: proof.verdict().to_string(),
            claim: proof.claim().into(),
            explanation: proof.explanation(),
            conditions: (proof.verdict() == Verdict::True).then(|| proof.conditions().to_vec()),
            counterexample: proof.counterexample().map(Position::of),
            reason: proof.reason().map(|reason| reason.message().into()),
            samples: proof.reason().map(|_| proof.samples()),
            seconds: time.as_micros() as f64 / 1e6,
        }
    }

    /// The explanation, with as many conditions as fit on about one line.
    fn in_short(&self) -> String {
        let (all, mut length) = (self.conditions.as_deref().unwrap_or_default(), 0);
        let fits = |condition: &&String| {
            length += condition.chars().count();
            length <= CONDITIONS_SHOWN
        };
        match all.iter().take_while(fits).count().max(1) {
            shown if shown >= all.len() => self.explanation.clone(),
            shown => format!(
                "provided that {}; and {} more (see --conditions)",
                all[..shown].join("; "),
                all.len() - shown
            ),
        }
    }
}

impl Position {
    fn of(counterexample: &Counterexample) -> Self {
        let placed = |(name, position): &(String, sfscc::Vector)| Placed {
            name: name.clone(),
            coordinates: position
                .components()
                .unwrap_or_default()
                .iter()
                .map(ToString::to_string)
                .collect(),
        };
        Self {
            as_drawn: counterexample.is_as_drawn(),
            metric: counterexample.metric().to_string(),
            positions: counterexample.positions().iter().map(placed).collect(),
        }
    }
}

/// Prints what comes, and keeps count.
pub struct Printer<'a> {
    options: &'a ProveOptions,
    verdicts: [(Verdict, usize); 3],
    bad_files: usize,
    advice: Option<&'static str>,
}

impl<'a> Printer<'a> {
    pub fn new(options: &'a ProveOptions) -> Self {
        let verdicts =
            [Verdict::True, Verdict::False, Verdict::Undecided].map(|verdict| (verdict, 0));
        Self { options, verdicts, bad_files: 0, advice: None }
    }

    pub fn claim(&mut self, file: &str, claim: &Claim) -> Result<(), Failure> {
        for (verdict, count) in &mut self.verdicts {
            *count += usize::from(verdict.to_string() == claim.verdict);
        }
        self.advice = self
            .advice
            .or(advice_for(Duration::from_secs_f64(claim.seconds), self.options.time_limit));
        if self.options.format == Format::Json {
            return Ok(());
        }
        let explanation = match &claim.conditions {
            Some(all) if self.options.conditions && !all.is_empty() => {
                format!(
                    "provided that\n        {}",
                    all.iter().map(|x| printable(x)).collect::<Vec<_>>().join("\n        ")
                )
            }
            _ => printable(&claim.in_short()),
        };
        let [file, text] = [file, &claim.claim].map(printable);
        print(
            format!("{file}:{}: {}: {text}\n    {explanation}\n", claim.line, claim.verdict)
                .as_bytes(),
        )
    }

    /// After the claims of a file.
    pub fn file(&mut self, report: &Report) -> Result<(), Failure> {
        if let Some(fault) = &report.error {
            self.bad_files += 1;
            complain(&fault.shown(&report.file));
        }
        match self.options.format {
            Format::Json => print(report.to_json()?.as_bytes()),
            Format::Text if report.claims.is_empty() && report.error.is_none() => {
                print(format!("{}: no claims\n", printable(&report.file)).as_bytes())
            }
            Format::Text => Ok(()),
        }
    }

    pub fn finish(self, is_stopped: bool) -> Result<Status, Failure> {
        if self.options.format == Format::Text && self.options.files.len() > 1 {
            let counts: Vec<_> =
                self.verdicts.iter().map(|(verdict, count)| format!("{count} {verdict}")).collect();
            let unread = if self.bad_files > 0 {
                format!("; {} not read", self.bad_files)
            } else {
                String::new()
            };
            print(
                format!("{} files: {}{unread}\n", self.options.files.len(), counts.join(", "))
                    .as_bytes(),
            )?;
        }
        self.advice.into_iter().for_each(complain);
        let [_, (_, refuted), (_, undecided)] = self.verdicts;
        Ok(if is_stopped {
            Status::Stopped
        } else if self.bad_files > 0 {
            Status::BadFile
        } else if refuted + undecided > 0 {
            Status::Incomplete
        } else {
            Status::Success
        })
    }
}
