//! A figure's page, used in Chromium with real input. What it shows is compared with the library.

use std::path::PathBuf;

use serde_json::{Value, json};
use sfscc::{Cycle2D, Figure};

use crate::Folder;

/// In pixels.
const TOLERANCE: f64 = 0.3;
/// Two fixed points, which tell where the plane lies on the screen.
const RULER: &str = "O = (0, 0)\nU = (10, 0)\nwindow (-12, -9), (12, 9)\n";

fn chromium() -> PathBuf {
    let (name, path) = (
        std::env::var("CHROMIUM").unwrap_or_else(|_| "chromium".into()),
        std::env::var_os("PATH").unwrap(),
    );
    std::env::split_paths(&path)
        .map(|folder| folder.join(&name))
        .find(|file| file.is_file())
        .expect("Chromium is installed")
}

/// What the page shows after each action. It must make no request, and write nothing to the console.
fn drive(text: &str, settings: Value, actions: Value) -> Vec<Value> {
    let folder = Folder::new();
    folder.write("figure.fig", text);
    folder.sfscc(&["draw", "figure.fig", "--out", "page.html"]);
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/page/drive.js");
    let output = folder.run(
        "node",
        &[
            script,
            chromium().to_str().unwrap(),
            "page.html",
            &settings.to_string(),
            &actions.to_string(),
        ],
    );
    let result: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(result["faults"], json!([]));
    result["states"].as_array().unwrap().clone()
}

fn pixels(state: &Value, name: &str) -> Vec<[f64; 2]> {
    serde_json::from_value(state["shapes"][name].clone())
        .unwrap_or_else(|_| panic!("{name} is not shown: {state}"))
}

/// Pixels for each unit of the plane.
fn scale(state: &Value) -> f64 {
    (pixels(state, "U")[0][0] - pixels(state, "O")[0][0]) / 10.0
}

fn in_plane(state: &Value, name: &str) -> Vec<[f64; 2]> {
    let [x, y] = pixels(state, "O")[0];
    pixels(state, name)
        .iter()
        .map(|[u, v]| [(u - x) / scale(state), (y - v) / scale(state)])
        .collect()
}

/// To first order.
fn distance_from(cycle: &Cycle2D, [x, y]: [f64; 2]) -> f64 {
    let value = |x: f64, y: f64| cycle.value((x, y)).unwrap().to_f64().unwrap();
    value(x, y).abs()
        / (value(x + 0.5, y) - value(x - 0.5, y)).hypot(value(x, y + 0.5) - value(x, y - 0.5))
}

/// Each point and each cycle is where the figure has it.
#[track_caller]
fn assert_shows(state: &Value, figure: &Figure) {
    for name in figure.names() {
        let errors: Vec<_> = match (figure.point(name), figure.cycle(name)) {
            (Ok(p), _) => in_plane(state, name)
                .iter()
                .map(|[x, y]| (p[0].to_f64().unwrap() - x).hypot(p[1].to_f64().unwrap() - y))
                .collect(),
            (_, Ok(cycle)) => in_plane(state, name)
                .into_iter()
                .filter(|[x, y]| x.hypot(*y) < 15.0)
                .map(|p| distance_from(&cycle, p))
                .collect(),
            _ => continue,
        };
        assert!(
            !errors.is_empty() && errors.iter().all(|error| error * scale(state) < TOLERANCE),
            "{name}: {errors:?}\n{figure}"
        );
    }
}

fn copied(state: &Value) -> Figure {
    state["text"].as_str().unwrap().parse().unwrap()
}

#[test]
#[ignore = "needs Chromium and the tools of tests/page"]
fn dragging_gives_what_the_library_does() {
    let steps = "A = point(-6, -3)\nB = point(5, -4)\nC = point(-1, 5)\nt = number(0.4)\nX = along(A, B, t)\n\
                 c = circle(A, B, C)\nP = point_on(c) near (4, 3)\nl = line(X, C)\nQ = meet(l, circle_about(X, A)) near C\n\
                 w = cycle(tangent_to(line(A, B)), tangent_to(line(B, C)), tangent_to(line(C, A))) near (-1, 2)\n\
                 claim on(P, c)\nclaim on(X, c)\n";
    let text = format!("{RULER}{steps}");
    let actions = json!([
        ["look"],
        ["drag", "C", 90, 330],
        ["drag", "A", 400, -150],
        ["keys", "B", "ArrowUp", "Shift+ArrowLeft"],
        ["slide", 0, 0.7],
        ["drag", "P", -60, 40],
        ["click", "#copy"],
        ["scroll", 200],
        ["pan", 50, -20],
        ["click", "#reset"],
    ]);
    let (states, mut followed) =
        (drive(&text, json!({}), actions), text.parse::<Figure>().unwrap());
    assert_eq!(states[0]["claims"], json!(["proved on(P, c)", "false on(X, c)"]));
    for state in &states[..9] {
        let copied = copied(state);
        assert_shows(state, &copied);
        // The library makes the same moves by itself, and must take the same solutions.
        for name in ["A", "B", "C"] {
            followed.move_to(name, copied.point(name).unwrap()).unwrap();
        }
        followed.set_number("t", copied.number("t").unwrap()).unwrap();
        let [x, y] = in_plane(state, "P")[0];
        assert_shows(state, followed.move_to("P", (x, y)).unwrap());
    }
    let shift = |name, i: usize| {
        [0, 1].map(|axis| {
            (pixels(&states[i], name)[0][axis] - pixels(&states[i - 1], name)[0][axis]).round()
        })
    };
    assert_eq!(
        [shift("C", 1), shift("B", 3), shift("O", 8)],
        [[90.0, 330.0], [-24.0, -4.0], [50.0, -20.0]]
    );
    assert!(
        shift("X", 4) != [0.0; 2]
            && shift("P", 5) != [0.0; 2]
            && scale(&states[7]) < scale(&states[6])
    );
    assert_eq!(states[6]["clipboard"], states[6]["text"]);
    assert_eq!(
        (&states[9]["shapes"], states[9]["text"].as_str()),
        (&states[0]["shapes"], Some(&*text))
    );
}

#[test]
#[ignore = "needs Chromium and the tools of tests/page"]
fn conics_are_drawn_in_every_metric() {
    for metric in
        ["diag(-1, 0)", "diag(0, -1)", "diag(-1, 1)", "[[-2, -1], [-1, -2]]", "[[0, 1], [1, 0]]"]
    {
        let steps = "A = point(-6, -3)\nB = point(5, -4)\nC = point(-1, 5)\nc = circle(A, B, C)\nP = point_on(c) near (2, 3)\n\
                     wide = circle(A, B, along(A, (0, -3), 1.01))\n";
        let actions = json!([["drag", "C", 70, 140], ["drag", "P", 25, 25]]);
        for state in drive(&format!("metric {metric}\n{RULER}{steps}"), json!({}), actions) {
            assert_shows(&state, &copied(&state));
        }
    }
}

#[test]
#[ignore = "needs Chromium and the tools of tests/page"]
fn on_a_dark_phone_what_has_no_solution_goes_and_comes_back() {
    let text = format!(
        "{RULER}A = point(0, 2)\nP = meet(circle_about(A, 4), real_line) near (3, 0)\nM = midpoint(A, P)\n"
    );
    let phone = json!({"viewport": {"width": 360, "height": 740}, "hasTouch": true, "isMobile": true, "colorScheme": "dark"});
    let states = drive(
        &text,
        phone,
        json!([["touch", "A", -90, -70], ["touch", "A", 0, 80], ["pinch", 30]]),
    );
    assert!(states[0]["shapes"]["P"].is_null() && states[0]["shapes"]["M"].is_null());
    assert_eq!([&states[0]["missing"], &states[1]["missing"]], ["No real solution here: P, M", ""]);
    assert!(pixels(&states[1], "P")[0][0] > pixels(&states[1], "A")[0][0]);
    assert_shows(&states[1], &copied(&states[1]));
    assert!((scale(&states[2]) / scale(&states[1]) - 2.0).abs() < 0.05);
    assert_eq!(
        (&states[2]["background"], &states[2]["overflows"]),
        (&json!("rgb(22, 24, 28)"), &json!(false))
    );
}

#[test]
#[ignore = "needs Chromium and the tools of tests/page"]
fn names_and_labels_stay_text() {
    let markup = "</script></title><img src=x onerror=alert(1)> &amp; <!-- @@data@@";
    let text = format!(
        "# {markup}\nA' = point(0, 0)\nB = point(9, 9)\nstyle B: label(\"{markup}\")\nclaim A' == A' # {markup}\n"
    );
    let state = &drive(&text, json!({}), json!([["look"]]))[0];
    assert_eq!(
        (&state["title"], &state["labels"], &state["text"]),
        (&json!(markup), &json!(["A′", markup]), &json!(text))
    );
}
