"""A bracketed root, for functions that may have kinks and small jumps."""

from collections.abc import Callable

_STEPS = 100


class NoSolution(ArithmeticError):
    """A solver found no answer. Its caller must not guess one."""


def root(
    function: Callable[[float], float], low: float, high: float, precision: float = 1e-10
) -> float:
    """Where the function changes sign between low and high (Anderson-Björck false position)."""
    a, b = low, high
    fa, fb = function(a), function(b)
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    if not (fa < 0 < fb or fb < 0 < fa):
        raise NoSolution("the equation has no solution in its range")
    near, small = precision * abs(b - a), precision * abs(fb - fa)
    for step in range(_STEPS):
        # False position crawls at a jump; halving does not.
        x = (a + b) / 2 if step >= 12 else b - fb * (b - a) / (fb - fa)
        fx = function(x)
        if -small <= fx <= small or abs(b - a) <= near:
            return x
        if (fx < 0) == (fb < 0):
            shrink = 1 - fx / fb
            fa *= shrink if shrink > 0 else 0.5
        else:
            a, fa = b, fb
        b, fb = x, fx
    raise NoSolution("the solver did not converge")
