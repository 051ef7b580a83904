"""Every value goes through a pickle, and to other processes."""

import copy
import enum
import inspect
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
from samples import samples

import sfscc
from sfscc import (
    Cycle,
    Cycle2D,
    Ex,
    Hypotheses,
)

# Written with the first release that had the package, by `pickle.dump(samples(), file, 4)`.
STORED = Path(__file__).parent / "fixtures/v1.pickle"


def content(value):
    """What to compare, for the classes that have no `==`."""
    match value:
        case sfscc.Construction():
            return value.solve()
        case sfscc.SeriesOf():
            return value.parts()
        case sfscc.Orbit():
            return value.exact()
        case sfscc.FloatOrbit():
            return [content(member) for member in value]
        case sfscc.FloatShape():
            return value.coefficients()
    return value


SAMPLES = samples()


def test_each_class_has_a_sample():
    classes = {value for value in vars(sfscc).values() if inspect.isclass(value)}
    plain = {each for each in classes if issubclass(each, Exception | enum.Enum)}
    assert classes - plain <= {type(value) for value in SAMPLES.values()}


@pytest.mark.parametrize("name", SAMPLES)
def test_a_copy_is_equal(name):
    value = SAMPLES[name]
    for twin in (pickle.loads(pickle.dumps(value)), copy.copy(value), copy.deepcopy(value)):
        assert type(twin) is type(value)
        assert content(twin) == content(value)
        assert (
            content(value) is not value or type(value).__hash__ is None or hash(twin) == hash(value)
        )


def test_hypotheses_do_not_change_what_is_unpickled():
    saved = pickle.dumps(SAMPLES)
    with Hypotheses.parse("x = -4"):
        loaded = pickle.loads(saved)
    assert all(content(loaded[name]) == content(value) for name, value in SAMPLES.items())


def test_what_a_release_pickled_still_opens():
    stored = pickle.loads(STORED.read_bytes())
    assert len(stored) == 51
    assert all(content(value) == content(SAMPLES[name]) for name, value in stored.items())


def test_the_stored_form_is_that_of_rust():
    record = '{"format":1,"kind":"cycle","text":"(1, [3, 4], 0)","text_crc32":1238846264}'
    assert Cycle2D(1, (3, 4), 0).to_json() == record
    with pytest.raises(ValueError, match="damaged"):
        Cycle.from_json(record.replace("3, 4", "3, 5"))
    with pytest.raises(ValueError, match="kind"):
        Ex.from_json(record)


def test_what_was_unpickled_can_be_worked_with():
    solutions, proof = (
        pickle.loads(pickle.dumps(SAMPLES[name])) for name in ("solutions", "proof")
    )
    assert solutions.smallest() == SAMPLES["solutions"].unique()
    assert 'class="proved"' in SAMPLES["figure"].to_html([proof])


def test_a_pickle_means_the_same_in_another_process():
    echo = "import pickle, sys; pickle.dump(pickle.load(sys.stdin.buffer), sys.stdout.buffer)"
    done = subprocess.run(
        [sys.executable, "-c", echo], input=pickle.dumps(SAMPLES), capture_output=True, check=True
    )
    assert all(
        content(value) == content(SAMPLES[name])
        for name, value in pickle.loads(done.stdout).items()
    )


@pytest.mark.parametrize("method", ["fork", "spawn", "forkserver"])
def test_a_pool_works_while_another_thread_is_inside_ginac(python, method):
    python(f"""
        import multiprocessing, threading, warnings
        from sfscc import Cycle2D, Ex, Symbol

        def busy():
            while True:
                Ex("(a + b + c + d + e + f)^9").expand().factor()

        if __name__ == "__main__":
            warnings.simplefilter("ignore", DeprecationWarning)
            threading.Thread(target=busy, daemon=True).start()
            r = Symbol.positive("r")
            circles = [Cycle2D.circle((r, 0), n * r) for n in range(1, 5)]
            for _ in range(5):
                with multiprocessing.get_context({method!r}).Pool(2) as pool:
                    assert pool.map(Cycle2D.radius, circles) == [n * r for n in range(1, 5)]
    """)
