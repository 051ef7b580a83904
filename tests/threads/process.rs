//! The size of the process, and its end.

use std::cell::RefCell;
use std::sync::{LazyLock, mpsc};
use std::time::Duration;
use std::{process, thread};

use sfscc::{Budget, Ex, Metric, Result, Symbol, checked, lsolve, symbols};

use crate::child::{confined, is_child};

static KEPT: LazyLock<Ex> = LazyLock::new(|| "(x + 2^100)^2".parse().unwrap());

thread_local! {
    static LOCAL: RefCell<Option<ComputesOnDrop>> = const { RefCell::new(None) };
}

struct ComputesOnDrop(Ex);

impl Drop for ComputesOnDrop {
    /// A panic here aborts the process.
    fn drop(&mut self) {
        assert_eq!(self.0.expand().factor(), *KEPT);
        assert!(checked(|| &self.0 / Symbol::new("late") / 0).is_err());
    }
}

/// About a hundred operations, which reach each algorithm of GiNaC that the shim calls.
fn round(n: i64) -> Result<()> {
    let [x, y] = symbols(["x", "y"]);
    let long = Ex::from(3).pow(50) + n;
    let mut sum = Ex::ZERO;
    for i in 0..30 {
        sum += (x + i) * &long;
    }
    assert_eq!(sum.diff(x)?, &long * 30);
    match n % 9 {
        0 => assert_eq!((x * x - n * n).factor().expand(), x * x - n * n),
        1 => assert_eq!(((x + n) * (y + 1)).gcd((x + n) * (y + 2))?, x + n),
        2 => assert_eq!(sum.to_string().parse::<Ex>()?, sum),
        3 => assert!(Ex::from(n).sin().to_f64()?.abs() < 1.0),
        4 => assert_eq!(lsolve([(x * y).equals(n)], [x])?.unique()?, [n / y]),
        5 => assert_eq!(Metric::plane(x + n).to_matrix()?.det()?, -x - n),
        6 => {
            let unit = Metric::plane(x + n).clifford_unit(1)?;
            assert_eq!((&unit * &unit).to_scalar()?, x + n);
        }
        // A regular system goes by determinants, so only these reach GiNaC's `lsolve`.
        7 => {
            let ([a, z], line) = (symbols(["a", "z"]), x * y);
            assert_eq!(lsolve([(a * x + z).equals(n)], [x, z])?.families()[0].member()[1], *z);
            assert!(lsolve([line.equals(n), line.equals(&long)], [x])?.is_empty());
        }
        _ => assert!((1 / (x - n)).subs([(x, n)]).is_err()),
    }
    Ok(())
}

/// The memory that is allocated and not freed, in kB.
///
/// The resident size would not do: it jumps by 300 kB as the heap of FLINT's threads is trimmed.
#[cfg(target_env = "gnu")]
#[allow(unsafe_code)]
fn in_use() -> i32 {
    // SAFETY: it only reads the allocator's counts.
    let heap = unsafe { nix::libc::mallinfo() };
    (heap.uordblks + heap.hblkhd) / 1000
}

/// A race at exit shows in some runs only.
fn repeatedly(path: &str, body: fn() -> Result<()>) {
    (0..if is_child() { 1 } else { 30 }).for_each(|_| confined(path, body));
}

in_children! { confined;
    fn handles_in_statics_and_thread_locals_survive_exit() {
        let keep = || LOCAL.set(Some(ComputesOnDrop(KEPT.clone())));
        thread::spawn(keep).join().unwrap();
        keep();
        exit()
    }

    /// One leaked node in each round would be over 400 kB.
    #[cfg(target_env = "gnu")]
    fn a_million_operations_need_no_more_memory_than_the_first_tenth() {
        /// The most that glibc keeps ready for one thread. It counts those blocks as in use.
        const KEPT_BY_ALLOCATOR: i32 = 240;
        (1..=1_000).try_for_each(round)?;
        let before = in_use();
        (1_001..=10_000).try_for_each(round)?;
        let after = in_use();
        assert!(after <= before + KEPT_BY_ALLOCATOR, "{before} kB became {after} kB");
    }
}

in_children! { repeatedly;
    fn the_process_exits_while_other_threads_compute() {
        let (sender, started) = mpsc::channel();
        for sender in [sender.clone(), sender] {
            thread::spawn(move || {
                for n in 1.. {
                    round(n).unwrap_or_else(|_| process::abort());
                    if n == 9 {
                        sender.send(()).unwrap();
                    }
                }
            });
        }
        started.recv().unwrap();
        started.recv().unwrap();
        exit()
    }

    /// With FLINT, the thread that was left behind is then freeing its memory.
    fn the_process_exits_right_after_a_stop() {
        let hard: Ex = "((x + y + z + 3^50)^14 + x)*((x - y + 2*z + 5^40)^14 + y)".parse()?;
        let budget = Budget::new().time(Duration::from_millis(30));
        let _ = budget.run(|| hard.checked_expand()?.checked_factor());
        exit()
    }
}

fn exit() {
    process::exit(0)
}
