//! Text as people type it.

use sfscc::{Cycle2D, ErrorKind, Ex, Symbol, symbols};

use crate::support::{assert_round_trip, cycle, ex};

#[test]
fn spellings_of_one_expression_read_the_same() {
    let [sigma, x, u1] = symbols(["sigma", "x", "u1"]);
    let meant = sigma * x.pow(12) - Ex::ratio(1, 1000) / u1;
    for text in [
        "sigma*x^12 - 1/1000/u1",
        "  sigma * x ^ 12\t-\t0.001 / u1  ",
        "sigma\u{a0}*\u{202f}x^12\u{2009}-\u{3000}.001/u1",
        "\u{feff}sigma*x**12\r\n - 1e-3/u1\r\n",
        "σ×x¹² − 1E−3·u₁⁻¹",
        "σ⋅x^(12) – 10^-3 ÷ u1",
        "σ＊ｘ＾１２－１ｅ－３／ｕ１",
    ] {
        assert_eq!(ex(text), meant, "{text}");
    }
}

#[test]
fn spellings_of_one_cycle_read_the_same() {
    let meant = cycle("(1, [-1/10, r], r^2) in diag(-1, sigma) where r: positive");
    assert_eq!(format!("{meant:#}"), "(1, [-1/10, r], r^2)");
    assert_eq!(meant.n(), &*Symbol::positive("r"));
    for text in [
        "(1,[-0.1,r],r**2)in diag(-1,sigma)where r:positive",
        "\u{feff}( 1 ,\u{a0}( −1e−1 , r ) , r² )\r\n  in diag(−1, σ)\r\n  where r : positive\r\n",
    ] {
        assert_eq!(cycle(text), meant, "{text}");
    }
}

#[test]
fn a_decimal_is_exact() {
    assert_eq!(ex("0.1 + 0.2 - 0.3"), Ex::ZERO);
    assert_eq!(ex("1.000000000000000000000000000001e30"), Ex::from(10).pow(30) + 1);
}

#[test]
fn what_is_ambiguous_is_refused_with_its_place_and_cause() {
    for (text, place, cause) in [
        ("1/2x", (1, 4), "needs `*`"),
        ("σ + 2(x + 1)", (1, 6), "needs `*`"),
        ("x +\r\n 1,5", (2, 3), "comma between digits"),
        ("\u{feff}1 000", (1, 3), "operator is missing"),
        ("1.000.000", (1, 1), "thousands"),
        ("√x^2", (1, 3), "ambiguous"),
        ("f(x)", (1, 1), "not a function"),
        ("(x + 1", (1, 7), "`)`"),
    ] {
        let error = text.parse::<Ex>().unwrap_err();
        assert_eq!(
            (error.kind(), error.position()),
            (ErrorKind::InvalidInput, Some(place)),
            "{text}"
        );
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
    for text in ["(0,5, [1, 2], 3)", "(1, [0,5, 2], 3)", "(1, [1, 2], 0,5)"] {
        let error = text.parse::<Cycle2D>().unwrap_err();
        assert!(error.to_string().contains("comma between digits"), "{text}: {error}");
    }
}

#[test]
fn a_refusal_names_its_cause_and_advises_no_other_meaning() {
    for (text, cause) in [
        ("ABS(x)", "write `abs(`"),
        ("Sqrt(2)", "write `sqrt(`"),
        ("arctan(x)", "write `atan(`"),
        ("arcosh(x)", "write `acosh(`"),
        ("arccot(x)", "write `acot(`"),
        ("floor(x)", "the functions are sqrt"),
        ("k(x + 1)", "if it is a factor, write `k*(`"),
        ("math.sqrt(2)", "leave out a prefix"),
        ("np.pi", "leave out a prefix"),
        ("1_000", "separator of thousands"),
        ("1'000", "separator of thousands"),
        ("1 000", "separator of thousands"),
        ("1,000", "separator of thousands"),
        ("Sqrt[2]", "round brackets"),
        ("2*{x + 1}", "round brackets"),
        ("log(8,2)", "one argument"),
        ("1 + 2i", "the imaginary unit is `I`"),
        ("|x|", "`abs(x)`"),
    ] {
        let error = text.parse::<Ex>().unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
    for text in ["(x-1)^2+(y-2)^2-9", "x^2 + y^2"] {
        let error = text.parse::<Cycle2D>().unwrap_err();
        assert!(error.to_string().contains("`(k, [l, n], m)`"), "{text}: {error}");
    }
}

#[test]
fn nothing_after_where_is_dropped() {
    for clause in ["r > 0", "r positive", "r = 2", "garbage ) (", "", "r: positive in diag(-1, 1)"]
    {
        let error = format!("sqrt(r^2) where {clause}").parse::<Ex>().unwrap_err();
        assert!(error.to_string().contains("`where r: positive"), "{clause}: {error}");
        assert!(format!("(1, [0, r], m) where {clause}").parse::<Cycle2D>().is_err(), "{clause}");
    }
    let error = "I^2 where I: positive".parse::<Ex>().unwrap_err();
    assert!(error.to_string().contains("`I` is a constant"), "{error}");
    assert_eq!(ex("\"I\" where I: positive"), *Symbol::positive("I"));
    assert_eq!(ex("dot(where, q)*r where r: positive"), ex("dot(\"where\", q)*r@positive"));
}

#[test]
fn italic_letters_are_plain_letters() {
    let plain = "αβγδεζηθικλμνξορςστυφχψωϵϑϕϱΓΔΘΛΞΠΣΦΨΩ";
    let italic = "𝛼𝛽𝛾𝛿𝜀𝜁𝜂𝜃𝜄𝜅𝜆𝜇𝜈𝜉𝜊𝜌𝜍𝜎𝜏𝜐𝜑𝜒𝜓𝜔𝜖𝜗𝜙𝜚𝛤𝛥𝛩𝛬𝛯𝛱𝛴𝛷𝛹𝛺";
    for (plain, italic) in plain.chars().zip(italic.chars()) {
        assert_eq!(ex(&format!("{italic}₁")), ex(&format!("{plain}1")));
        assert_eq!(Symbol::new(italic.to_string()), Symbol::new(plain.to_string()));
    }
    assert_eq!(["𝜋", "𝝅", "𝛑"].map(ex), [(); 3].map(|()| Ex::pi()));
    assert_ne!(ex("𝐱"), ex("x"));
}

#[test]
fn a_name_in_full_width_letters_reads_back_as_itself() {
    assert_round_trip(Symbol::new("ｘ") - Symbol::new("x"));
}

fn random_text(rng: &mut fastrand::Rng, depth: u32) -> String {
    let mut part = || random_text(&mut rng.fork(), depth.saturating_sub(1));
    let (a, b) = if depth == 0 { Default::default() } else { (part(), part()) };
    let mut pick = |options: &[&'static str]| options[rng.usize(..options.len())];
    match if depth == 0 {
        "leaf"
    } else {
        pick(&["leaf", "infix", "infix", "infix", "power", "call"])
    } {
        "leaf" => pick(&[
            "x",
            "y",
            "p@positive",
            "s@signature",
            "z@complex",
            "I",
            "Pi",
            "1",
            "2",
            "-3",
            "0.5",
        ])
        .into(),
        "infix" => format!("({a}){}({b})", pick(&["+", "-", "*", "*", "/"])),
        "power" => format!("({a})^({})", pick(&["2", "3", "-1", "-2", "1/2", "-3/2", "2/3", "x"])),
        _ => format!(
            "{}({a})",
            pick(&["sqrt", "abs", "chi", "sin", "cos", "exp", "log", "real_part"])
        ),
    }
}

#[test]
fn printing_and_parsing_round_trip() {
    let mut rng = fastrand::Rng::with_seed(5);
    let values: Vec<Ex> = (0..1500).filter_map(|_| random_text(&mut rng, 4).parse().ok()).collect();
    assert!(values.len() > 1400);
    for value in values {
        value
            .checked_expand()
            .into_iter()
            .chain(value.checked_normal())
            .for_each(assert_round_trip);
        assert_round_trip(value);
    }
}

#[test]
fn a_doubtful_divisor_is_read_only_as_it_is_printed() {
    assert_round_trip(ex("22/dCC22/CCCCC2/CCCCCCCCCCCCCcCC^CCCcCCCCC^7"));
    let machin = "(exp(4*atan(1/5) - atan(1/239)) - exp(Pi/4))";
    for text in [format!("{machin}/{machin}"), format!("0/{machin}"), format!("0*log{machin}")] {
        assert_eq!(text.parse::<Ex>().unwrap_err().kind(), ErrorKind::Undecided, "{text}");
    }
}

#[test]
fn zero_to_a_long_formula_is_refused_without_expanding_it() {
    let error = "0^(y^21/x^z - w)^300".parse::<Ex>().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Undecided, "{error}");
}

#[test]
fn a_higher_root_of_a_fraction_has_no_whole_power_under_it() {
    assert_eq!(ex("(1/4)^(1/3)"), ex("2^(1/3)/2"));
    for (base, exponent) in ["1/4", "-9/8", "21e-32", "4", "12"].into_iter().flat_map(|base| {
        ["1/3", "2/3", "-2/3", "3/4", "5/6", "22/39"].map(|exponent| (base, exponent))
    }) {
        assert_round_trip(ex(&format!("({base})^({exponent})")));
    }
}
