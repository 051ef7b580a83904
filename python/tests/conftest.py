import subprocess
import sys
import textwrap
from fractions import Fraction
from pathlib import Path

import pytest

import sfscc


@pytest.fixture(scope="session")
def project():
    return Path(__file__).parents[2]


@pytest.fixture
def python(tmp_path):
    """Runs a script in a new interpreter, and gives what it prints. It must not complain."""

    def run(source):
        script = tmp_path / "script.py"
        script.write_text(textwrap.dedent(source))
        done = subprocess.run(
            [sys.executable, script], cwd=tmp_path, capture_output=True, text=True, timeout=300
        )
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return run


@pytest.fixture
def names():
    """What the examples of the docstrings may use without an import."""
    return {name: getattr(sfscc, name) for name in sfscc.__all__} | {"Fraction": Fraction}
