//! An expression at the limit of nesting survives every operation on a stack of 2 MB.

use std::collections::HashSet;

use sfscc::{Archive, ErrorKind, Ex, Result, Symbol, checked};

use crate::{assert_limit, ex};

/// The deepest expression that steps from `start` can reach.
fn deepest(start: &str, step: &str) -> Ex {
    let step = ex(step);
    let mut deep = ex(start);
    loop {
        match step.subs([(Symbol::complex("e"), &deep)]) {
            Ok(deeper) => deep = deeper,
            Err(error) => {
                assert!(error.to_string().contains("nesting"), "{error}");
                return deep;
            }
        }
    }
}

/// There may be no answer, as the result may be deeper still, but no fault and no end of stack.
#[track_caller]
fn survives<T>(result: Result<T>) {
    if let Err(error) = result {
        assert!(!error.to_string().contains("stack"), "{error}");
        assert_ne!(error.kind(), ErrorKind::Internal, "{error}");
    }
}

fn exercise(start: &str, step: &str) -> Result<()> {
    let (x, step) = (Symbol::new("x"), format!("{step} where e: complex"));
    let deep = deepest(start, &step);
    assert_eq!(deep.to_string().parse::<Ex>()?, deep);
    assert!(deep.to_latex().len() > 256 && deep.to_mathml().len() > 256);
    assert!(HashSet::from([deepest(start, &step)]).contains(&deep));
    assert_ne!(deep.is_zero(), Some(true));
    survives(checked(|| deep.sign()));
    survives(deep.subs([(x, Ex::ratio(1, 2))]));
    survives(deep.checked_expand());
    survives(deep.checked_normal());
    survives(deep.diff(x));
    survives(deep.series(x, 0, 1));
    survives(deep.evalf(5));
    survives(deep.to_f64());
    survives(checked(|| deep.conjugate()));
    survives(deep.to_tree());
    survives(deep.to_ginsh());
    let archive = Archive::from_bytes(&Archive::new().add("deep", &deep).to_bytes()?)?;
    assert_eq!(archive.get::<Ex>("deep")?, deep);
    Ok(())
}

in_children! { crate::child::confined;
    fn a_polynomial() {
        exercise("x", "e*x + 1")?
    }

    fn a_continued_fraction() {
        exercise("x", "1/(e + 1)")?
    }

    fn nested_roots() {
        exercise("x^2 + 1", "sqrt(e)")?
    }

    fn nested_functions() {
        exercise("x", "exp(-e)")?
    }

    fn nested_functions_of_a_number() {
        exercise("1", "sin(e)")?
    }

    fn a_smaller_stack_gives_an_error() {
        let deep = deepest("x", "sin(e) where e: complex");
        let small = std::thread::Builder::new().stack_size(64 << 10);
        let normal = small.spawn(move || (deep.checked_normal(), deep)).unwrap().join().unwrap().0;
        assert_limit(normal, "stack");
    }

    fn a_tower_of_powers() {
        exercise("x", "2^e")?
    }
}
