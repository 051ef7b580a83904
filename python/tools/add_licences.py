"""Copies a wheel into a folder, with the licences of all the code of others that is inside it.

Usage: add_licences.py WHEEL FOLDER

The licences of C and C++ libraries are those of their Debian packages. Those of Rust crates come
with their sources.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

COMMON_LICENCES = Path("/usr/share/common-licenses")
NOTICE = re.compile(r"licen[sc]e|copying|copyright|notice", re.IGNORECASE)
INDEX = """\
The code of others in this wheel. Each part has its licence in the folder of its name.

Libraries in sfscc.libs, as Debian built them. https://snapshot.debian.org has each source.
{libraries}

Rust crates. https://crates.io has each source.
{crates}
"""


def output_of(*command: str | Path) -> str:
    """What a command prints."""
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def package_of(library: Path) -> str:
    """The Debian package of a bundled library, whose name has gained a hash of its content."""
    original = re.sub(r"-[0-9a-f]{8}(?=\.so)", "", library.name)
    try:
        return output_of("dpkg-query", "--search", f"*/{original}").split(":")[0]
    except (FileNotFoundError, subprocess.CalledProcessError):
        sys.exit(f"No Debian package has {original}, so its licence is not known.")


def add_library(library: Path, folder: Path) -> str:
    """Adds the licence of a library, and returns its line for the index."""
    package = package_of(library)
    notice = Path("/usr/share/doc", package, "copyright")
    target = folder / package
    target.mkdir(exist_ok=True)
    shutil.copy(notice, target)
    # A notice only names the common licences.
    for name in set(re.findall(r"common-licenses/([\w.+-]*\w)", notice.read_text())):
        shutil.copy(COMMON_LICENCES / name, target)
    source = output_of("dpkg-query", "--show", "-f${source:Package} ${source:Version}", package)
    return f"  {library.name}: {package}, from the source package {source}"


def add_crates(folder: Path) -> Iterator[str]:
    """Adds the licences of the crates that are linked, and yields their lines for the index."""
    options = "--locked --package sfscc-python --edges normal,no-proc-macro --prefix none"
    tree = output_of("cargo", "tree", *options.split())
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    metadata = json.loads(output_of("cargo", "metadata", "--locked", "--format-version", "1"))
    for crate in metadata["packages"]:
        name, version = crate["name"], crate["version"]
        if crate["source"] is None or (name, f"v{version}") not in linked:
            continue
        root = Path(crate["manifest_path"]).parent
        for notice in root.rglob("*"):
            if notice.is_file() and NOTICE.match(notice.name):
                target = folder / f"{name}-{version}" / notice.relative_to(root)
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(notice, target)
        yield f"  {name} {version}: {crate['license']}"


def main() -> None:
    wheel, destination = map(Path, sys.argv[1:])
    with tempfile.TemporaryDirectory() as scratch:
        output_of(sys.executable, "-m", "wheel", "unpack", "--dest", scratch, wheel)
        [root] = Path(scratch).iterdir()
        [licences] = root.glob("*.dist-info/licenses")
        libraries = [add_library(path, licences) for path in sorted(root.glob("sfscc.libs/*"))]
        index = INDEX.format(libraries="\n".join(libraries), crates="\n".join(add_crates(licences)))
        (licences / "BUNDLED.txt").write_text(index)

        destination.mkdir(exist_ok=True)
        for older in destination.glob("sfscc-*.whl"):
            older.unlink()
        output_of(sys.executable, "-m", "wheel", "pack", "--dest-dir", destination, root)
    print("The wheel is", *destination.glob("sfscc-*.whl"))


if __name__ == "__main__":
    main()
