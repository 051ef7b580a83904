//! Which figures stand beside which result, and what they show.

/// Figures under one caption.
pub struct Plate {
    /// The id of the result that it follows.
    pub after: &'static str,
    /// How the names of its figures begin.
    pub figures: &'static [&'static str],
    pub caption: &'static str,
}

pub const PLATES: &[Plate] = &[
    Plate {
        after: "moebius.image-passes-image",
        figures: &["same-cycle"],
        caption: "Two sets of coefficients, each drawn as a circle, a parabola and a hyperbola. \
            The three curves share their roots $r_0$ and $r_1$, if they have any, and the centres $c_e$, $c_p$ and $c_h$ lie on one vertical.",
    },
    Plate {
        after: "moebius.zero-radius-focus",
        figures: &["zero-cycles"],
        caption: "Cycles of zero radius for each $sigma_breve$, in the elliptic, parabolic and hyperbolic planes from left to right. \
            A dot of the same colour is the focus for $sigma$.",
    },
    Plate {
        after: "moebius.zero-radius-focal-length",
        figures: &["parab-cent"],
        caption: "Two parabolas of one focal length have their centres $c_e$ at one height. \
            Of the three foci, $f_h$ is the usual one, $f_p$ is the vertex, and $f_e$ lies on the directrix.",
    },
    Plate {
        after: "moebius.reflection-moves-centre",
        figures: &["pre-invers", "inversion-"],
        caption: "A square grid, and its reflections in the unit cycle of each plane. \
            Infinity goes to a point, a parabola and a light cone.",
    },
    Plate {
        after: "moebius.reflection-moves-centre",
        figures: &["ball"],
        caption: "Möbius maps with a parameter $t$ turn the hyperbolic unit ball inside out, continuously. \
            Its red boundary stays where it is.",
    },
    Plate {
        after: "orthogonality.ghost-inversion",
        figures: &["first-ort-"],
        caption: "The green and blue cycles are orthogonal to the red cycle $C$. Those through $b$ meet again at its inverse $d$, \
            and those through $a$, which is its own inverse, touch there. The lines among them cross at $c$, the centre of the dashed ghost cycle for $chi(sigma)$. \
            The dot without a label is the centre of $C$, or its vertex.",
    },
    Plate {
        after: "orthogonality.real-line-mirror-plus",
        figures: &["cayley-ee", "cayley-hh"],
        caption: "The Cayley transform in the elliptic and hyperbolic planes. \
            Either green mirror, the solid or the dotted, reflects the real line to the unit cycle.",
    },
    Plate {
        after: "focal.ghost-inversion",
        figures: &["sec-ort-"],
        caption: "The red cycle $C$ is focally orthogonal to the green and blue cycles. Those through $b$ meet again at $d$, \
            which for $sigma^2 = 1$ is its inverse in the dashed focal ghost cycle. The lines among them cross at $c$, the focus of $C$ for $-sigma_breve$. \
            The dot without a label is the focus for the signature 1.",
    },
    Plate {
        after: "distance.extremal",
        figures: &["dist-extr"],
        caption: "Of the circles through $z_1$ and $z_2$, the bold one has the least diameter, which is the distance $d_e$. \
            The parabolas through $z_3$ and $z_4$ steepen into the bold pair of vertical lines, whose width is the distance $d_p$.",
    },
    Plate {
        after: "distance.parabolic",
        figures: &["parab-diam"],
        caption: "The diameter of a parabola is the distance between its roots. \
            If it has none, the squared diameter is negative, and the roots of the dashed adjoint parabola give its size.",
    },
    Plate {
        after: "infinitesimal.distinct-point",
        figures: &["infinites"],
        caption: "As the radius goes to 0, circles shrink to a point, parabolas with one focus to a vertical ray, and hyperbolas to a light cone.",
    },
    Plate {
        after: "infinitesimal.distinct-cayley-focus-shift",
        figures: &["cayley-p"],
        caption: "The parabolic Cayley transform of the real line, for each $sigma_breve$.",
    },
];
