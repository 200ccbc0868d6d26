"""Prints test/cases/recomputed.json: values from this project's second implementation of the models' equations.

It needs Python 3.10 and its standard library:
    python3 -B tools/verification/recompute.py > test/cases/recomputed.json
"""

import json
from collections.abc import Callable, Iterable, Iterator
from inspect import signature
from itertools import product
from math import pi, radians, tan
from typing import Any

import equations
import real_lines
import restriction
from equations import GRAVITY, Values, area, bisect
from groups import NU, OUTPUT, P1, PV, RHO, STEEL, TAPS, WATER, Args, D, Group, Q, Row, around, flow, group, short


def model(call: str) -> Callable[..., Values]:
    return getattr(equations, call.lower())


def direct(call: str, topic: str, outputs: str, inputs: Iterable[Args]) -> Group:
    """The output's name follows the inputs that are not optional."""
    needed = sum(p.default is p.empty for p in signature(model(call)).parameters.values())
    cases = (([*args[:needed], OUTPUT, *args[needed:]], model(call)(*args)) for args in inputs)
    return group(call, topic, outputs, cases)


def every_output() -> Iterator[Group]:
    examples: dict[str, list[Args]] = {
        "PIPE": [(q, D, 30, STEEL, *WATER) for q in (Q, -Q)],
        "FITTING": [(q, D, 2.3, *WATER) for q in (Q, -Q)],
        "VALVE": [(q, D, 25, 850, NU) for q in (Q, -Q)],
        "BEND_ROUND": [(q, D, 0.08, 70, STEEL, *WATER) for q in (Q, -Q)],
        "BEND_MITRE": [(q, D, 70, *WATER) for q in (Q, -Q)],
        "ENTRANCE_SHARP": [(Q, D, *WATER)],
        "ENTRANCE_PROJECTING": [(Q, D, 0.001, *WATER)],
        "ENTRANCE_ROUND": [(Q, D, 0.004, *WATER)],
        "EXIT_SHARP": [(Q, D, *WATER)],
        "CONTRACTION_SHARP": [(Q, 0.08, D, *WATER)],
        "CONTRACTION_ROUND": [(Q, 0.08, D, 0.004, *WATER)],
        "CONTRACTION_CONE": [(Q, 0.08, D, 0.07, STEEL, *WATER)],
        "EXPANSION_SHARP": [(Q, D, 0.08, *WATER)],
        "EXPANSION_CONE": [(Q, D, 0.08, 0.07, STEEL, *WATER)],
        "ORIFICE_SHARP": [(Q, 0.03, D, d2, *WATER) for d2 in (0.03, 0.08)],
        "ORIFICE_ROUND": [(Q, 0.03, D, d2, 0.004, *WATER) for d2 in (0.04, 0.08)],
        "ORIFICE_BEVEL": [(Q, 0.03, D, 0.08, 0.006, 35, *WATER)],
        "ORIFICE_THICK": [(Q, 0.03, D, 0.08, t, *WATER, STEEL) for t in (0.02, 0.09)],
        "ORIFICE_ISO": [(q, 0.035, 0.0703, *WATER, "D-D/2", P1, PV, 0) for q in (Q, -Q)],
        "ORIFICE_CRANE": [(q, 0.03, D, *WATER, C) for q, C in ((Q, None), (-Q, None), (Q, 0.66))],
    }
    for call, inputs in examples.items():
        yield direct(call, "Every output", " ".join(model(call)(*inputs[0])), inputs)


def branches() -> Iterator[Group]:
    walls = product((10, *around(2000), 3000, *around(4000), 1e5, 1e7), (0, 0.001))
    yield direct("PIPE", "Laminar, transitional and turbulent", "f", ((flow(Re), D, 1, e, *WATER) for Re, e in walls))
    slow = (flow(500), flow(3000))
    topic = "Laminar and transitional friction"
    yield direct("BEND_ROUND", topic, "K", ((q, D, 0.08, 70, STEEL, *WATER) for q in slow))
    yield direct("CONTRACTION_CONE", topic, "K", ((q, 0.08, D, 0.2, STEEL, *WATER) for q in slow))
    yield direct("EXPANSION_CONE", topic, "K", ((q, D, 0.08, 0.2, STEEL, *WATER) for q in slow))
    yield direct("ORIFICE_THICK", topic, "K", ((q, D, 0.08, 0.08, 0.2, *WATER, STEEL) for q in slow))

    # Moody (1944), in mm.
    usual = {
        "drawn tubing": 0.0015, "copper": 0.0015, "plastic": 0.0015,
        "steel": 0.045, "galvanised": 0.15, "cast iron": 0.26,
    }
    materials = (
        ([Q, D, 1, name, *WATER, OUTPUT], equations.pipe(Q, D, 1, mm / 1000, *WATER)) for name, mm in usual.items()
    )
    yield group("PIPE", "Roughness by material", "eRel f", materials)

    # The two branches of lambda meet so smoothly that they differ by only 2e-9 at 1.009.
    radii = [short(x * D) for x in (0, 0.3, *around(1), 1.009, 4)]
    topic = "r below and above the bore"
    yield direct("ENTRANCE_ROUND", topic, "K lambda", ((Q, D, r, *WATER) for r in radii))
    steps = list(product((0.07, 0.5), radii))
    yield direct("CONTRACTION_ROUND", topic, "K lambda", ((Q, d1, D, r, *WATER) for d1, r in steps))
    yield direct("ORIFICE_ROUND", topic, "K0 lambda", ((Q, D, d1, 0.09, r, *WATER) for d1, r in steps))

    edges = ((Q, D, short(x * D), *WATER) for x in around(0.05))
    yield direct("ENTRANCE_PROJECTING", "t about 0.05 d", "K", edges)
    plates = ((Q, D, 0.08, 0.1, short(x * D), *WATER) for x in (0.1, 1, *around(1.4), 10))
    yield direct("ORIFICE_THICK", "t below and above 1.4 bores", "K0 Cth Kfriction", plates)
    bevels = ((Q, D, 0.12, 0.1, L, angle, *WATER) for L, angle in product((0.002, 0.02, D), (5, 45, 85)))
    yield direct("ORIFICE_BEVEL", "Lengths and angles", "K0 Cb betaMax", bevels)
    cones = (
        (Q, D, short(D / beta), short((D / beta - D) / 2 / tan(radians(alpha) / 2)), STEEL, *WATER)
        for beta, alpha in product(around(0.5), (*around(20, 60), 150))
    )
    yield direct("EXPANSION_CONE", "About 20°, 60° and β 0.5", "K Kfriction", cones)

    def plate(Re: float, beta: float, d1: float, *rest: Any) -> Args:
        return (flow(Re, d1), short(beta * d1), d1, *WATER, *rest)

    held = (plate(3000, beta, d1, taps) for taps, beta, d1 in product(TAPS, (0.2, *around(0.56), 0.7), (0.06, 0.5)))
    yield direct("ORIFICE_ISO", "C held at ReMin, for each kind of taps", "ReMin C", held)
    shapes = [
        *((1e5, beta, 0.1) for beta in (0.12, *around(0.2, 0.6), 0.74)),
        *((Re, beta, 0.1) for Re, beta in product(around(1e4), around(0.5))),
        *((1e5, 0.4, d1) for d1 in (0.016, *around(0.07112))),
    ]
    yield direct("ORIFICE_ISO", "Uncertainty, and small pipes", "uC C", (plate(*shape, "corner") for shape in shapes))
    levels = ((q, 0.03, D, *WATER, "flange", P1, PV, dz) for q, dz in product((Q, 1e-5, 0, -Q), (0.4, -2)))
    yield direct("ORIFICE_ISO", "Vena contracta, both ways and with a rise", "Hvc Pvc Xf Vvc", levels)
    chart = (plate(Re, beta, D) for Re, beta in product((0.5, 10, 300, 5000, 5e5), (0.2, 0.5, 0.8)))
    yield direct("ORIFICE_CRANE", "The blend, from creeping to turbulent flow", "C", chart)
    extremes = ((0, 0.03, D, *WATER), (1e-9, 0.03, D, *WATER, 0.005))
    yield direct("ORIFICE_CRANE", "Zero flow, and a very small C as given", "C dP Vvc", extremes)


def liquids() -> Iterator[Group]:
    states = ((0, 1), (0, 100), (0.15, 45), (0.3, -10), (0.3, 20), (0.45, 70), (0.6, -45), (0.6, 100))
    for kind in ("MEG", "MPG"):
        yield direct("GLYCOL", f"{kind} over its range", "rho mu nu Tfreeze", ((kind, *state) for state in states))
    yield direct("SEAWATER", "Over its range", "rho mu nu", product((0, 35, 150), (0, 20, 90, 180)))


def plate_inverses() -> Iterator[Group]:
    readings = list(product(TAPS, (("loss", "dP"), ("tap", "dPtap"))))

    def flow_at(dP: float, basis: str, output: str, taps: str) -> tuple[Args, Values]:
        q = bisect(lambda q: equations.orifice_iso(q, 0.06, 0.1, *WATER, taps)[output] - dP, -1, 1)
        return [dP, basis, 0.06, 0.1, *WATER, OUTPUT, taps], {"Q": q}

    def bore_at(q: float, dP: float, basis: str, output: str, taps: str) -> tuple[Args, Values]:
        d0 = bisect(lambda d0: equations.orifice_iso(q, d0, 0.1, *WATER, taps)[output] - dP, 1e-4, 0.095)
        return [q, dP, basis, 0.1, *WATER, OUTPUT, taps], {"d0": d0}

    topic = "By loss and by differential, above and below ReMin"
    flows = (flow_at(dP, *basis, taps) for (taps, basis), dP in product(readings, (12, 30000, -30000)))
    yield group("ORIFICE_ISO_FLOW", topic, "Q", flows)
    duties = ((0.0002, 500), (0.01, 30000), (0.05, 30000))
    bores = (bore_at(*duty, *basis, taps) for (taps, basis), duty in product(readings, duties))
    yield group("ORIFICE_ISO_BORE", topic, "d0", bores)


def solved(call: str, output: str, target: float, args: Args, low: float, high: float) -> tuple[Args, Values]:
    root = bisect(lambda x: model(call)(*(x if arg == "?" else arg for arg in args))[output] - target, low, high)
    return [call, output, target, *args], {"root": root}


def solutions() -> Iterator[Group]:
    cases = [
        solved("ORIFICE_ROUND", "dP", 10000, (0.005, "?", 0.0703, 0.0431, 0.005, *WATER), 0.01, 0.043),
        solved("ORIFICE_ROUND", "dP", 20000, ("?", 0.035, 0.0703, 0.0431, 0.005, *WATER), 1e-6, 1),
        solved("ORIFICE_THICK", "K0", 1.5, (Q, 0.03, D, D, "?", *WATER), 1e-4, 0.03),
        solved("ORIFICE_CRANE", "dP", 20000, ("?", 0.02, D, 900, 2e-4), 1e-6, 1),
        solved("ORIFICE_ISO", "dPtap", 25000, (Q, "?", 0.08, *WATER), 0.01, 0.07),
        solved("PIPE", "dP", 10000, (0.005, "?", 25, STEEL, *WATER), 0.01, 1),
        *(solved("PIPE", "dP", dP, ("?", D, 100, STEEL, *WATER), 1e-9, 1) for dP in (20, 120, 50000)),
        solved("PIPE", "f", 0.03, (Q, D, 100, "?", *WATER), 0, 0.002),
        solved("ENTRANCE_ROUND", "K", 0.2, (Q, D, "?", *WATER), 0, D),
        solved("BEND_MITRE", "K", 0.5, (Q, D, "?", *WATER), 1, 150),
        solved("VALVE", "dP", 50000, (Q, D, "?", *WATER), 1, 1000),
    ]
    yield group("SOLVE", "For flows, sizes, an angle, a roughness and a Kv", "root", cases)


def line(q: float, rows: list[Row]) -> Values:
    """The losses add. The static difference adds the rise, and the velocity head at the end less that at the start."""
    dP, inlets = 0.0, []
    outlet = rows[0]["d"]
    for row in rows:
        inlets.append(row.get("d", outlet))
        outlet = row.get("d2", inlets[-1])
        known = row | {"Q": q, "d": inlets[-1], "d1": inlets[-1], "d2": outlet, "rho": RHO, "nu": NU}
        component = model(row["component"])
        inputs = {name: known[name] for name in signature(component).parameters if name in known}
        dP += row.get("n", 1) * component(**inputs)["dP"]
    V = q / area(inlets[0])
    V_in = 0 if rows[0]["component"].startswith("ENTRANCE") else V
    V_out = 0 if rows[-1]["component"].startswith("EXIT") else q / area(outlet)
    values = equations.loss(dP / (RHO * V * abs(V) / 2), V, q, RHO, V_in, V_out)
    static = values["dPstatic"] + RHO * GRAVITY * sum(row.get("dz", 0) for row in rows)
    return values | {"Q": q, "dPstatic": static, "dHstatic": static / (RHO * GRAVITY), "p2": P1 - static}


def table(rows: list[Row]) -> list[Args]:
    header = list(dict.fromkeys(name for row in rows for name in row))
    return [header, *([row.get(name, "") for name in header] for row in rows)]


LINES: dict[str, list[Row]] = {
    "From vessel to vessel, in two sizes": [
        {"component": "ENTRANCE_SHARP", "d": 0.08},
        {"component": "BEND_MITRE", "angle": 90, "n": 3},
        {"component": "PIPE", "L": 12, "roughness": STEEL, "dz": 4},
        {"component": "CONTRACTION_SHARP", "d2": D},
        {"component": "PIPE", "L": 6, "roughness": STEEL, "n": 2, "dz": -1.5},
        {"component": "EXIT_SHARP"},
    ],
    "From pipe to wider pipe, falling": [
        {"component": "ORIFICE_SHARP", "d": D, "d0": 0.035, "n": 2},
        {"component": "ORIFICE_ISO", "d0": 0.03, "dz": -0.5},
        {"component": "EXPANSION_CONE", "d2": 0.08, "L": 0.1, "roughness": STEEL, "dz": -0.1},
    ],
    "From pipe to narrower pipe": [{"component": "CONTRACTION_ROUND", "d": 0.08, "d2": D, "r": 0.005, "dz": 0.3}],
    "A large main": [{"component": "PIPE", "d": 2, "L": 500, "roughness": STEEL, "dz": -3}],
    "From a vessel to a free end": [
        {"component": "ENTRANCE_ROUND", "d": D, "r": 0.005},
        {"component": "VALVE", "Kv": 40, "dz": 2},
    ],
    "From a pipe into a vessel": [{"component": "FITTING", "d": D, "K": 1.8, "n": 4}, {"component": "EXIT_SHARP"}],
}


def lines() -> Iterator[Group]:
    def driven(dP: float, basis: str, output: str, rows: list[Row]) -> tuple[Args, Values]:
        q = bisect(lambda q: line(q, rows)[output] - dP, 1e-9, 100)
        return [dP, basis, table(rows), *WATER, OUTPUT, P1], line(q, rows)

    for topic, rows in LINES.items():
        cases = (([q, table(rows), *WATER, OUTPUT, P1], line(q, rows)) for q in (Q, flow(3000)))
        yield group("LINE", topic, "dP dH Wh K G dPstatic dHstatic p2", cases)
        flows = (driven(60000, *basis, rows) for basis in (("loss", "dP"), ("static", "dPstatic")))
        yield group("LINE_FLOW", topic, "Q dP K dPstatic dHstatic p2", flows)


if __name__ == "__main__":
    groups = [*every_output(), *branches(), *liquids(), *plate_inverses(), *solutions(), *lines()]
    groups += [*real_lines.groups(), *restriction.groups()]
    groups.sort(key=lambda item: item["call"])
    print("[\n" + ",\n".join(json.dumps(item, separators=(",", ":")) for item in groups) + "\n]")
