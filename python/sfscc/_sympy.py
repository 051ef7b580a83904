"""To SymPy and back. SymPy is imported only when one of its values is asked for."""

from __future__ import annotations

import sys
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from sfscc._core import Equation, Ex, Matrix, Symbol, Vector
from sfscc._enums import Domain, Verdict
from sfscc._errors import InvalidInputError, LimitError
from sfscc._functions import I, pi

if TYPE_CHECKING:
    from sfscc._tree import Branch

# SymPy has no symbol for -1, 0 and 1 alone. It keeps an assumption that it does not know.
_ASSUMPTIONS: dict[Domain, dict[str, bool]] = {
    Domain.COMPLEX: {},
    Domain.REAL: {"real": True},
    Domain.POSITIVE: {"positive": True},
    Domain.SIGNATURE: {"integer": True, "signature": True},
}
# Our functions, by their names in SymPy. `chi` has none.
_METHODS = {"Abs": "abs", "re": "real_part", "im": "imag_part", "conjugate": "conjugate"} | {
    name: name
    for name in "exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split()  # noqa: SIM905
}
_SYMPY_NAMES = {ours: theirs for theirs, ours in _METHODS.items()}
# The functions that our parser knows the definitions of.
_DEFINED = frozenset(
    "arg atan2 sign Max Min cot sec csc coth sech csch acot asec acsc acoth asech acsch".split()  # noqa: SIM905
)


def is_sympy(value: object) -> bool:
    """Whether this is an object of SymPy."""
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, sympy.Basic)


def to_sympy(value: Ex | Equation | Vector | Matrix) -> Any:
    """Our value in SymPy. A vector is a column."""
    import sympy

    if isinstance(value, Equation):
        return sympy.Eq(to_sympy(value.lhs), to_sympy(value.rhs), evaluate=False)
    if isinstance(value, Vector):
        return sympy.ImmutableMatrix([to_sympy(x) for x in value])
    if isinstance(value, Matrix):
        return sympy.ImmutableMatrix([[to_sympy(x) for x in row] for row in value])
    return _branch_to_sympy(value.to_tree())


def _branch_to_sympy(branch: Branch) -> Any:
    import sympy

    if isinstance(branch, Fraction):
        return sympy.Rational(branch.numerator, branch.denominator)
    if isinstance(branch, Symbol):
        if branch != Symbol(branch.name, branch.domain):
            raise InvalidInputError(f"SymPy has nothing for {branch}, a product of named vectors")
        return sympy.Symbol(branch.name, **_ASSUMPTIONS[branch.domain])
    # A loop, because a comprehension would double the depth of the stack.
    arguments = []
    for argument in branch.arguments:
        arguments.append(_branch_to_sympy(argument))
    match branch.head:
        case "pi":
            return sympy.pi
        case "i":
            return sympy.I
        case "sum":
            return sympy.Add(*arguments)
        case "product":
            return sympy.Mul(*arguments)
        case "power":
            return sympy.Pow(*arguments)
        case "chi":
            return 2 * sympy.Heaviside(*arguments, 1) - 1
    return getattr(sympy, _SYMPY_NAMES[branch.head])(*arguments)


def expression(value: Any) -> Ex:
    """An expression of SymPy as ours."""
    import sympy

    if not isinstance(value, sympy.Expr) or value.is_Matrix:
        raise TypeError(f"expected a number or an expression, not SymPy's {type(value).__name__}")
    return _Reader().read(value)


def equation(value: Any) -> Equation:
    """An `Eq` of SymPy as our equation."""
    if not is_sympy(value) or not value.is_Equality:
        raise TypeError(f"expected an Equation, not {type(value).__name__}")
    reader = _Reader()
    return reader.read(value.lhs).equals(reader.read(value.rhs))


def as_rows(value: Any) -> Any:
    """The rows of a matrix of SymPy, which would give its entries one by one. Else the value."""
    sympy = sys.modules.get("sympy")
    return value.tolist() if sympy and isinstance(value, sympy.MatrixBase) else value


class _Reader:
    """Reads the parts of one value, whose different symbols must stay different."""

    def __init__(self) -> None:
        self._symbols: dict[Symbol, Any] = {}
        self._known: dict[Any, Ex] = {}

    def read(self, value: Any) -> Ex:
        try:
            return self._part(value)
        except RecursionError:
            raise LimitError("this expression of SymPy is nested too deeply") from None

    def _part(self, value: Any) -> Ex:
        if value not in self._known:
            self._known[value] = self._new_part(value)
        return self._known[value]

    def _new_part(self, value: Any) -> Ex:
        import sympy

        if value.is_Symbol:
            return self._symbol(value)
        if value.is_Rational:
            return Ex(int(value.p)) / int(value.q)
        if value.is_Float:
            # One that came from a float prints with too few digits to tell it from its neighbours.
            is_double = sympy.Float(float(value)) == value
            return Ex(float(value) if is_double else str(value))
        constants = {sympy.pi: pi, sympy.I: I, sympy.E: Ex(1).exp()}
        if value in constants:
            return constants[value]
        if value is sympy.GoldenRatio:
            return self._part(value.rewrite(sympy.sqrt))
        name = type(value).__name__
        is_known = name in {"Add", "Mul", "Pow", "Heaviside", *_METHODS, *_DEFINED}
        if not is_known or type(value) is not getattr(sympy, name):
            raise InvalidInputError(f"sfscc has nothing for SymPy's {name}, as in {value}")
        return _applied(name, list(map(self._part, value.args)))

    def _symbol(self, value: Any) -> Symbol:
        import sympy

        if not isinstance(value, sympy.Symbol):
            raise InvalidInputError(f"sfscc has nothing for SymPy's {type(value).__name__} {value}")
        name = f"{value.name}_{value.dummy_index}" if value.is_Dummy else value.name
        symbol = Symbol(name, _domain_of(value))
        if self._symbols.setdefault(symbol, value) != value:
            other = self._symbols[symbol]
            raise InvalidInputError(f"SymPy's symbols {other} and {value} would be one symbol here")
        return symbol


def _domain_of(symbol: Any) -> Domain:
    """Exactly the symbol's domain. In a wider one, a true claim could come out false."""
    import sympy

    for domain, assumptions in [*_ASSUMPTIONS.items(), (Domain.COMPLEX, {"complex": True})]:
        if sympy.Symbol("x", **assumptions).assumptions0 == symbol.assumptions0:
            return domain
    raise InvalidInputError(
        f"the assumptions of SymPy's symbol {symbol} fit no domain: make it real, positive or "
        "complex, and state the rest as Hypotheses"
    )


def _applied(name: str, arguments: list[Ex]) -> Ex:
    match name, arguments:
        case "Add", _:
            return Ex.sum(arguments)
        case "Mul", _:
            return Ex.product(arguments)
        case "Pow", [base, exponent]:
            return base**exponent
        case "log", [x, base]:
            return x.log() / base.log()
        case "Heaviside", [x, at_zero]:
            return (1 - at_zero) * (1 - (-x).chi()) / 2 + at_zero * (1 + x.chi()) / 2
        case _, [x] if name in _METHODS:
            result: Ex = getattr(x, _METHODS[name])()
            return result
    # The parser's definition depends on whether an argument is known to be real, so it reads
    # stand-ins of the right domains.
    stand_ins = [Symbol(f"x{i}", _domain_holding(x)) for i, x in enumerate(arguments)]
    call = f"{name}({', '.join(stand_in.name for stand_in in stand_ins)})"
    return Ex.parse(call, stand_ins).subs(zip(stand_ins, arguments, strict=True))


def _domain_holding(x: Ex) -> Domain:
    return Domain.REAL if x.imag_part().is_zero() is Verdict.TRUE else Domain.COMPLEX
