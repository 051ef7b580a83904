//! Finds GiNaC, and FLINT if it is wanted, and compiles the shim.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, process};

const INSTALL: &str = "\
sfscc needs the GiNaC library (1.8 or later), pkg-config and a C++ compiler. Install them with

    Debian, Ubuntu:  sudo apt-get install libginac-dev pkg-config g++
    Fedora:          sudo dnf install ginac-devel pkgconf-pkg-config gcc-c++
    Homebrew:        brew install ginac pkgconf

For a GiNaC under a private prefix, add PREFIX/lib/pkgconfig to PKG_CONFIG_PATH.";

const INSTALL_FLINT: &str = "\
The feature `flint` of sfscc needs the FLINT library, version 2.9 or later. Install it with

    Debian, Ubuntu:  sudo apt-get install libflint-dev
    Fedora:          sudo dnf install flint-devel
    Homebrew:        brew install flint

For a FLINT under a private prefix, set FLINT_PREFIX to that prefix. Or build without the feature:
the answers are the same, and large polynomials take longer.";

/// Compiles only if a FLINT that is new enough is there.
const FLINT_TRIAL: &str = "#include <flint/flint.h>
static_assert(__FLINT_RELEASE >= 20900, \"this FLINT is too old\");
";

const OLDEST: &str = "1.8";
/// The first version of GiNaC whose `factor` always ends.
const FACTOR_ENDS: &str = "1.8.5";

fn main() {
    for input in ["cpp", "src/ffi/bridge.rs", "src/ffi/flint/bridge.rs", "src/ginac/exchange.rs"] {
        println!("cargo::rerun-if-changed={input}");
    }
    for variable in ["DOCS_RS", "SFSCC_WERROR", "FLINT_PREFIX", "GINAC_DYNAMIC"] {
        println!("cargo::rerun-if-env-changed={variable}");
    }
    // Neither rustdoc nor clippy links anything, and docs.rs has no GiNaC.
    if env::var_os("DOCS_RS").is_some() || cfg!(clippy) {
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
    let has_flint = env::var_os("CARGO_FEATURE_FLINT").is_some();
    let mut bridges = vec!["src/ffi/bridge.rs", "src/ginac/exchange.rs"];
    let mut sources = vec!["shim", "inspect", "failure", "memory", "poll", "startup", "converter"];
    let mut flint = Folders::default();
    if has_flint {
        bridges.push("src/ffi/flint/bridge.rs");
        sources.extend(["flint/compute", "flint/convert", "flint/guard"]);
        flint = find_flint();
    }
    let mut shim = cxx_build::bridges(bridges);
    shim.files(sources.iter().map(|name| format!("cpp/{name}.cpp"))).std("c++17");
    for path in ginac.include_paths.iter().chain(&flint.headers) {
        // As system headers, so that their warnings are not ours.
        if !path.starts_with("/usr/include") {
            shim.flag(format!("-isystem{}", path.display()));
        }
    }
    if has_flint {
        let mut trial = shim.get_compiler().to_command();
        let header = out_dir().join("trial.cpp");
        fs::write(&header, FLINT_TRIAL).unwrap_or_else(|error| fail(error, INSTALL_FLINT));
        match trial.arg("-fsyntax-only").arg(header).output() {
            Ok(output) if output.status.success() => {}
            Ok(output) => fail(String::from_utf8_lossy(&output.stderr), INSTALL_FLINT),
            Err(error) => fail(error, INSTALL),
        }
    }
    shim.warnings(true)
        .extra_warnings(true)
        .warnings_into_errors(env::var_os("SFSCC_WERROR").is_some())
        .compile("sfscc-shim");

    publish_headers(&ginac);

    // The linker must see the libraries after the shim that uses them.
    find_ginac(true);
    if has_flint {
        for path in &flint.libraries {
            println!("cargo::rustc-link-search=native={}", path.display());
        }
        println!("cargo::rustc-link-lib=flint");
        println!("cargo::rustc-link-lib=gmp");
    }
    // Lets our own binaries start when a library is outside the loader's search path.
    for path in ginac.link_paths.iter().chain(&flint.libraries) {
        println!("cargo::rustc-link-arg=-Wl,-rpath,{}", path.display());
    }

    let wants_archives = env::var_os("CARGO_FEATURE_CLI").is_some()
        && env::var_os("GINAC_DYNAMIC").is_none()
        && env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "linux");
    let is_systems_own = ginac.link_paths.is_empty();
    if wants_archives
        && is_systems_own
        && let Some(folder) = folder_for_archives(|| shim.get_compiler().to_command())
    {
        println!("cargo::rustc-link-arg-bins=-L{}", folder.display());
    }
}

/// Gives the build scripts of dependent crates `DEP_GINAC_INCLUDE`: the folders of `sfscc.h`, of
/// the headers that cxx writes for it, and of the GiNaC that we link. They are joined as in `PATH`.
fn publish_headers(ginac: &pkg_config::Library) {
    let project = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let ours = [project.join("cpp/include"), out_dir().join("cxxbridge/include")];
    let theirs = ginac.include_paths.iter().filter(|path| !path.starts_with("/usr/include"));
    match env::join_paths(ours.iter().chain(theirs)) {
        Ok(folders) => println!("cargo::metadata=include={}", folders.display()),
        Err(error) => println!("cargo::warning=DEP_GINAC_INCLUDE is not set: {error}"),
    }
}

/// A folder in which `-lginac` finds the archives of GiNaC and CLN, if they are there and link.
///
/// Loading the shared libraries takes longer than most proofs, so our binary does without them.
/// The crate cannot: the archives do not link into a user's own shared library.
fn folder_for_archives(compiler: impl Fn() -> Command) -> Option<PathBuf> {
    let beside_shared = |name: &str| {
        let found = compiler().arg(format!("-print-file-name=lib{name}.so")).output().ok()?;
        let archive = Path::new(str::from_utf8(&found.stdout).ok()?.trim()).with_extension("a");
        archive.is_file().then(|| archive.display().to_string())
    };
    let [ginac, cln] = [beside_shared("ginac")?, beside_shared("cln")?];
    let needed = ["-lgmp", "-lstdc++", "-lm"];

    let folder = out_dir().join("archives");
    fs::create_dir_all(&folder).ok()?;
    fs::write(folder.join("trial.cpp"), "int main() {}\n").ok()?;
    let trial = compiler()
        .current_dir(&folder)
        .args(["-pie", "trial.cpp", "-Wl,--whole-archive", &ginac, &cln, "-Wl,--no-whole-archive"])
        .args(needed)
        .output();
    trial.ok().filter(|output| output.status.success())?;

    // One linker script names both, since a shared GiNaC would bring a second CLN with it.
    let script = format!("GROUP(\"{ginac}\" \"{cln}\" {})\n", needed.join(" "));
    fs::write(folder.join("libginac.so"), script).ok()?;
    Some(folder)
}

fn out_dir() -> PathBuf {
    env::var_os("OUT_DIR").unwrap_or_default().into()
}

fn fail(cause: impl std::fmt::Display, fix: &str) -> ! {
    eprintln!("{cause}\n\n{fix}");
    process::exit(1)
}

/// Where a library is, besides the compiler's own folders.
#[derive(Default)]
struct Folders {
    headers: Vec<PathBuf>,
    libraries: Vec<PathBuf>,
}

/// FLINT 2.9 has no file for pkg-config, so finding none is no error.
fn find_flint() -> Folders {
    if let Some(prefix) = env::var_os("FLINT_PREFIX").map(PathBuf::from) {
        return Folders {
            headers: vec![prefix.join("include")],
            libraries: vec![prefix.join("lib")],
        };
    }
    let found =
        pkg_config::Config::new().print_system_libs(false).cargo_metadata(false).probe("flint");
    found
        .map(|flint| Folders { headers: flint.include_paths, libraries: flint.link_paths })
        .unwrap_or_default()
}

fn find_ginac(link: bool) -> pkg_config::Library {
    probe(OLDEST, link).unwrap_or_else(|error| fail(error, INSTALL))
}

fn probe(oldest: &str, link: bool) -> Result<pkg_config::Library, pkg_config::Error> {
    pkg_config::Config::new()
        .atleast_version(oldest)
        .print_system_libs(false)
        .cargo_metadata(link)
        .probe("ginac")
}
