//! Threads that use the same nodes.

use std::sync::{Barrier, Mutex};
use std::thread;

use sfscc::{Cycle2D, Ex, Metric, Symbol, checked, symbols};

const THREADS: usize = 8;

/// Each slot holds `n` with `n*x + y^2 + 2^100`. A step takes a value that another thread built
/// and leaves a new one in its place: five operations, besides the drops.
#[test]
fn eight_threads_share_and_drop_expressions_for_a_million_operations() {
    let [x, y] = symbols(["x", "y"]);
    let rest = y * y + Ex::from(2).pow(100);
    let slots: Vec<_> = (0..5).map(|_| Mutex::new((0, rest.clone()))).collect();
    let work = |thread: usize| {
        for step in 0..25_000 {
            let slot = &slots[(thread + step) % slots.len()];
            let (n, value) = slot.lock().unwrap().clone();
            assert_eq!(&value - &rest, n * x);
            let next = (n + 1, value + x);
            let _previous = std::mem::replace(&mut *slot.lock().unwrap(), next);
        }
    };
    thread::scope(|scope| (0..THREADS).for_each(|thread| drop(scope.spawn(move || work(thread)))));
    for (n, value) in slots.into_iter().map(|slot| slot.into_inner().unwrap()) {
        assert_eq!(value.diff(x), Ok(n.into()));
    }
}

/// The table of symbols, a metric's dual and its Clifford products are all filled in on demand.
#[test]
fn threads_that_race_to_fill_a_cache_agree() {
    let metric: Metric = "[[2, s], [s, 3]]".parse().unwrap();
    let start = Barrier::new(THREADS);
    let work = || {
        start.wait();
        let [e0, e1] = [0, 1].map(|i| metric.clifford_unit(i).unwrap());
        assert_eq!((&e1 * &e0 + &e0 * &e1).to_scalar(), "2*s".parse());
        assert_eq!(
            metric.dual().unwrap().product((1, 0), (1, 0)),
            "3/(6 - s^2)".parse::<Ex>().map(|x| x.normal())
        );
        (0..500).map(|i| Symbol::new(format!("raced{i}"))).sum::<Ex>()
    };
    let sums = thread::scope(|scope| {
        [(); THREADS].map(|()| scope.spawn(work)).map(|thread| thread.join().unwrap())
    });
    assert!(sums.iter().all(|sum| *sum == sums[0] && sum.free_symbols().len() == 500));
}

#[test]
fn a_panic_in_one_thread_leaves_the_others_working() {
    let x = Symbol::new("x");
    let shared = (x + 1).pow(2);
    thread::scope(|scope| {
        for radius in 1..20 {
            let panicking = [
                scope.spawn(|| drop(&shared / (x - x))),
                scope.spawn(|| drop(checked(|| panic!("holding {}", shared.expand())))),
            ];
            let failing = scope.spawn(|| checked(|| &shared / 0 + 1).is_err());
            assert_eq!(Cycle2D::circle((x, 0), radius).unwrap().radius(), Ok(radius.into()));
            assert!(panicking.into_iter().all(|thread| thread.join().is_err()));
            assert!(failing.join().unwrap());
            assert_eq!(shared.expand(), x * x + 2 * x + 1);
        }
    });
}
