//! What a budget promises, with flags that the work itself raises at a known step.

use std::panic;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use sfscc::{
    Budget, Cycle2D, ErrorKind, Ex, Metric, Picture, Picture3D, Result, Style, Symbol, checked,
};

fn with_flag() -> (Budget, Arc<AtomicBool>) {
    let flag = Arc::new(AtomicBool::new(false));
    (Budget::new().stop_when(flag.clone()), flag)
}

fn hidden_zero() -> Ex {
    let x = Symbol::new("x");
    x * (x + 1) - x * x - x
}

#[track_caller]
fn assert_stopped<T: std::fmt::Debug>(result: Result<T>) {
    assert_eq!(result.unwrap_err().kind(), ErrorKind::Interrupted);
}

#[test]
fn work_within_its_budget_gives_its_answer_or_its_own_error() {
    for budget in [Budget::new(), Budget::new().time(Duration::MAX), with_flag().0] {
        assert_eq!(budget.run(|| Ok(hidden_zero().is_zero())), Ok(Some(true)));
        assert_eq!(budget.run(|| Ok(1 / hidden_zero())).unwrap_err().kind(), ErrorKind::Undefined);
    }
}

#[test]
fn a_budget_that_has_run_out_starts_no_work() {
    let (budget, flag) = with_flag();
    flag.store(true, Relaxed);
    for budget in [budget, Budget::new().time(Duration::ZERO)] {
        assert_stopped(budget.run(|| -> Result<()> { panic!("the work has started") }));
    }
}

#[test]
fn a_verdict_that_is_due_to_the_stop_does_not_get_out() {
    let ((budget, flag), zero) = (with_flag(), hidden_zero());
    let result = budget.run(|| {
        flag.store(true, Relaxed);
        let verdict = zero.is_zero();
        assert_eq!(verdict, None);
        // Neither lowering the flag nor swallowing the error undoes the stop.
        flag.store(false, Relaxed);
        assert_stopped(checked(|| zero.expand()));
        assert_stopped(Budget::new().run(|| Ok(())));
        Ok(verdict)
    });
    assert_eq!(result.unwrap_err().to_string(), "the work was stopped on request");
    assert_eq!(budget.run(|| Ok(zero.is_zero())), Ok(Some(true)));
}

#[test]
fn an_inner_budget_does_not_stop_the_outer_one() {
    let verdict = with_flag().0.run(|| {
        let (inner, flag) = with_flag();
        assert_stopped(inner.run(|| {
            flag.store(true, Relaxed);
            Ok(hidden_zero().expand())
        }));
        Ok(hidden_zero().is_zero())
    });
    assert_eq!(verdict, Ok(Some(true)));
}

#[test]
fn any_of_several_flags_stops_the_work() {
    let (budget, first) = with_flag();
    first.store(true, Relaxed);
    assert_stopped(budget.stop_when(Arc::default()).run(|| Ok(())));
}

#[test]
fn a_panic_in_the_work_ends_its_budget() {
    let (budget, flag) = with_flag();
    let work = || -> Result<()> {
        flag.store(true, Relaxed);
        panic::resume_unwind(Box::new(()))
    };
    assert!(panic::catch_unwind(|| budget.run(work)).is_err());
    assert_eq!(hidden_zero().is_zero(), Some(true));
}

#[test]
fn what_stopped_work_has_touched_is_whole_afterwards() -> Result<()> {
    let metric: Metric = "[[-2, a], [a, -3]]".parse()?;
    let construction = Cycle2D::construct(&Metric::plane(-1)).through((0, 0)).through((0, 2));
    let construction = construction.through((2 * Symbol::new("a"), 0));
    let (budget, flag) = with_flag();
    assert_stopped(budget.run(|| {
        flag.store(true, Relaxed);
        let _ = (
            Symbol::new("made_late"),
            metric.dual(),
            metric.clifford_unit(1),
            construction.solve(),
        );
        Ok(())
    }));
    assert_eq!(Symbol::new("made_late").pow(2).to_string(), "made_late^2");
    assert_eq!(metric.dual()?.to_matrix()?, metric.to_matrix()?.inverse()?);
    assert_eq!(construction.solve()?.unique()?, "(1, [a, 1], 0)".parse()?);
    Ok(())
}

#[test]
fn a_picture_gains_nothing_after_the_stop() -> Result<()> {
    let (mut flat, mut solid) = (Picture::new(0.0..1.0, 0.0..1.0)?, Picture3D::default());
    let (before, (budget, flag)) = ((flat.clone(), solid.clone()), with_flag());
    assert_stopped(budget.run(|| {
        let stopping = |t| {
            flag.store(true, Relaxed);
            (t, t)
        };
        assert_stopped(flat.plot(0.0..1.0, stopping, Style::new()));
        assert_stopped(solid.dot((0, 0, 0), Style::new()));
        Ok(())
    }));
    assert_eq!((flat, solid), before);
    Ok(())
}
