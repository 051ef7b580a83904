//! The problems of `fixtures/constructions.json`, whose answers were computed independently.

use serde_json::Value;
use sfscc::{Cycle, Ex, Metric};

use crate::support::ex;

fn numbers(list: &Value) -> Vec<Ex> {
    let number = |x: &Value| x.as_str().map_or_else(|| ex(&x.to_string()), ex);
    list.as_array().unwrap().iter().map(number).collect()
}

fn cycle(list: &Value, metric: &Metric) -> Cycle {
    let [k, l @ .., m] = &numbers(list)[..] else { panic!("{list} is no cycle") };
    Cycle::new(k, l, m, metric).unwrap()
}

#[test]
fn each_sample_has_exactly_its_solutions() {
    let file: Value = serde_json::from_str(include_str!("../fixtures/constructions.json")).unwrap();
    let cases = file["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 34);
    for case in cases {
        let (id, metric) = (&case["id"], Metric::diagonal(numbers(&case["metric"])).unwrap());
        let mut construction = Cycle::construct(&metric);
        for (name, data) in
            case["conditions"].as_array().unwrap().iter().flat_map(|c| c.as_object().unwrap())
        {
            construction = match name.as_str() {
                "through" => construction.through(numbers(data)),
                "tangent" => construction.tangent_to(&cycle(data, &metric)),
                "orthogonal" => construction.orthogonal_to(&cycle(data, &metric)),
                "line" => construction.flat(),
                "angle" => construction
                    .at_cosine(&cycle(&data["cycle"], &metric), ex(data["cos"].as_str().unwrap())),
                _ => panic!("{id} has the unknown condition {name}"),
            };
        }
        let found = construction.solve().unwrap_or_else(|error| panic!("{id}: {error}"));
        let Some(expected) = case["solutions"].as_array() else {
            assert!(found.is_infinite(), "{id}");
            continue;
        };
        let found = found.into_vec().unwrap();
        assert_eq!(found.len(), expected.len(), "{id}: {found:?}");
        for wanted in expected.iter().map(|list| cycle(list, &metric)) {
            // `==` shows that the numbers are in their tidy form too.
            assert!(found.contains(&wanted), "{id}: no {wanted} in {found:?}");
        }
    }
}
