//! Compiles our C++. sfscc says where its header and GiNaC's are, and links GiNaC.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=src");
    let folders = env::var_os("DEP_GINAC_INCLUDE").expect("sfscc is a direct dependency");
    cxx_build::bridge("src/main.rs")
        .file("src/own.cpp")
        .include("src")
        .includes(env::split_paths(&folders))
        .std("c++17")
        .compile("own");
}
