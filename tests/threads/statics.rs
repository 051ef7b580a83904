//! A static that GiNaC or CLN builds after our exit handler is installed is destroyed before that
//! handler runs, under any thread that is still computing. So the first call must build them all.
#![allow(unsafe_code)]

use std::ffi::{c_char, c_int, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use sfscc::{Metric, Symbol, lsolve};

use crate::child::confined;

static DESTRUCTORS: AtomicUsize = AtomicUsize::new(0);

type Register = unsafe extern "C" fn(*mut c_void, *mut c_void, *mut c_void) -> c_int;

// SAFETY: this is the signature in POSIX.
unsafe extern "C" {
    fn dlsym(handle: *mut c_void, name: *const c_char) -> Option<Register>;
}

/// Counts the destructors that are registered, and passes each on to the C library.
#[unsafe(no_mangle)]
unsafe extern "C" fn __cxa_atexit(
    destructor: *mut c_void,
    object: *mut c_void,
    library: *mut c_void,
) -> c_int {
    const RTLD_NEXT: *mut c_void = -1isize as *mut c_void;
    DESTRUCTORS.fetch_add(1, Relaxed);
    // SAFETY: the next definition is the C library's, with this signature.
    unsafe { dlsym(RTLD_NEXT, c"__cxa_atexit".as_ptr()).unwrap()(destructor, object, library) }
}

in_children! { confined;
    fn the_first_call_builds_every_static() {
        let at_start = DESTRUCTORS.load(Relaxed);
        let x = Symbol::new("x");
        let prepared = DESTRUCTORS.load(Relaxed);
        assert!(prepared > at_start + 1, "the destructors are not being counted");

        let ex = |text: &str| text.parse::<sfscc::Ex>();
        // Long numbers and high degrees make GiNaC's heuristic gcd give up.
        let common = ex("x^9*y^9 + 3^400*x + y + 1")?;
        let product = |text| ex(text).map(|other| (other * &common).expand());
        assert_eq!(product("x^10*y^9 + y + 5^400")?.gcd(product("x^9*y^10 + 7^400*x + 2")?)?, common);
        assert_eq!(ex("(x^4 + 1)*(x^3 - y^3 + 2)*(x*y - 3)^2")?.expand().factor_list()?.len(), 4);
        for digits in [5, 40, 3000] {
            let _ = ex("exp(7/3) + log(10^50 + 1) + sin(10^30) + cos(1/3) + atan(5) + sqrt(3)")?.evalf(digits)?;
        }
        assert!(ex("2^(1/3) + 10^300/7")?.to_f64()?.is_finite());
        assert!(lsolve([(x * ex("a")? + ex("b")?).equals(1)], [x, Symbol::new("b")])?.is_infinite());
        let metric: Metric = "[[a, 1, 0], [1, b, c], [0, c, 2]]".parse()?;
        let units = [2, 1, 0, 1].map(|i| metric.clifford_unit(i).unwrap());
        assert_eq!((&units[0] * &units[1] * &units[2] * &units[3]).is_zero(), Some(false));
        assert_eq!(metric.to_matrix()?.det()?, ex("2*a*b - a*c^2 - 2")?);
        assert_eq!(DESTRUCTORS.load(Relaxed), prepared);
    }
}
