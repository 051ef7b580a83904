//! Every block of the README and the manual is run, here or by the test that `run` names.

use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use sfscc::{Figure, Verdict};
use tempfile::TempDir;

const PROJECT: &str = env!("CARGO_MANIFEST_DIR");
const PROGRAM: &str = env!("CARGO_BIN_EXE_sfscc");

/// A reader who follows one page, in a folder that has the checkout's files.
struct Reader {
    folder: TempDir,
}

impl Reader {
    fn of(page: &Path) -> Self {
        let reader = Self { folder: tempfile::tempdir().unwrap() };
        for name in ["Makefile", "examples", "scripts", "tests"] {
            symlink(Path::new(PROJECT).join(name), reader.file(name)).unwrap();
        }
        let text = fs::read_to_string(page).unwrap();
        let pieces: Vec<_> = text.split("```").collect();
        for pair in pieces.chunks_exact(2) {
            let (language, block) = pair[1].split_once('\n').unwrap();
            reader.run(page, pair[0], language, block);
        }
        reader
    }

    fn file(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn run(&self, page: &Path, prose: &str, language: &str, block: &str) {
        match language {
            "fig" => self.figure(prose, block),
            "console" => self.session(block),
            "sh" => block.lines().for_each(|line| self.make(line)),
            // `src/manual.rs` makes a doctest of each.
            "rust" => {}
            // `python/tests/test_programs.py` runs those of every page.
            "python" | "pycon" => {}
            // `tests/ginac/own_code.rs` finds each in the example crate that it builds and runs.
            "rs" | "cpp" if page.ends_with("ginac.md") => {}
            // `tests/storage.rs` compares it with a real record.
            "json" if page.ends_with("storage.md") => {}
            _ => panic!("{}: no test runs this block of `{language}`:\n{block}", page.display()),
        }
    }

    /// Each claim is true unless its comment says so. If the paragraph before names a file, the
    /// figure is saved as that.
    fn figure(&self, prose: &str, block: &str) {
        let paragraph = prose.trim_end().rsplit("\n\n").next().unwrap();
        if let Some(name) = paragraph.split('`').find(|piece| piece.ends_with(".fig")) {
            fs::write(self.file(name), block).unwrap();
        }
        let figure = Figure::parse(block);
        if block.contains("# error") {
            assert!(figure.is_err(), "{block}");
            return;
        }
        for proof in figure.unwrap_or_else(|error| panic!("{error}:\n{block}")).prove() {
            let line = block.lines().nth(proof.line() - 1).unwrap();
            let stated = if line.contains("# false") { Verdict::False } else { Verdict::True };
            assert_eq!(proof.verdict(), stated, "{line}");
        }
    }

    /// Each command prints the lines that follow it.
    fn session(&self, block: &str) {
        for step in format!("\n{block}").split("\n$ ").skip(1) {
            let (line, shown) = step.split_once('\n').unwrap_or((step, ""));
            let (_, printed) = self.shell(line);
            assert_eq!(printed.trim_end(), shown.trim_end(), "{line}");
        }
    }

    /// `make test` is what runs this test, so it is only read through.
    fn make(&self, line: &str) {
        let (is_success, printed) = self.shell(&line.replace("make test", "make --dry-run test"));
        assert!(is_success, "{line}:\n{printed}");
    }

    /// Whether the line succeeded, and all that it printed.
    fn shell(&self, line: &str) -> (bool, String) {
        let programs = Path::new(PROGRAM).parent().unwrap().display();
        let output = Command::new("sh")
            .args(["-c", &format!("exec 2>&1\n{line}")])
            .current_dir(&self.folder)
            .env("PATH", format!("{programs}:{}", env::var("PATH").unwrap()))
            .env("SFSCC", PROGRAM)
            .env_remove("MAKEFLAGS")
            .output()
            .unwrap();
        (output.status.success(), String::from_utf8(output.stdout).unwrap())
    }
}

#[test]
fn the_pages_of_the_manual_do_what_they_show() {
    let files = fs::read_dir(Path::new(PROJECT).join("docs")).unwrap();
    let mut pages: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    let readers: Vec<_> = pages.iter().map(|page| Reader::of(page)).collect();
    for made in ["miquel.html", "spheres.png", "bad.fig"] {
        assert!(readers.iter().any(|reader| reader.file(made).is_file()), "{made}");
    }
}

#[test]
fn the_readme_does_what_it_shows() {
    let project = Path::new(PROJECT);
    let reader = Reader::of(&project.join("README.md"));
    let made = |name| fs::read_to_string(reader.file(name)).unwrap();
    let kept = |name| fs::read_to_string(project.join(name)).unwrap();
    assert_eq!(made("simson.fig"), kept("examples/figures/simson.fig"));
    assert!(made("simson.svg") == kept("docs/simson.svg"), "the picture is not that of the figure");
    assert!(made("out/index.html").contains("<svg"));
    assert!(made("out/gallery/simson.html").contains("collinear(X, Y, Z)"));
}
