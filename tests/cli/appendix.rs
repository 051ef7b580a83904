//! Every printed result, held against the appendix's value as mathematics.

use serde_json::Value;
use sfscc::{Equation, Ex, Symbol};

use crate::stdout;

pub fn strings(list: &Value) -> Vec<&str> {
    list.as_array().into_iter().flatten().map(|item| item.as_str().unwrap()).collect()
}

/// A formula, and the order of its remainder if it has one.
fn read(text: &str) -> (Ex, Option<i64>) {
    let (terms, remainder) =
        text.split_once("Order(").map_or((text, None), |(terms, rest)| (terms, Some(rest)));
    let order = remainder.map(|rest| {
        rest.trim_end_matches(')').split_once('^').map_or(1, |(_, n)| n.parse().unwrap())
    });
    let zero = if remainder.is_some() { "0" } else { "" };
    (format!("{terms}{zero} where vp: positive").parse().unwrap(), order)
}

/// Those of an entry's assumptions that are equations. The others are generic or built in.
fn relations(entry: &Value) -> Vec<Equation> {
    let relation = |text: &str| match text.split_once(" in ") {
        Some((name, "{-1,1}")) => format!("{name}^2 = 1").parse().ok(),
        Some((name, _)) => format!("{name}^3 = {name}").parse().ok(),
        None => text.parse().ok(),
    };
    strings(&entry["assume"]).into_iter().filter_map(relation).collect()
}

fn agrees(entry: &Value, expected: &str, found: &str) -> bool {
    let kind = entry["kind"].as_str().unwrap();
    if kind == "verdict" {
        return expected == found;
    }
    let ((expected, _), (found, order)) = (read(expected), read(found));
    let claim =
        if kind.ends_with("equation") { (&found / &expected).normal() } else { &found - &expected };
    let same = if kind.ends_with("equation") {
        claim.is_rational() && claim != Ex::ZERO
    } else {
        claim.equals(0).holds_given(relations(entry)) == Some(true)
    };
    same && order == entry["order"].as_i64()
}

pub fn entries(text: &str) -> Vec<Value> {
    serde_json::from_str::<Value>(text).unwrap()["entries"].as_array().unwrap().clone()
}

#[test]
fn all_93_entries_equal_the_appendix() {
    let appendix = entries(include_str!("../fixtures/appendix.json"));
    let computed = entries(&stdout(&["paper", "--format", "json"]));
    assert_eq!((appendix.len(), computed.len()), (93, 93));
    assert_eq!(appendix.iter().filter(|entry| entry["kind"] == "verdict").count(), 38);
    for (entry, ours) in appendix.iter().zip(&computed) {
        let (expected, found) = (strings(&entry["values"]), strings(&ours["values"]));
        assert_eq!(
            (&entry["id"], expected.len(), entry["erratum"].is_null()),
            (&ours["id"], found.len(), ours["erratum"].is_null())
        );
        for (expected, found) in expected.into_iter().zip(found) {
            assert!(agrees(entry, expected, found), "{}: {found} is not {expected}", entry["id"]);
        }
    }
}

#[test]
fn the_comparison_rejects_a_changed_value() {
    let y = Symbol::new("y");
    for entry in entries(include_str!("../fixtures/appendix.json"))
        .iter()
        .filter(|entry| entry["kind"] != "verdict")
    {
        let expected = strings(&entry["values"])[0];
        assert!(!agrees(entry, expected, &format!("{y} + {expected}")), "{}", entry["id"]);
    }
}
