//! One thread is inside a call that never ends, and the others do not wait for it.
//!
//! No test here reads the clock. One that fails runs until its child is ended as stuck.
#![allow(unsafe_code)]

use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;
use std::{env, process, thread};

use nix::libc;
use nix::sys::wait::{WaitStatus, waitpid};
use nix::unistd::{ForkResult, fork};
use sfscc::{Budget, ErrorKind, Ex, Result, Symbol, with_ginac};

use crate::child::{confined, end_if_stuck, is_child};

fn quick() -> Result<bool> {
    Ok("(x^12 - fresh^12)*(x + 2)".parse::<Ex>()?.checked_expand()?.factor_list()?.len() == 8)
}

/// Starts one call that takes GiNaC hours, and returns once that has the lock.
fn start_endless_call(budget: Budget) -> Result<thread::JoinHandle<Result<Ex>>> {
    let hard: Ex = "x^1999 + x^700*y^1200 - y^1998 + x*y + 1".parse()?;
    let thread = thread::spawn(move || budget.run(|| hard.checked_factor()));
    let probe = Budget::new().time(Duration::from_millis(200));
    loop {
        thread::sleep(Duration::from_millis(50));
        if let Err(error) = probe.run(|| Symbol::new("x").checked_add(1)) {
            assert_eq!(error.kind(), ErrorKind::Interrupted);
            return Ok(thread);
        }
    }
}

/// Forks, and expects the child to compute and to end.
fn assert_child_of_fork_works() {
    // SAFETY: the child calls only this library and the allocator, which are safe after a fork.
    match unsafe { fork() }.unwrap() {
        ForkResult::Child => {
            end_if_stuck();
            let status = i32::from(quick() != Ok(true));
            // SAFETY: no other thread is left. Rust's own `exit` is not safe after a fork: it takes
            // a lock that a starting thread holds.
            unsafe { libc::exit(status) }
        }
        ForkResult::Parent { child } => {
            assert_eq!(waitpid(child, None), Ok(WaitStatus::Exited(child, 0)))
        }
    }
}

/// FLINT takes no lock, so GiNaC must get the work.
fn confined_to_ginac(path: &str, body: fn() -> Result<()>) {
    if is_child() {
        // SAFETY: the child's only other thread waits for this one.
        unsafe { env::set_var("SFSCC_ENGINE", "ginac") };
    }
    confined(path, body);
}

in_children! { confined_to_ginac;
    fn exit_does_not_wait() {
        let kept: Ex = "x + 2^100".parse()?;
        start_endless_call(Budget::new())?;
        drop(kept);
        end_process()
    }

    fn a_budget_ends_the_wait_for_the_lock_and_values_stay_whole() {
        let (stop, kept) = (Arc::new(AtomicBool::new(false)), "(x + 2^100)^2".parse::<Ex>()?);
        let (original, other) = (kept.expand(), kept.expand());
        let endless = start_endless_call(Budget::new().stop_when(stop.clone()))?;

        // The one counted reference goes while its clones have not been counted yet.
        let clones = vec![original.clone(); 3];
        drop(original);
        let budget = Budget::new().time(Duration::from_millis(20));
        assert!(budget.run(|| Ok(clones[0] == other)).is_err());
        assert!(budget.run(quick).is_err());

        stop.store(true, Relaxed);
        assert_eq!(endless.join().unwrap().unwrap_err().kind(), ErrorKind::Interrupted);
        assert!(clones.into_iter().all(|clone| clone == other) && quick()?);
    }

    /// The set grows while the lock is out of reach, and so hashes its keys again.
    #[allow(clippy::mutable_key_type, reason = "an `Ex` never changes")]
    fn a_set_keeps_its_keys_through_a_stop_while_another_thread_computes() {
        let keys = || (1..=100).map(|n| Symbol::new("x") + n).collect::<Vec<_>>();
        let (mut set, equal_keys) = (HashSet::<Ex>::from_iter(keys()), keys());
        let stranger = Symbol::new("y") + 1;
        let stop = Arc::new(AtomicBool::new(false));
        let endless = start_endless_call(Budget::new().stop_when(stop.clone()))?;

        let mut was_right = false;
        let stopped = Budget::new().time(Duration::from_millis(200)).run(|| {
            assert!(quick().is_err());
            set.reserve(1000);
            was_right = equal_keys.iter().all(|key| set.contains(key)) && !set.contains(&stranger);
            Ok(())
        });
        assert!(stopped.is_err() && was_right);

        stop.store(true, Relaxed);
        assert!(endless.join().unwrap().is_err());
        assert!(equal_keys.iter().all(|key| set.contains(key)));
    }

    fn a_fork_during_a_long_call_leaves_both_processes_working() {
        let stop = Arc::new(AtomicBool::new(false));
        let endless = start_endless_call(Budget::new().stop_when(stop.clone()))?;
        (0..5).for_each(|_| assert_child_of_fork_works());
        stop.store(true, Relaxed);
        assert_eq!(endless.join().unwrap().unwrap_err().kind(), ErrorKind::Interrupted);
        assert!(quick()?);
    }

    /// The process has made no call yet. Its first one starts while the fork runs its handlers.
    fn a_fork_that_meets_the_first_call_leaves_the_child_working() {
        extern "C" fn start_first_call() {
            start_endless_call(Budget::new()).unwrap();
        }
        // SAFETY: the handler takes no arguments, and lives as long as the process.
        unsafe { libc::pthread_atfork(Some(start_first_call), None, None) };
        assert_child_of_fork_works();
    }

    fn a_fork_among_short_calls_and_new_symbols_leaves_the_child_working() {
        for name in ["a", "b"] {
            thread::spawn(move || {
                for i in (0..5_000).cycle() {
                    assert!((Symbol::new(format!("{name}{i}")) + 1).pow(2).expand().free_symbols().len() == 1);
                }
            });
        }
        (0..40).for_each(|_| assert_child_of_fork_works());
    }

    fn other_threads_wait_for_a_users_own_code() {
        let x = Symbol::new("x");
        let add = move || Budget::new().time(Duration::from_millis(100)).run(|| x.checked_add(1));
        let kept_out = with_ginac(|| {
            assert_eq!(with_ginac(quick), Ok(Ok(true)));
            thread::spawn(add).join().unwrap()
        })?;
        assert_eq!(kept_out.unwrap_err().kind(), ErrorKind::Interrupted);
        assert!(thread::spawn(|| with_ginac(|| panic!("in the closure"))).join().is_err());
        assert!(quick()?);
    }

    /// That thread holds GiNaC's lock as it asks for that of the symbols. A fork and the exit
    /// take the two in the other order.
    fn a_fork_and_the_exit_get_past_a_users_own_code_that_looks_up_symbols() {
        let (sender, started) = std::sync::mpsc::channel();
        thread::spawn(move || {
            with_ginac(|| {
                let x = Symbol::new("x");
                sender.send(()).unwrap();
                while Symbol::new("x") == x {}
            })
        });
        started.recv().unwrap();
        (0..10).for_each(|_| assert_child_of_fork_works());
        end_process()
    }
}

/// As when `main` returns.
fn end_process() {
    process::exit(0)
}
