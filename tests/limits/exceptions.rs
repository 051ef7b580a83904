//! An exception from inside GiNaC becomes an error of the right kind, and never an answer.
//!
//! The exceptions are thrown from CLN's allocator, which every long number goes through.
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_void};
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

use sfscc::{Equation, ErrorKind, Symbol, lsolve};

use crate::ex;

type Allocator = unsafe extern "C-unwind" fn(usize) -> *mut c_void;
type Throw = unsafe extern "C-unwind" fn(*const c_char) -> !;

// SAFETY: these are the mangled names and the types in CLN and in the C++ library.
unsafe extern "C-unwind" {
    #[link_name = "_ZN3cln11malloc_hookE"]
    static mut CLN_ALLOCATOR: Allocator;
    #[link_name = "_ZSt21__throw_runtime_errorPKc"]
    fn throw_runtime_error(text: *const c_char) -> !;
    #[link_name = "_ZSt22__throw_overflow_errorPKc"]
    fn throw_overflow_error(text: *const c_char) -> !;
}

static USUAL: OnceLock<Allocator> = OnceLock::new();
static EXCEPTION: Mutex<Option<(Throw, &CStr)>> = Mutex::new(None);
/// The allocations that are left before the exception.
static LEFT: AtomicIsize = AtomicIsize::new(-1);

unsafe extern "C-unwind" fn allocate(bytes: usize) -> *mut c_void {
    if LEFT.fetch_sub(1, Relaxed) == 0 {
        let (throw, text) = EXCEPTION.lock().unwrap().unwrap();
        // SAFETY: the text is static, and CLN allows its allocator to throw.
        unsafe { throw(text.as_ptr()) }
    }
    // SAFETY: this is the allocator that CLN had.
    unsafe { USUAL.get().unwrap()(bytes) }
}

/// The job's outcomes with an exception at its first allocation, at its second, and so on.
fn outcomes<T>(throw: Throw, text: &'static CStr, job: impl Fn() -> T) -> Vec<T> {
    // SAFETY: the child process has one thread that uses CLN.
    USUAL.get_or_init(|| unsafe { (&raw mut CLN_ALLOCATOR).replace(allocate) });
    *EXCEPTION.lock().unwrap() = Some((throw, text));
    let interrupted = |n| {
        LEFT.store(n, Relaxed);
        let outcome = job();
        (LEFT.swap(-1, Relaxed) < 0).then_some(outcome)
    };
    let all: Vec<_> = (0..).map_while(interrupted).collect();
    assert!(!all.is_empty());
    all
}

in_children! { crate::child::confined;
    /// GiNaC's `lsolve` swallows a `runtime_error`, and says that there is no solution.
    fn a_failure_inside_lsolve_is_not_an_empty_answer() {
        let unknowns = ["x", "y", "z"].map(Symbol::new);
        let equations: [Equation; 2] =
            ["(a + 3^50)*x + y + z = 1".parse()?, "x + (a - 5^40)*y + 2*z = 7^30".parse()?];
        let right = lsolve(&equations, unknowns)?;
        assert!(right.is_infinite());
        let all = outcomes(throw_runtime_error, c"a fault", || lsolve(&equations, unknowns));
        let answers: Vec<_> = all.iter().flatten().collect();
        assert!(!answers.is_empty() && answers.iter().all(|answer| **answer == right));
    }

    fn an_exception_is_known_by_its_type_and_not_by_its_text() {
        let long = ex("3^100");
        let kind = |throw, text| outcomes(throw, text, || long.checked_mul(&long))[0].clone().unwrap_err().kind();
        for text in [c"division by zero", c"std::bad_alloc", c"end of stack"] {
            assert_eq!(kind(throw_runtime_error, text), ErrorKind::Internal);
        }
        assert_eq!(kind(throw_overflow_error, c"any text"), ErrorKind::Undefined);
    }

    fn a_failure_never_turns_a_verdict() {
        let zero = ex("(x + 3^50)^2/(x - 5^40) - (x^2 + 2*3^50*x + 9^50)/(x - 5^40)");
        let tiny = ex("sqrt(10^60 + 1) - 10^30");
        for (x, is_zero) in [(zero, true), (tiny, false)] {
            let all = outcomes(throw_runtime_error, c"a fault", || x.is_zero());
            assert!(!all.contains(&Some(!is_zero)), "{x}");
        }
    }
}
