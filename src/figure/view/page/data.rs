//! What the script is told about a figure. `machine.js` has the types.

use std::collections::HashMap;

use super::json::{list, number, numbers, object, or_null, string};
use crate::draw::Color;
use crate::error::{Error, Result};
use crate::figure::decimals;
use crate::figure::formulas::Space;
use crate::figure::language::{Kind, Span, TermId, Word};
use crate::figure::tape::{Node, Op, Recorder};
use crate::figure::view::labels::{FONT_SIZE, Placed};
use crate::figure::view::paper::axes;
use crate::figure::view::picture::FILL_OPACITY;
use crate::figure::view::scene::{Outline, Scene, Shape};

/// On a dark page a colour is mixed with this much white.
const LIGHTENING: f64 = 0.4;

/// The colour on a light page and on a dark one.
pub(super) fn css(color: Color) -> String {
    let [r, g, b] = color.to_rgb();
    let is_gray = r == g && g == b;
    let dark = if is_gray {
        Color::rgb(232, 234, 237).mix(Color::rgb(22, 24, 28), f64::from(r) / 255.0)
    } else {
        color.mix(Color::WHITE, LIGHTENING)
    };
    let [light, dark] =
        [color, dark].map(|color| color.to_rgb().map(|part| format!("{part:02x}")).concat());
    format!("--light:#{light};--dark:#{dark}")
}

/// The script keeps one float for each node that it is told about, and for each that those need.
struct Writer<'a, 'f> {
    scene: &'a mut Scene<'f>,
    slots: HashMap<Node, usize>,
    nodes: Vec<Node>,
    /// Points that keep to a curve: each has its coordinates, and their next values.
    followers: Vec<String>,
}

pub(super) fn of(scene: &mut Scene) -> Result<String> {
    let window = scene.window();
    let (labels, figure, shapes) =
        (scene.labels(window)?, scene.figure, std::mem::take(&mut scene.shapes));
    let mut labels: HashMap<_, _> = labels.into_iter().map(|label| (label.shape, label)).collect();
    let mut writer =
        Writer { scene, slots: HashMap::new(), nodes: Vec::new(), followers: Vec::new() };
    let shapes = shapes.iter().enumerate().map(|(i, shape)| writer.shape(shape, labels.remove(&i)));
    let shapes = list(shapes.collect::<Result<Vec<_>>>()?);
    let is_number = |id: &TermId| figure.program[*id].word == Word::Number;
    let sliders = list(
        figure
            .program
            .places
            .iter()
            .map(|(id, _)| *id)
            .filter(is_number)
            .map(|id| writer.slider(id)),
    );
    let text = writer.text()?;
    let (values, steps) = writer.steps()?;
    Ok(object(&[
        ("window", list(window.0.iter().map(|corner| numbers(corner)))),
        ("fontSize", number(FONT_SIZE)),
        ("axes", list(axes(figure.program.dimension).iter().map(|axis| numbers(axis)))),
        ("shapes", shapes),
        ("sliders", sliders),
        ("text", text),
        ("followers", list(&writer.followers)),
        ("values", values),
        ("steps", steps),
    ]))
}

impl Writer<'_, '_> {
    fn slot(&mut self, node: Node) -> usize {
        *self.slots.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() - 1
        })
    }

    fn slots(&mut self, nodes: &[Node]) -> String {
        list(nodes.iter().map(|node| self.slot(*node)))
    }

    /// The coordinates of a point of the figure, in its own space.
    fn position(&mut self, id: TermId, case: usize) -> Vec<Node> {
        let case = &self.scene.figure.cases[case];
        Recorder::on(&mut self.scene.tape, |recorder| {
            let space = Space::new(recorder, &case.form);
            space
                .components(case.trace.point(space, id).position())
                .iter()
                .map(|x| x.node)
                .collect()
        })
    }

    /// A point that starts at `start`, and takes a step toward the cycle whenever the list is run.
    fn follower(
        &mut self,
        form: &crate::figure::formulas::Form,
        cycle: &[Node],
        start: &[f64],
    ) -> Result<Vec<Node>> {
        let start = decimals::rounded(start, decimals::ALL_DIGITS)
            .iter()
            .map(|x| decimals::exact(x))
            .collect::<Result<Vec<_>>>()?;
        let first_key = u32::MAX - 3 * (self.followers.len() as u32 + 1);
        let [own, next]: [Vec<Node>; 2] = Recorder::on(&mut self.scene.tape, |recorder| {
            let space = Space::new(recorder, form);
            let own: Vec<_> = start
                .into_iter()
                .zip(first_key..)
                .map(|(x, key)| recorder.constant(x).freed(key))
                .collect();
            let cycle =
                space.cycle(&cycle.iter().map(|node| recorder.real(*node)).collect::<Vec<_>>());
            let next = space.components(space.approached(space.vector(&own), cycle));
            [own, next].map(|row| row.iter().map(|x| x.node).collect())
        });
        let follower = object(&[("own", self.slots(&own)), ("next", self.slots(&next))]);
        self.followers.push(follower);
        Ok(own)
    }

    fn shape(&mut self, shape: &Shape, label: Option<Placed>) -> Result<String> {
        let (mut points, mut curve, mut anchor) = (Vec::new(), None, None);
        match &shape.outline {
            Outline::Dot(point) => points.push(self.slots(point)),
            Outline::Span(all) => points.extend(all.iter().map(|point| self.slots(point))),
            Outline::Curve(coefficients, case) => {
                let form = self.scene.forms[*case]
                    .clone()
                    .ok_or_else(|| Error::internal("a curve has no metric"))?;
                let entries = [(0, 0), (0, 1), (1, 1)].map(|(i, j)| form.q[i][j].to_f64());
                curve = Some(object(&[
                    ("coefficients", self.slots(coefficients)),
                    ("form", numbers(&entries)),
                ]));
                anchor = label
                    .as_ref()
                    .map(|label| self.follower(&form, coefficients, &label.at))
                    .transpose()?;
            }
        }
        let label = label.map(|label| {
            object(&[
                ("text", string(&label.text)),
                ("isName", label.name.is_some().to_string()),
                ("offset", numbers(&label.offset)),
                ("anchor", or_null(anchor.map(|nodes| self.slots(&nodes)))),
                ("color", string(&css(shape.label_color()))),
            ])
        });
        let program = &self.scene.figure.program;
        let is_itself = shape.role != crate::figure::view::scene::Role::Helper || shape.is_free;
        let name = shape.source.filter(|_| is_itself).map(|(id, _)| string(&program.describe(id)));
        Ok(object(&[
            (
                "kind",
                string(match shape.outline {
                    Outline::Dot(_) => "dot",
                    Outline::Span(_) => "span",
                    Outline::Curve(..) => "curve",
                }),
            ),
            ("name", or_null(name)),
            ("points", list(points)),
            ("curve", or_null(curve)),
            ("color", string(&css(shape.color))),
            ("width", number(shape.width())),
            ("dashes", numbers(shape.dashes())),
            ("opacity", number(shape.pen.opacity.unwrap_or(1.0))),
            (
                "fill",
                or_null(
                    shape.fill().map(|color| {
                        string(&format!("{};fill-opacity:{FILL_OPACITY}", css(color)))
                    }),
                ),
            ),
            ("label", or_null(label)),
            (
                "handle",
                or_null(
                    shape
                        .source
                        .filter(|_| shape.is_free)
                        .and_then(|(id, case)| self.handle(id, case)),
                ),
            ),
        ]))
    }

    /// A point that a definition places has no text of its own, so it stays.
    fn handle(&mut self, id: TermId, case: usize) -> Option<String> {
        let figure = self.scene.figure;
        figure.program.is_placed(id).then(|| {
            let (position, free) = (
                self.position(id, case),
                list(figure.cases.iter().map(|case| self.slots(&case.trace[id].free))),
            );
            object(&[("position", self.slots(&position)), ("free", free)])
        })
    }

    fn slider(&mut self, id: TermId) -> String {
        let (program, node) =
            (&self.scene.figure.program, self.scene.figure.cases[0].trace[id].free[0]);
        let value = self.scene.tape.estimate(node).value;
        let usual = if value == 0.0 {
            [-1.0, 1.0]
        } else {
            [(2.0 * value).min(0.0), (2.0 * value).max(0.0)]
        };
        let range = program.look.pens.get(&id).and_then(|pen| pen.range).unwrap_or(usual);
        let name = program.title(id);
        object(&[
            ("name", string(&name)),
            ("slot", self.slot(node).to_string()),
            ("range", numbers(&range)),
        ])
    }

    /// The figure's text in pieces. Those that say where something is drawn have its coordinates.
    fn text(&mut self) -> Result<String> {
        let figure = self.scene.figure;
        let mut places = figure.program.places.clone();
        places.sort_by_key(|(_, span)| *span);
        let (mut places, mut pieces, mut plain) =
            (places.into_iter().peekable(), Vec::new(), String::new());
        for (line, text) in (1..).zip(&figure.lines) {
            let mut copied = 0;
            while let Some((id, span)) = places.next_if(|(_, span)| span.line == line) {
                // What stands inside an earlier place goes with it.
                if span.start >= copied {
                    plain += &text[copied..span.start];
                    pieces.extend([string(&std::mem::take(&mut plain)), self.place(id, span)?]);
                    copied = span.end;
                }
            }
            plain.extend([&text[copied..], "\n"]);
        }
        pieces.push(string(&plain));
        Ok(list(pieces))
    }

    fn place(&mut self, id: TermId, span: Span) -> Result<String> {
        let (figure, case) = (self.scene.figure, &self.scene.figure.cases[0]);
        let (term, traced) = (&figure.program[id], &case.trace[id]);
        let is_exact =
            term.word.is_free() && (term.word != Word::PointOn || figure.keeps_its_target(id));
        let coordinates = match term.choice.near {
            _ if is_exact => traced.free.clone(),
            Some(near) if term.kind == Kind::Cycle => {
                let near = self.position(near, 0);
                let start = self.scene.tape.floats(&near);
                self.follower(&case.form, &traced.value, &start)?
            }
            _ => self.position(id, 0),
        };
        let mut watched = if is_exact { &traced.free } else { &traced.value }.clone();
        watched.extend(term.choice.near.iter().flat_map(|near| &case.trace[*near].value));
        Ok(object(&[
            ("original", string(&figure.lines[span.line - 1][span.start..span.end])),
            ("coordinates", self.slots(&coordinates)),
            ("watched", self.slots(&watched)),
            (
                "digits",
                (if term.word.is_free() { decimals::ALL_DIGITS } else { HINT_DIGITS }).to_string(),
            ),
            ("isBracketed", term.choice.near.is_some().to_string()),
        ]))
    }

    /// The first values, and the steps: each is its name, where its result goes, and what it reads.
    fn steps(&mut self) -> Result<(String, String)> {
        let mut steps = Vec::new();
        for node in self.scene.tape.ops.needed_for(&self.nodes, true) {
            crate::checked::still_sound()?;
            let (name, a, b) = match self.scene.tape.ops[node] {
                Op::Constant(_) | Op::Free { .. } | Op::Unknown(_) => continue,
                Op::Sum(a, b) => ("+", a, b),
                Op::Difference(a, b) => ("-", a, b),
                Op::Product(a, b) => ("*", a, b),
                Op::Negation(a) => ("neg", a, a),
                Op::Inverse(a) => ("inv", a, a),
                Op::Root(a) => ("sqrt", a, a),
                Op::Sign(a) => ("sign", a, a),
                Op::Cosine(a) => ("cos", a, a),
                Op::Sine(a) => ("sin", a, a),
                Op::Rescaled { first, .. } if first != node => continue,
                Op::Rescaled { .. } => {
                    let ops = &self.scene.tape.ops;
                    let (results, inputs) =
                        (Vec::from_iter(ops.group(node)), Vec::from_iter(ops.inputs(node, true)));
                    steps.push(list([string("scale"), self.slots(&results), self.slots(&inputs)]));
                    continue;
                }
            };
            steps.push(format!(
                "[\"{name}\",{},{},{}]",
                self.slot(node),
                self.slot(a),
                self.slot(b)
            ));
        }
        let is_given =
            |node: Node| matches!(self.scene.tape.ops[node], Op::Constant(_) | Op::Free { .. });
        let first = |node: &Node| {
            if is_given(*node) { number(self.scene.tape.estimate(*node).value) } else { "0".into() }
        };
        Ok((list(self.nodes.iter().map(first)), list(steps)))
    }
}

/// A `near` that only picks a solution is written with so many digits.
const HINT_DIGITS: usize = 7;
