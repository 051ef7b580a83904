//! The report as one web page, which needs no script and no other file.

use sfscc::{Equation, Ex, Result};

use super::gallery::{PLATES, Plate};
use super::prose::{Notation, separator};
use super::{NOTATION, SOURCE, TITLE};
use crate::figures::{self, animation};
use crate::paper::{Entry, Item, Section, Value, verdict_word};

const HTML: Notation = Notation {
    expression: Ex::to_mathml,
    equation: Equation::to_mathml,
    words: |words| words.replace('&', "&amp;").replace('<', "&lt;"),
    inline: |formula| formula.replacen(" displaystyle=\"true\"", "", 1),
};

const STYLE: &str = include_str!("html.css");

pub fn write(sections: &[Section]) -> Result<String> {
    let notation = joined(NOTATION, |text| Ok(format!("<p>{}</p>\n", HTML.sentence(text)?)))?;
    Ok(format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{TITLE}</title>
<style>
{STYLE}</style>
</head>
<body>
<header>
<h1>{TITLE}</h1>
<p>{source}</p>
</header>
{contents}<main>
<section id="notation">
<h2>Notation</h2>
{notation}</section>
{results}{errata}</main>
</body>
</html>
"#,
        source = HTML.sentence(SOURCE)?,
        contents = contents(sections)?,
        results = joined(sections, section)?,
        errata = errata(sections)?,
    ))
}

fn joined<T>(
    parts: impl IntoIterator<Item = T>,
    write: impl FnMut(T) -> Result<String>,
) -> Result<String> {
    parts.into_iter().map(write).collect()
}

fn numbered(section: &Section) -> impl Iterator<Item = (String, &Entry)> {
    let number = section.name.number();
    section.entries.iter().zip(1..).map(move |(entry, n)| (format!("{number}.{n}"), entry))
}

fn contents(sections: &[Section]) -> Result<String> {
    let rows = joined(sections, |Section { name, entries }| {
        let (number, title, count) = (name.number(), name.title(), entries.len());
        Ok(format!(
            "<li><a href=\"#section-{number}\">{number}. {title}</a> <small>{count} results</small></li>\n"
        ))
    })?;
    Ok(format!(
        "<nav>\n<h2>Contents</h2>\n<ul>\n<li><a href=\"#notation\">Notation</a></li>\n\
         {rows}<li><a href=\"#errata\">Errata</a></li>\n</ul>\n</nav>\n"
    ))
}

fn section(section: &Section) -> Result<String> {
    let body = joined(numbered(section), |(number, entry)| {
        let plates = PLATES.iter().filter(|plate| plate.after == entry.id);
        Ok(result(&number, entry)? + &joined(plates, plate)?)
    })?;
    let (number, title) = (section.name.number(), section.name.title());
    Ok(format!("<section id=\"section-{number}\">\n<h2>{number}. {title}</h2>\n{body}</section>\n"))
}

fn result(number: &str, entry: &Entry) -> Result<String> {
    let (id, statement) = (&entry.id, HTML.sentence(&entry.statement)?);
    let items = joined(&entry.items, item)?;
    let erratum = joined(&entry.erratum, |erratum| {
        Ok(format!("<p class=\"erratum\"><b>Erratum.</b> {}</p>\n", HTML.sentence(erratum)?))
    })?;
    Ok(format!(
        "<article id=\"{id}\">\n<p><a class=\"number\" href=\"#{id}\">{number}</a> {statement}</p>\n\
         {items}{erratum}</article>\n"
    ))
}

fn item(item: &Item) -> Result<String> {
    let label = HTML.sentence(&item.label)?;
    Ok(format!("<div class=\"value\">{label}{}{}</div>\n", separator(item), value(&item.value)))
}

fn value(shown: &Value) -> String {
    match shown {
        Value::Verdict { claimed, computed } => {
            let class = if *computed == Some(*claimed) { "confirmed" } else { "failed" };
            format!("<b class=\"{class}\">{}</b>", verdict_word(*computed))
        }
        Value::Zero(left) => value(left).replace("</math>", "<mo>=</mo><mn>0</mn></math>"),
        Value::Formula(x) => x.to_mathml(),
        Value::Series(series) => series.to_mathml(),
    }
}

fn plate(plate: &Plate) -> Result<String> {
    let panel = |name: &str, svg: String| {
        format!(
            "<div class=\"panel\" id=\"figure-{name}\" role=\"img\" aria-label=\"{name}\">{svg}<small>{name}</small></div>\n"
        )
    };
    let panels = if plate.figures == [animation::NAME] {
        let frames: Vec<_> =
            figures::frames().iter().map(figures::Figure::draw).collect::<Result<_>>()?;
        panel(animation::NAME, animation::svg(&frames))
    } else {
        let mut stills = figures::stills();
        stills.retain(|still| plate.figures.iter().any(|start| still.name.starts_with(start)));
        joined(stills, |still| Ok(panel(&still.name, still.draw()?.to_svg())))?
    };
    let caption = HTML.sentence(plate.caption)?;
    Ok(format!(
        "<figure>\n<div class=\"panels\">\n{panels}</div>\n<figcaption>{caption}</figcaption>\n</figure>\n"
    ))
}

fn errata(sections: &[Section]) -> Result<String> {
    let rows = joined(sections.iter().flat_map(numbered), |(number, entry)| {
        joined(&entry.erratum, |erratum| {
            let (id, text) = (&entry.id, HTML.sentence(erratum)?);
            Ok(format!("<p><a class=\"number\" href=\"#{id}\">{number}</a> {text}</p>\n"))
        })
    })?;
    let opening = if rows.is_empty() {
        "The results above agree with those that the paper prints."
    } else {
        "These results differ from those that the paper prints."
    };
    Ok(format!("<section id=\"errata\">\n<h2>Errata</h2>\n<p>{opening}</p>\n{rows}</section>\n"))
}
