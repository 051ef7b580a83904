"""The `sfscc` command."""

import signal
import sys

from sfscc import _core

# Unlike `-m sfscc`, this does not find a folder named sfscc in the user's working directory.
_START = "import sys; sys.path[:] = {path!r}; from sfscc.__main__ import main; main()"


def main() -> None:
    """Runs the program with the arguments of this process, and exits with its status."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        # Python's handler would only note Ctrl-C for later. The program has its own ways.
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    launcher = [sys.executable, "-c", _START.format(path=sys.path)]
    sys.exit(_core.run_program(launcher, ["sfscc", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
