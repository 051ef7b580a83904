"""The package has what the Rust library has, and says so in its stubs and docstrings."""

import doctest
import inspect
import re
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import pytest

import sfscc
from sfscc import words

# What Rust has and Python lacks, as patterns for `Type` or `Type.method`, each with its reason.
LACKING = {
    r"checked|.*\.checked_.*": "every call raises in place of a panic",
    r"with_ginac": "it is for C++ that is linked with the library",
    r".*\.evcxr_display": "Jupyter finds the `_repr_` methods",
    r"Budget(\..*)?|.*_within": "`time_limit`, as a block or a keyword, and Ctrl-C",
    r".*_in": "the keyword `metric`",
    r".*\.(parse|open|from_bytes)_with": "the argument `symbols`",
    r"CycleOf\.normalize.*_to": "the keyword `to`",
    r"CycleOf\.subject_to_for": "the keyword `unknowns`",
    r"Equation\.(holds|decide)_given": "the keyword `given`",
    r"Picture\.to_png_scaled": "the argument `scale`",
    r"(Style|Label)(\..*)?": "keywords of the methods that draw",
    r"Viewpoint(\.new)?": "its direction is given as a vector",
    r"Approach": "`math.inf`, and the keyword `side`",
    r"Orbit\.(depth|min_size)": "arguments of `Group.orbit`",
    r"Symbol\.with_domain": "the argument `domain`",
    r"Construction\.satisfying_all": "`satisfying` takes one equation or many",
    r"Color\.[A-Z]+": 'names, such as "red"',
    r"Ex\.(ZERO|ONE|ratio)": "`int` and `Fraction`",
    r"Ex\.(to_f64|to_i64)": "`float()` and `int()`",
    r"(Ex|Term)\.pow": "`**`",
    r"Term\.(text|of)": "a word takes text and plain data as they are",
    r"(Vector|Matrix|Archive|FloatOrbit)\.get": "`[]`",
    r"FloatOrbit\.(len|is_empty|iter)|Solutions\.into_vec": "they are sequences",
    r"Point\.into_vector": "it is `to_vector`, since nothing is consumed",
    r"Figure\.move_to": "it is `move`, which Rust keeps as a keyword",
    r"Archive\.add": "an archive is frozen, and is made from all its entries",
    r"Hypotheses\.(run|and)": "`with` and `&`",
    r"ErrorKind|Error\.kind": "the class of the error",
    r"Value|ArchiveValue": "the class of the value",
    r"Result|AnyDimension|Planar": "types for the compiler alone",
}
# One class here stands for the generic type, whose planar methods it has too.
RENAMED = {"CycleOf": "Cycle2D"}


def rust_items(project):
    """`Type`, `Type.method` and `function`, from the listing that holds the Rust API."""
    listing = (project / "tests/api/snapshots/api__listing__public_api.snap").read_text()
    for line in listing.splitlines():
        if found := re.match(
            r"(?:in words: )?impl(?:<.*?>)? (\w+).*?: pub (?:const )?(?:fn )?(\w+)", line
        ):
            yield f"{found[1]}.{found[2]}"
        elif found := re.match(r"in words(?:::space)?: pub fn (\w+)", line):
            yield f"words.{found[1]}"
        elif found := re.match(r"(?:#\[\w+\])?pub (?:struct|enum|type|fn) (\w+)", line):
            yield found[1]


def is_in_python(item):
    owner, _, member = item.partition(".")
    value = words.Term if owner == "Term" else getattr(sfscc, RENAMED.get(owner, owner), None)
    if value is None or not member:
        return value is not None
    if member == "new":
        return "__new__" in vars(value)
    return hasattr(value, member) or member in getattr(value, "__annotations__", {})


def test_what_python_lacks_is_listed_with_its_reason(project):
    items = set(rust_items(project))
    lacking = {item for item in items if not is_in_python(item)}
    assert len(items) > 600
    assert sorted(i for i in lacking if not any(re.fullmatch(p, i) for p in LACKING)) == []
    assert [p for p in LACKING if not any(re.fullmatch(p, i) for i in lacking)] == []


@pytest.mark.parametrize(
    "name", ["Verdict", "Sign", "Domain", "CycleKind", "MoebiusKind", "Anchor"]
)
def test_an_enum_has_the_variants_of_rust(project, name):
    listing = (project / "tests/api/snapshots/api__listing__public_api.snap").read_text()
    variants = re.findall(r"[A-Z]\w+", re.search(rf"pub enum {name} {{(.*)}}", listing)[1])
    assert [member.name.title().replace("_", "") for member in getattr(sfscc, name)] == variants


def test_the_stubs_fit_the_module(tmp_path):
    # Python gives each operator a reflected twin, also where that only returns NotImplemented.
    (tmp_path / "allowed").write_text(r".*\.__r(add|sub|mul|matmul|truediv|pow|and)__")
    command = [sys.executable, "-m", "mypy.stubtest", "--allowlist=allowed", "sfscc._core"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_the_types_accept_right_code_and_refuse_wrong_code(tmp_path):
    (tmp_path / "user.py").write_text("""
from fractions import Fraction
from sfscc import Cycle2D, Ex, Picture, Symbol, Vector, Verdict, words

x = Symbol("x")
circle: Cycle2D = Cycle2D.circle((0.5, x), Fraction(1, 2)).subs({x: 1}).normal()
point: Vector = circle.intersections(circle.reflect(circle))[0]
number: Ex = 2 * x + point[0]
verdict: Verdict = number.equals(1).holds()
Picture.fit([circle]).cycle(circle, color="red").label("A", point, anchor="north")
words.midpoint("A", (0, 1))
circle.intersections((0, 0))  # wrong
Picture.fit([circle]).cycle(circle, colour="red")  # wrong
text: str = circle.radius()  # wrong
""")
    command = [sys.executable, "-m", "mypy", "--strict", "user.py"]
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert re.findall(r"^(\S+): error", report, re.MULTILINE) == [
        f"user.py:{n}" for n in (12, 13, 14)
    ]


def documented():
    """Each public module, class, function and member, by its name."""
    found = {"sfscc": sfscc, "words": words}
    for module in (sfscc, words):
        for name in module.__all__:
            if callable(value := getattr(module, name)):
                found[f"{module.__name__}.{name}"] = value
            if inspect.isclass(value):
                members = {n: getattr(value, n) for n in vars(value) if not n.startswith("_")}
                is_code = lambda m: inspect.isroutine(m) or inspect.isdatadescriptor(m)  # noqa: E731
                found |= {f"{name}.{n}": member for n, member in members.items() if is_code(member)}
    return found


DOCUMENTED = documented()


def test_everything_has_a_docstring():
    assert [name for name, value in DOCUMENTED.items() if not value.__doc__] == []


@pytest.mark.parametrize(
    "name", [n for n, value in DOCUMENTED.items() if ">>>" in (value.__doc__ or "")]
)
def test_the_example_of_a_docstring_runs(name, names):
    example = doctest.DocTestParser().get_doctest(DOCUMENTED[name].__doc__, names, name, None, 0)
    assert doctest.DocTestRunner().run(example).failed == 0


def test_the_wheel_brings_its_libraries_and_their_licences():
    files = [str(path) for path in metadata.files("sfscc")]
    index = metadata.distribution("sfscc").read_text("licenses/BUNDLED.txt")
    loaded = Path("/proc/self/maps").read_text()
    for library in ("ginac", "cln", "flint", "gmp"):
        [bundled] = [path for path in files if path.startswith(f"sfscc.libs/lib{library}-")]
        assert bundled in loaded
        package = re.search(rf"lib{library}-\S+ ([^,]+),", index)[1]
        assert any(path.endswith(f"/licenses/{package}/copyright") for path in files)
        assert any(re.search(f"/licenses/{package}/L?GPL", path) for path in files)
    assert "abi3" in metadata.distribution("sfscc").read_text("WHEEL")
    assert all("extra ==" in requirement for requirement in metadata.requires("sfscc"))
