"""Whole programs: the command, the tour, the manual, the notebooks and the recipe for Dask."""

import doctest
import json
import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import sfscc

COMMAND = Path(sys.executable).with_name("sfscc")
TRIANGLE = "A = point(0, 0)\nB = point(4, 0)\nC = point(1, 3)\n"


def run(*command, cwd=None):
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=300)


def test_the_tour(python):
    python(Path(__file__).with_name("tour.py").read_text())


def blocks_by_page(project, language):
    pages = [project / "README.md", *project.glob("docs/*.md")]
    block = re.compile(rf"^```{language}\n(.*?)^```", re.M | re.S)
    return {page.name: blocks for page in pages if (blocks := block.findall(page.read_text()))}


def test_the_programs_of_the_manual_print_what_their_comments_say(project, python):
    pages = blocks_by_page(project, "python")
    assert "README.md" in pages
    for program in (block for blocks in pages.values() for block in blocks):
        assert python(program).splitlines() == re.findall(r"^print.*  # (.*)", program, re.M)


def test_the_sessions_of_the_manual_run(project, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    pages = blocks_by_page(project, "pycon")
    assert "python.md" in pages
    for page, blocks in pages.items():
        session = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, None, 0)
        assert doctest.DocTestRunner().run(session).failed == 0


def test_the_command_proves_files_in_workers(tmp_path):
    (tmp_path / "true.fig").write_text(TRIANGLE + "claim on(A, line(A, B))")
    (tmp_path / "false.fig").write_text(TRIANGLE + "claim on(C, line(A, B))")
    # A user's own module of that name must not become the worker.
    (tmp_path / "sfscc.py").write_text("raise SystemExit(9)")
    done = run(COMMAND, "prove", "--format", "json", "true.fig", "false.fig", cwd=tmp_path)
    verdicts = [json.loads(line)["claims"][0]["verdict"] for line in done.stdout.splitlines()]
    assert (verdicts, done.returncode) == (["proved", "false"], 1)


def test_the_command_is_the_program_of_the_crate(tmp_path):
    assert run(COMMAND, "--version").stdout == f"sfscc {sfscc.__version__}\n"
    assert run(sys.executable, "-m", "sfscc", "nothing").returncode == 2
    (tmp_path / "a.fig").write_text(TRIANGLE)
    assert run(COMMAND, "draw", "a.fig", "--out", "a.png", cwd=tmp_path).returncode == 0
    assert (tmp_path / "a.png").read_bytes() == sfscc.Figure.parse(TRIANGLE).picture().to_png()


def test_the_package_has_the_version_of_the_crate(project):
    assert f'\nversion = "{sfscc.__version__}"\n' in (project / "Cargo.toml").read_text()


def test_ctrl_c_ends_the_command_while_it_waits_for_input(tmp_path):
    os.mkfifo(tmp_path / "pipe.fig")
    restore = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    command = [COMMAND, "prove", tmp_path / "pipe.fig"]
    # Opening the pipe waits until the program reads it.
    with subprocess.Popen(command, preexec_fn=restore) as program, open(tmp_path / "pipe.fig", "w"):
        program.send_signal(signal.SIGINT)
        assert program.wait(60) == -signal.SIGINT


@pytest.mark.parametrize("name", ["first_theorem", "paper", "lobachevsky"])
def test_a_notebook_runs_in_a_kernel(project, name, tmp_path):
    notebook = nbformat.read(project / f"examples/notebooks/{name}.ipynb", as_version=4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    # An error in showing a value does not fail its cell.
    assert {output.output_type for output in outputs} == {"execute_result"}
    kinds = {kind for output in outputs for kind in output.data}
    assert kinds >= {"text/latex", "image/svg+xml"}
    assert any("<iframe" in o.data.get("text/html", "") for o in outputs) == (name != "paper")


def test_dask_proves_a_folder(project, tmp_path):
    recipe = [sys.executable, project / "examples/dask_proofs.py", tmp_path]
    for name in ("simson.fig", "miquel.fig", "napoleon.fig"):
        shutil.copy(project / "examples/figures" / name, tmp_path)
    done = run(*recipe)
    assert done.returncode == 0, done.stderr
    assert re.search(r"^simson.fig:\d+: proved: collinear", done.stdout, re.M)

    (tmp_path / "bad.fig").write_text("A = nothing")
    (tmp_path / "empty.fig").write_text("")
    (tmp_path / "false.fig").write_text(TRIANGLE + "claim A == B")
    mixed = run(*recipe)
    assert mixed.returncode == 1
    assert re.fullmatch(
        r"bad.fig: line 1.*\nempty.fig: it has no claim\nfalse.fig:4: false: A == B\n"
        + re.escape(done.stdout),
        mixed.stdout,
    )
