//! Compiles the probe's C++.

use std::env;

fn main() {
    for file in ["main.rs", "probe.h", "passing.cpp", "reading.cpp"] {
        println!("cargo::rerun-if-changed={file}");
    }
    cxx_build::bridge("main.rs")
        .files(["passing.cpp", "reading.cpp"])
        .include(".")
        .includes(env::split_paths(&env::var_os("DEP_GINAC_INCLUDE").unwrap()))
        .std("c++17")
        .compile("probe");
}
