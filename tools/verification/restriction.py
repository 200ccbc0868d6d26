"""Second implementations of the limits of cavitation, plates in series, the meters' own parts and control valves."""

from collections.abc import Iterator
from itertools import product
from math import radians, sin, sqrt, tan

import equations
from equations import GRAVITY, Values, area, bisect, jet_ratio
from groups import NU, OUTPUT, P1, PV, RHO, WATER, Group, around, group

CHART = {
    "Damage": (-0.23091, 12.55424, -26.4375, 44.71988),
    "Critical": (-4.06023, 31.04066, -56.82, 58.9463),
    "Incipient": (-10.84779, 68.5599, -120.542, 86.73617),
}


def sharp(beta: float) -> float:
    """K on the velocity in the bore."""
    return 0.0696 * (1 - beta**5) * jet_ratio(beta) ** 2 + (jet_ratio(beta) - beta**2) ** 2


def recovery(pv: float, pc: float = 22.064e6) -> float:
    return 0.96 - 0.28 * sqrt(pv / pc)


def cavitation(d0: float, d1: float, dP: float, p1: float, K0: float | None = None) -> Values:
    beta = d0 / d1
    Kvc = jet_ratio(beta) ** 2 * (1 + 0.0696 * (1 - beta**5)) - beta**4
    values = {"sigma": (p1 - PV) / dP, "sigmaChoking": Kvc / (K0 or sharp(beta)), "Kvc": Kvc}
    values["Qchoked"] = area(d0) * sqrt(2 * (p1 - recovery(PV) * PV) / RHO / Kvc)
    b = sorted((0.4, beta, 0.8))[1]
    K, limit = sharp(b) / b**4, values["sigmaChoking"]
    for level, cubic in CHART.items():
        scale = ((p1 - PV) / RHO / GRAVITY / 71.6) ** 0.1 if level == "Damage" else max(1, d1 / 0.076) ** (0.4 / K**0.25)
        limit = max(limit, scale * 2 * GRAVITY * 71.6 / K / sum(c * b**i for i, c in enumerate(cubic)) ** 2)
        values[f"sigma{level}"] = limit
    return values | {"sigmaMargin": values["sigma"] / values["sigmaCritical"]}


def plates() -> Iterator[Group]:
    levels = "sigma sigmaChoking Qchoked sigmaDamage sigmaCritical sigmaIncipient sigmaMargin"
    states = [(0.5 * area(d1), b * d1, d1, p1) for b, d1, p1 in product((0.2, 0.55, 0.85), (0.05, 0.4), (2e4, 1e7))]

    def cases(model, arguments, blanks):
        for q, d0, d1, p1 in states:
            args = arguments(q, d0, d1)
            yield [*args, OUTPUT, *blanks, p1, PV], cavitation(d0, d1, model(*args)["dP"], p1)

    yield group("ORIFICE_SHARP", "Cavitation", levels, cases(equations.orifice_sharp, lambda q, d0, d1: (q, d0, d1, d1, *WATER), ()))
    for call, model in (("ORIFICE_ISO", equations.orifice_iso), ("ORIFICE_CRANE", equations.orifice_crane)):
        yield group(call, "Cavitation", levels, list(cases(model, lambda *args: (*args, *WATER), (None,)))[4:8])

    def jet(values: Values, entry: float) -> Values:
        """By Bernoulli's equation from upstream, with the loss on the way in."""
        Pvc = P1 - RHO / 2 * (values["Vc"] ** 2 - values["V1"] ** 2 + entry * values["V0"] ** 2)
        return {"Pvc": Pvc, "Xvc": (P1 - Pvc) / (P1 - PV), "sigma": (P1 - PV) / values["dP"]}

    for call, shape in (("ORIFICE_ROUND", (0.004,)), ("ORIFICE_BEVEL", (0.005, 40))):
        args = (0.004, 0.025, 0.05, 0.07, *shape, *WATER)
        values = getattr(equations, call.lower())(*args)
        entry = values["K0"] - ((values["Vc"] - values["V2"]) / values["V0"]) ** 2
        yield group(call, "Cavitation", "Pvc Xvc sigma", [([*args, OUTPUT, P1, PV], jet(values, entry))])
    args = (0.004, 0.025, 0.05, 0.05, 0.03, *WATER)
    values = equations.orifice_thick(*args)
    expected = cavitation(0.025, 0.05, values["dP"], P1, values["K0"]) | jet(values, 0.0696 * (1 - 0.5**5) * jet_ratio(0.5) ** 2)
    yield group("ORIFICE_THICK", "Cavitation", "Pvc Xvc sigma sigmaChoking Qchoked", [([*args, OUTPUT, None, P1, PV], expected)])


def train(q: float, d1: float, p1: float, p2: float, level: str | float, least: float) -> Values:
    def inlet(outlet: float, margin: float) -> float:
        loss = lambda beta: sharp(beta) * RHO * (q / area(beta * d1)) ** 2 / 2

        def spare(beta: float) -> float:
            values = cavitation(beta * d1, d1, loss(beta), outlet + loss(beta))
            return values["sigma"] - margin * (values[f"sigma{level.title()}"] if isinstance(level, str) else level)

        return outlet + loss(0.8 if spare(0.8) < 0 else bisect(spare, 0.01, 0.8))

    def top(n: int, margin: float) -> float:
        return inlet(top(n - 1, margin), margin) if n else p2

    n = next(n for n in range(1, 30) if top(n, least) >= p1)
    return {"n": n, "marginReached": bisect(lambda margin: p1 - top(n, margin), least, 50), "L": 6 * d1 * (n - 1)}


def valve(q: float, p1: float, p2: float, FL: float, d: float, d1: float, d2: float) -> Values:
    a, b = (d / d1) ** 2, (d / d2) ** 2
    inlet = 0.5 * (1 - a) ** 2 + 1 - a * a

    def at(Kv: float) -> Values:
        y = (Kv / (1000 * d) ** 2) ** 2 / 0.0016
        Fp, FLP = 1 / sqrt(1 + (inlet + (1 - b) ** 2 - (1 - b * b)) * y), FL / sqrt(1 + FL * FL * inlet * y)
        choked = (FLP / Fp) ** 2 * (p1 - recovery(7e4, 5e6) * 7e4)
        Rev = 0.0707 * 0.46 * 3600 * q / NU / sqrt(Kv * FL) * (1 + (FL * Kv) ** 2 / 0.0016 / (1000 * d1) ** 4) ** 0.25
        return {"Kv": Kv, "Fp": Fp, "FLP": FLP, "dPchoked": choked, "Rev": Rev, "Q": Kv * Fp / 3600 * sqrt(min(p1 - p2, choked) / 1e5 * 999.1 / RHO)}

    return at(bisect(lambda Kv: at(Kv)["Q"] - q, 1, 0.05 * (1000 * d) ** 2))


def groups() -> Iterator[Group]:
    yield from plates()
    duties = (("critical", None), ("incipient", None), ("damage", 1.05), ("choking", 1.3), (2, 1))
    cases = (([0.01, 0.1, 2e6, 2e5, *WATER, PV, OUTPUT, level, least], train(0.01, 0.1, 2e6, 2e5, level, least or 1.15)) for level, least in duties)
    yield group("ORIFICE_STAGES", "Each level", "n marginReached L", cases)

    def venturi(beta: float, angle: float) -> Values:
        cone = 8.3 * tan(radians(angle / 2)) ** 1.75 * (1 - beta**2) ** 2 + 0.015 * (1 - beta**4) / 8 / sin(radians(angle / 2))
        return {"R": 0.02 + cone / (1 - beta**4)}

    cases = (([0.05, 0.2 * b, 0.2, "venturi cast", *WATER, OUTPUT, None, angle], venturi(b, angle or 15)) for b, angle in product((0.3, 0.75), (7, None)))
    yield group("METER", "A venturi's loss", "R", cases)
    stated = [("long radius", 0.5, 2), ("venturi cast", 0.5, 0.7), ("venturi machined", 0.5, 1), ("venturi welded", 0.5, 1.5), ("wedge", 0.5, 4), ("ISA 1932", 0.5, 0.8), ("ISA 1932", 0.7, 1)]
    stated += [("eccentric", b, uC) for b, uC in zip(around(0.75), (1, 2))]
    yield group("METER", "The uncertainty", "uC", (([0.05, 0.2 * b, 0.2, name, *WATER, OUTPUT], {"uC": uC}) for name, b, uC in stated))
    cone = {"beta": 0.6, "dPtap": (1 - 0.6**4) * RHO / 2 * (0.05 / (0.82 * 0.36 * area(0.2))) ** 2}
    yield group("METER", "A cone", "beta dPtap", [([0.05, 0.16, 0.2, "cone", *WATER, OUTPUT], cone)])
    cases = (([0.04, 7e5, p2, *WATER, 7e4, 0.7, OUTPUT, 0.08, 0.1, 0.15, 5e6], valve(0.04, 7e5, p2, 0.7, 0.08, 0.1, 0.15)) for p2 in (6e5, 1e5))
    yield group("VALVE_KV", "By bisection, free and choked", "Kv Fp FLP dPchoked Rev", cases)
    cases = (([0.004, 0.05, 25, *WATER, OUTPUT, P1, PV, FL], {"dPchoked": (FL or 0.9) ** 2 * (P1 - recovery(PV) * PV)}) for FL in (None, 0.6))
    yield group("VALVE", "Choking", "dPchoked", cases)
