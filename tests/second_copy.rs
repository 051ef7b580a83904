//! Two copies of the library in one process would read each other's symbols wrongly.
#![cfg(target_os = "linux")]
#![allow(unsafe_code)]

#[macro_use]
#[path = "support/child.rs"]
mod child;
#[path = "support/examples.rs"]
mod examples;

use std::env;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::os::unix::ffi::OsStrExt;

use sfscc::{Ex, Result};

// SAFETY: these are the signatures in POSIX, with the type of the one function that is looked up.
unsafe extern "C" {
    fn dlopen(path: *const c_char, flags: c_int) -> *mut c_void;
    fn dlsym(library: *mut c_void, name: *const c_char) -> Option<extern "C" fn() -> *mut c_char>;
}

/// What the copy in `support/plugin.rs` makes of `x + 1`.
fn answer_of_plugin() -> String {
    const RTLD_NOW: c_int = 2;
    let path = env::current_exe().unwrap().with_file_name("../examples/libplugin.so");
    let path = CString::new(path.as_os_str().as_bytes()).unwrap();
    // SAFETY: the library is ours, and its function returns a C string that is never freed.
    unsafe {
        let library = dlopen(path.as_ptr(), RTLD_NOW);
        assert!(!library.is_null(), "cannot load {path:?}");
        CStr::from_ptr(dlsym(library, c"answer".as_ptr()).unwrap()()).to_str().unwrap().into()
    }
}

fn with_plugin(path: &str, body: fn() -> Result<()>) {
    if !child::is_child() {
        examples::build();
    }
    child::confined(path, body);
}

in_children! { with_plugin;
    fn the_later_copy_fails_with_advice_and_the_earlier_one_goes_on() {
        let square: Ex = "(y + 1)^2".parse()?;
        let answer = answer_of_plugin();
        assert!(answer.contains("second copy") && answer.contains(":allow_static_linking 0"), "{answer}");
        assert_eq!(square.expand().to_string(), "y^2 + 2*y + 1");
    }

    fn the_copy_that_computes_first_is_the_one_that_works() {
        assert_eq!(answer_of_plugin(), "x + 1");
        assert!("y".parse::<Ex>().unwrap_err().to_string().contains("second copy"));
    }
}
