"""Ctrl-C, time limits and threads. The work would take hours, so a test ends only if it stops."""

import textwrap
import threading
import time

import pytest

import sfscc
from sfscc import Cycle2D, Ex, Figure, Picture, Symbol, time_limit

ENDLESS = 'Ex("sqrt(1 + a*x + sin(b*x))/(c + x)").series(Symbol("x"), 0, 500)'


def endless():
    return Ex("sqrt(1 + a*x + sin(b*x))/(c + x)").series(Symbol("x"), 0, 500)


@pytest.mark.parametrize(
    "send",
    ["os.kill(os.getpid(), signal.SIGINT)", "_thread.interrupt_main()"],
    ids=["signal", "interrupt_main"],
)
def test_ctrl_c_stops_a_call_and_the_interpreter_goes_on(python, send):
    script = f"""
        import _thread, os, signal, threading
        from sfscc import Ex, Symbol

        signal.signal(signal.SIGINT, signal.default_int_handler)
        for delay in (0.01, 0.3, 0.3):
            try:
                threading.Timer(delay, lambda: {send}).start()
                {ENDLESS}
            except KeyboardInterrupt:
                print(Ex("(x^2 - 1)/(x + 1)").normal())
    """
    assert python(script) == "x - 1\n" * 3


def test_a_signal_that_is_handled_does_not_stop_the_work(python):
    script = """
        import signal
        from sfscc import Ex, Symbol

        seen = []
        signal.signal(signal.SIGALRM, lambda *_: seen.append(Ex(2) + 1))
        signal.setitimer(signal.ITIMER_REAL, 0.005, 0.005)
        terms = Ex("(a + b + c + d + e + f)^20").expand().to_tree().arguments
        signal.setitimer(signal.ITIMER_REAL, 0)
        print(len(terms), set(seen))
    """
    assert python(textwrap.dedent(script)) == "53130 {3}\n"


def test_the_interpreter_can_end_while_a_thread_computes(python):
    python(f"""
        import threading, time
        from sfscc import Ex, Symbol

        threading.Thread(target=lambda: {ENDLESS}, daemon=True).start()
        time.sleep(0.3)
    """)


def test_the_shorter_of_two_limits_counts():
    for outer, inner in ((0.1, 1e9), (1e9, 0.1)):
        with (
            pytest.raises(TimeoutError, match=r"limit of 0\.1 s"),
            time_limit(outer),
            time_limit(inner),
        ):
            endless()


def test_an_inner_limit_does_not_stop_the_outer_block():
    with time_limit(float("inf")):
        with pytest.raises(sfscc.TimeLimitError), time_limit(0):
            Ex("x").diff(Symbol("x"))
        assert Ex("x").diff(Symbol("x")) == 1


def test_a_stop_is_an_error_and_never_a_verdict():
    claim, figure = Ex("x").equals(1), Figure.parse("A = point(0, 0)\nclaim A == A")
    for ask in (claim.holds, claim.decide, figure.prove, lambda: claim == claim):
        with pytest.raises(TimeoutError), time_limit(0):
            ask()


@pytest.mark.parametrize("seconds", [-1, float("nan")])
def test_a_limit_is_a_time(seconds):
    with pytest.raises(ValueError, match="seconds"), time_limit(seconds):
        pass
    with pytest.raises(ValueError, match="seconds"):
        Figure().prove(time_limit=seconds)


def test_other_threads_run_during_a_call():
    """This thread collects and frees values, which would wait for the GIL or for GiNaC's lock."""
    values, is_over = [Ex(f"x + {i}*y") for i in range(1000)], threading.Event()

    def compute():
        with pytest.raises(TimeoutError), time_limit(3):
            endless()
        is_over.set()

    thread = threading.Thread(target=compute)
    thread.start()
    time.sleep(0.2)
    values.clear()
    assert not is_over.is_set()
    thread.join()
    assert is_over.is_set()


def test_a_long_change_is_made_once():
    """It outlasts its trial on the caller's thread, and is started again on another."""
    steps = [f"P{i} = midpoint(point({i}, 1), point(1, {i}))" for i in range(20_000)]
    assert len(Figure().extend("\n".join(steps)).names) == len(steps)

    circles = [Cycle2D.circle((sfscc.sqrt(i), 0), 1) for i in range(3000)]
    whole = Picture((-1, 60), (-1, 1)).draw(circles)
    assert whole.to_svg().count("<path") == len(circles)


def test_a_change_that_is_stopped_is_not_made():
    figure, picture = Figure(), Picture((0, 1), (0, 1))
    circle = Cycle2D.circle((0, 0), 1)
    for change in (lambda: figure.extend("A = point(0, 0)"), lambda: picture.cycle(circle)):
        with pytest.raises(TimeoutError), time_limit(0):
            change()
    assert (figure, picture) == (Figure(), Picture((0, 1), (0, 1)))
