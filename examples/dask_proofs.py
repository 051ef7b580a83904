"""Proves every figure of a folder on a local Dask cluster.

Usage: python dask_proofs.py FOLDER
"""

import sys
from pathlib import Path

from distributed import Client

from sfscc import Error, Figure, Proof, Verdict

SECONDS_FOR_A_CLAIM = 60


def prove(text: bytes) -> list[Proof] | Exception:
    """The proofs of one file, or why it has none. One bad file does not end the others."""
    try:
        return Figure.parse(text.decode()).prove(time_limit=SECONDS_FOR_A_CLAIM)
    except (Error, UnicodeDecodeError) as error:
        return error


def main(folder: Path) -> bool:
    """Prints each verdict, and tells whether all claims are proved."""
    paths = sorted(folder.glob("*.fig"))
    if not paths:
        sys.exit(f"{folder} has no .fig file")
    # Calls into GiNaC take turns within a process, so each worker is a process with one thread.
    # For a cluster of your own, give its address instead.
    with Client(threads_per_worker=1, dashboard_address=None) as client:
        results = client.gather(client.map(prove, [path.read_bytes() for path in paths]))

    is_proved = True
    for path, proofs in zip(paths, results, strict=True):
        if isinstance(proofs, Exception) or len(proofs) == 0:
            print(f"{path.name}: {proofs or 'it has no claim'}")
            is_proved = False
            continue
        for proof in proofs:
            print(f"{path.name}:{proof.line}: {proof.verdict}: {proof.claim}")
            is_proved &= proof.verdict is Verdict.TRUE
    return is_proved


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(0 if main(Path(sys.argv[1])) else 1)
