//! Finds GiNaC and compiles the shim.

use std::{env, process};

const INSTALL: &str = "\
sfscc needs the GiNaC library (1.8 or later), pkg-config and a C++ compiler. Install them with

    Debian, Ubuntu:  sudo apt-get install libginac-dev pkg-config g++
    Fedora:          sudo dnf install ginac-devel pkgconf-pkg-config gcc-c++
    Homebrew:        brew install ginac pkgconf

For a GiNaC under a private prefix, add PREFIX/lib/pkgconfig to PKG_CONFIG_PATH.";

const OLDEST: &str = "1.8";
/// The first version of GiNaC whose `factor` always ends.
const FACTOR_ENDS: &str = "1.8.5";

fn main() {
    for input in ["cpp", "src/ffi/bridge.rs"] {
        println!("cargo::rerun-if-changed={input}");
    }
    for variable in ["DOCS_RS", "SFSCC_WERROR"] {
        println!("cargo::rerun-if-env-changed={variable}");
    }
    // docs.rs has no GiNaC, and rustdoc links nothing.
    if env::var_os("DOCS_RS").is_some() {
        return;
    }

    let ginac = find_ginac(false);
    if probe(FACTOR_ENDS, false).is_err() {
        println!(
            "cargo::warning=GiNaC {} never finishes factoring some polynomials, so a call of sfscc \
             may hang. Upgrade to GiNaC {FACTOR_ENDS} or later.",
            ginac.version
        );
    }
    let mut shim = cxx_build::bridge("src/ffi/bridge.rs");
    let sources = ["shim", "inspect", "failure", "memory", "poll", "startup"];
    shim.files(sources.map(|name| format!("cpp/{name}.cpp"))).std("c++17");
    for path in &ginac.include_paths {
        // As system headers, so that their warnings are not ours.
        if !path.starts_with("/usr/include") {
            shim.flag(format!("-isystem{}", path.display()));
        }
    }
    shim.warnings(true)
        .extra_warnings(true)
        .warnings_into_errors(env::var_os("SFSCC_WERROR").is_some())
        .compile("sfscc-shim");

    // The linker must see GiNaC after the shim that uses it.
    find_ginac(true);
    // Lets our own binaries start when GiNaC is outside the loader's search path.
    for path in &ginac.link_paths {
        println!("cargo::rustc-link-arg=-Wl,-rpath,{}", path.display());
    }
}

fn find_ginac(link: bool) -> pkg_config::Library {
    probe(OLDEST, link).unwrap_or_else(|error| {
        eprintln!("{error}\n\n{INSTALL}");
        process::exit(1)
    })
}

fn probe(oldest: &str, link: bool) -> Result<pkg_config::Library, pkg_config::Error> {
    pkg_config::Config::new()
        .atleast_version(oldest)
        .print_system_libs(false)
        .cargo_metadata(link)
        .probe("ginac")
}
