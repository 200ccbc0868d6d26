"""What the recomputed cases share."""

from collections.abc import Iterable, Sequence
from math import pi
from typing import Any

from equations import Values

Args = Sequence[Any]
Group = dict[str, Any]
Row = dict[str, Any]

# Stands in a case's arguments for the name of each output in turn.
OUTPUT = "@"
RHO, NU = 998, 1e-6
WATER = (RHO, NU)
Q, D, STEEL = 0.004, 0.05, 4.5e-5
P1, PV = 400000, 2339
TAPS = ("D-D/2", "corner", "flange")


def short(value: float, digits: int = 6) -> float:
    return float(f"{value:.{digits}g}")


def flow(Re: float, d: float = D) -> float:
    return short(Re * NU * pi * d / 4)


def around(*thresholds: float) -> list[float]:
    """0.1 % to each side of each."""
    return [short(threshold * side) for threshold in thresholds for side in (0.999, 1.001)]


def group(call: str, topic: str, outputs: str, cases: Iterable[tuple[Args, Values]]) -> Group:
    names = outputs.split()
    rows = [[args, [short(values[name], 12) for name in names]] for args, values in cases]
    return {"call": call, "topic": topic, "outputs": names, "cases": rows}
