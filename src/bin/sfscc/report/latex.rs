//! The report as a LaTeX document.

use sfscc::{Equation, Ex, Result};

use super::prose::{Notation, separator};
use super::{NOTATION, SOURCE, TITLE};
use crate::paper::{Section, Value, verdict_word};

const LATEX: Notation = Notation {
    expression: Ex::to_latex,
    equation: Equation::to_latex,
    words: |words| words.replace('ö', "\\\"o").replace(" \"", " ``").replace("\" ", "'' "),
    inline: |formula| format!("${formula}$"),
};

const PREAMBLE: &str = r"\documentclass[a4paper]{article}
\usepackage{amsmath}
\setlength{\oddsidemargin}{-0.4cm}
\setlength{\textwidth}{16.7cm}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\sloppy
\begin{document}";

pub fn write(sections: &[Section]) -> Result<String> {
    let mut lines = vec![
        PREAMBLE.into(),
        format!("\\begin{{center}}\\LARGE {}\\end{{center}}", LATEX.sentence(TITLE)?),
    ];
    for paragraph in [SOURCE].iter().chain(NOTATION) {
        lines.extend([String::new(), LATEX.sentence(paragraph)?]);
    }
    for section in sections {
        let number = section.name.number();
        lines.extend([
            String::new(),
            format!("\\section*{{{number}. {}}}", LATEX.sentence(section.name.title())?),
        ]);
        for (entry, n) in section.entries.iter().zip(1..) {
            lines.extend([
                String::new(),
                format!("\\textbf{{{number}.{n}}}\\quad {}", LATEX.sentence(&entry.statement)?),
            ]);
            for item in &entry.items {
                lines.push(format!(
                    "\\\\*[1ex]\\hspace*{{2em}}{}{}{}",
                    LATEX.sentence(&item.label)?,
                    separator(item),
                    value(&item.value, "")
                ));
            }
            if let Some(erratum) = &entry.erratum {
                lines.push(format!("\\\\[1ex]\\emph{{Erratum.}} {}", LATEX.sentence(erratum)?));
            }
        }
    }
    Ok(lines.join("\n") + "\n\n\\end{document}\n")
}

fn value(shown: &Value, right: &str) -> String {
    let formula = match shown {
        Value::Verdict { computed, .. } => {
            return format!("\\textbf{{{}}}", verdict_word(*computed));
        }
        Value::Zero(left) => return value(left, " = 0"),
        Value::Formula(x) => x.to_latex(),
        Value::Series(series) => series.to_latex(),
    };
    format!("$\\displaystyle {formula}{right}$")
}
