//! Asymptote's module `three`.

use super::asymptote::{literal, paint, pen};
use super::{short, tex_of};
use crate::checked::still_sound;
use crate::draw::curve::{Path, Point};
use crate::draw::scene::{LABEL_GAP, Mark, Scene, Text};
use crate::draw::space::{Ball, Body, Layout, Triple, surface_color};
use crate::draw::style::Style;
use crate::error::Result;
use crate::memory;

/// Coordinates keep so many digits of the window's size.
const DIGITS: i32 = 6;
/// From the baseline of a label to its middle, in units of the font size.
const MIDDLE: f64 = 0.3;

/// Asymptote traces the outlines of letters, and LaTeX's own dollar sign may have none.
const PREAMBLE: &str = "\
texpreamble(\"\\def\\${\\char36 }\");
currentlight = light(diffuse=gray(0.8), specular=gray(0.5), background=white, (-0.36,0.48,0.8));
material paint(pen p) {
  return material(diffusepen=0.7*p+opacity(opacity(p)), emissivepen=0.5*p, specularpen=gray(0.3));
}
";

struct Writer<'a> {
    layout: &'a Layout,
    /// The length in space of a point on paper.
    unit: f64,
    /// Coordinates are multiples of ten to this power.
    exponent: i32,
}

pub(super) fn file(layout: &Layout) -> Result<String> {
    let (page, mut scene) = (&layout.page, Scene::new(&layout.page)?);
    let side = page.window.extent().into_iter().fold(0.0, f64::max);
    let exponent = side.log10().floor() as i32 - DIGITS;
    let writer = Writer { layout, unit: side / page.size, exponent };
    let [_, up, eye] = layout.viewpoint.axes.map(direction);
    let (mut bodies, mut hull) = (Vec::new(), Vec::new());
    for (body, style) in layout.bodies.iter().filter(|(body, _)| layout.shows(body)) {
        let middle = Ball::middle_of(&body.hull());
        // Dots lie on lines, and keep their order among themselves.
        let nearness = if matches!(body, Body::Dot(_)) {
            f64::INFINITY
        } else {
            writer.nearness(middle.center)
        };
        memory::push(&mut bodies, (!body.is_surface(), nearness, body, style))?;
        memory::push(&mut hull, middle)?;
    }
    let ([x, y], usual) =
        (page.window.to_plane([0.0; 2]), writer.nearness(Ball::middle_of(&hull).center));
    // Asymptote's own scaling keeps the origin in view, and fails for very large or small numbers.
    let mut text = format!(
        "import three;\nusepackage(\"amsmath\");\nsize({});\n\
         currentprojection = orthographic({eye}, up={up});\n{PREAMBLE}\
         transform3 place = scale3(1/{})*shift(-{});\n",
        short(page.size),
        real(side, exponent),
        writer.triple(layout.viewpoint.locate(Triple([x, y, usual])))
    );
    // Without OpenGL, Asymptote paints in the order of the program.
    bodies.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    for &(.., body, style) in &bodies {
        still_sound()?;
        memory::push_str(&mut text, &writer.body(body, style))?;
    }
    // Text stands at the depth of its point, unless an opaque surface might hide it there.
    let opaque =
        bodies.iter().filter(|(.., body, style)| body.is_surface() && style.opacity == 1.0);
    let balls = opaque.flat_map(|(.., body, _)| body.hull());
    let front = balls.map(|ball| writer.nearness(ball.center) + ball.radius).reduce(f64::max);
    let notes = std::mem::take(&mut scene.marks);
    writer.marks(&scene, &notes, usual, &mut text)?;
    for (point, label) in layout.labels.iter().filter(|(point, _)| layout.shows(&Body::Dot(*point)))
    {
        label.need_room()?;
        let place = page.window.float_to_unit(layout.viewpoint.see(*point).on_paper());
        scene.text(scene.to_page(place), label, LABEL_GAP);
        let (marks, nearness) = (std::mem::take(&mut scene.marks), writer.nearness(*point));
        let clear = front.map_or(nearness, |front| nearness.max(front + writer.unit));
        writer.marks(&scene, &marks, clear, &mut text)?;
    }
    Ok(text)
}

impl Writer<'_> {
    fn nearness(&self, point: Triple) -> f64 {
        self.layout.viewpoint.see(point).0[2]
    }

    fn triple(&self, point: Triple) -> String {
        let [x, y, z] = point.0.map(|x| real(x, self.exponent));
        format!("({x},{y},{z})")
    }

    fn joined(&self, points: &[Triple]) -> String {
        points.iter().map(|point| self.triple(*point)).collect::<Vec<_>>().join("--")
    }

    fn body(&self, body: &Body, style: &Style) -> String {
        let surface = |shape: String, opacity: f64| match opacity > 0.0 {
            true => {
                format!("draw({shape}, paint({}));\n", paint(surface_color(style), opacity))
            }
            false => String::new(),
        };
        let stroke = |path: String, head: &str| {
            let opacity = if body.is_surface() { 1.0 } else { style.opacity };
            let pen = pen(&style.clone().opacity(opacity), style.width, &style.dashes);
            if style.width > 0.0 {
                format!("draw(place*({path}), {pen}{head});\n")
            } else {
                String::new()
            }
        };
        let circle = |Ball { center, radius }, normal| {
            let (center, radius) = (self.triple(center), real(radius, self.exponent));
            stroke(format!("circle({center}, {radius}, {})", direction(normal)), "")
        };
        match *body {
            Body::Sphere(ball) => {
                let (center, radius) = (self.triple(ball.center), real(ball.radius, self.exponent));
                // Its two walls together have the opacity of the style.
                let wall = 1.0 - (1.0 - style.opacity).sqrt();
                surface(format!("place*shift({center})*scale3({radius})*unitsphere"), wall)
                    + &circle(ball, self.layout.viewpoint.axes[2])
            }
            Body::Rectangle(corners) => {
                let edge = self.joined(&corners) + "--cycle";
                surface(format!("surface(patch(place*({edge})))"), style.opacity)
                    + &stroke(edge, "")
            }
            Body::Circle(ball, normal) => circle(ball, normal),
            Body::Arrow(ends) if (ends[1] - ends[0]).length() > self.unit => {
                stroke(self.joined(&ends), &format!(", Arrow3({})", short(3.5 + 3.0 * style.width)))
            }
            Body::Segment(ends) | Body::Arrow(ends) => stroke(self.joined(&ends), ""),
            Body::Dot(point) => {
                format!(
                    "dot(place*{}, {});\n",
                    self.triple(point),
                    pen(style, style.dot_diameter(), &[])
                )
            }
        }
    }

    /// Writes text, and the samples of a legend, on a sheet that faces the eye.
    fn marks(
        &self,
        scene: &Scene<'_>,
        marks: &[Mark<'_>],
        nearness: f64,
        text: &mut String,
    ) -> Result<()> {
        let in_space = |point: Point| {
            let place = [0, 1].map(|i| 2.0 * point[i] / scene.extent[i] - 1.0);
            let [x, y] = scene.picture.window.to_plane(place);
            self.layout.viewpoint.locate(Triple([x, y, nearness]))
        };
        let corners = |path: &Path| {
            let points = path.segments.iter().map(|segment| segment[0]).chain([path.end()]);
            self.joined(&points.map(in_space).collect::<Vec<_>>())
        };
        for mark in marks {
            let command = match mark {
                Mark::Text(Text { label, point, offset, left_share }) => {
                    let middle = [point[0] + offset[0], point[1] + offset[1] + MIDDLE * label.size];
                    format!(
                        "label(scale({})*Label({}), place*{}, align=({},0), {}+fontsize(10));\n",
                        short(label.size / 10.0),
                        literal(&format!("{{{}}}", tex_of(label))),
                        self.triple(in_space(middle)),
                        // The length of an alignment is a margin, and the offset has that already.
                        short((1.0 - 2.0 * left_share) / 100.0),
                        paint(label.color, 1.0)
                    )
                }
                Mark::Stroke(path, style) => {
                    format!(
                        "draw(place*({}), {});\n",
                        corners(path),
                        pen(style, style.width, &style.dashes)
                    )
                }
                Mark::Fill(path, color, opacity) => format!(
                    "draw(surface(place*({}--cycle)), {}, nolight);\n",
                    corners(path).rsplit_once("--").unwrap_or_default().0,
                    paint(*color, *opacity)
                ),
                Mark::Dot(..) | Mark::Circle(_) | Mark::Patch(_) => continue,
            };
            memory::push_str(text, &command)?;
        }
        still_sound()
    }
}

fn direction(unit: Triple) -> String {
    let [x, y, z] = unit.0.map(|x| real(x, -DIGITS));
    format!("({x},{y},{z})")
}

/// A number rounded to a multiple of a power of ten. It never looks like an integer, which could
/// overflow.
fn real(x: f64, exponent: i32) -> String {
    let multiple = (x / 10f64.powi(exponent)).round();
    let rounded = format!("{multiple}e{exponent}").parse().unwrap_or(x);
    // Adding zero drops the sign of a negative zero.
    format!("{:?}", rounded + 0.0)
}
