"""Second implementations of the tees, the laminar term of named fittings, Hazen-Williams, oils and vapour pressures."""

from collections.abc import Iterator
from itertools import product
from math import cos, exp, log10, radians, sin, sqrt

from equations import GRAVITY, Values, area, bisect, orifice_thick
from groups import NU, OUTPUT, RHO, WATER, D, Group, Q, around, flow, group


def tee(joins: bool, q: float, a: float, angle: float, path: str) -> Values:
    w = q / a
    if joins:
        wye = lambda theta: 1 - (1 - q) ** 2 - 2 * q * w * cos(radians(theta))
        factor = 1 if a <= 0.35 else 0.9 * (1 - q) if q <= 0.4 else 0.55
        branch = factor * (w * w - (1 - q) ** 2 + wye(angle))
        run = wye(angle) if angle <= 60 else wye(60) + (1.55 * q - q * q - wye(60)) * (angle - 60) / 30
    else:
        factor = (1.1 - 0.7 * q if q <= 0.4 else 0.85) if a <= 0.35 else (1 - 0.6 * q if q <= 0.6 else 0.6)
        branch = factor * (1 + w * w - 2 * w * cos(radians(angle)))
        run = q * q * (0.4 if a <= 0.4 else (2 * q - 1) * (2 if q <= 0.5 else 0.3))
    K, share, speed = (branch, q, w) if path == "branch" else (run, 1 - q, 1 - q)
    head = RHO * (Q / area(D)) ** 2 / 2
    return {"K": K, "dP": K * head, "Wh": K * head * share * Q, "dPstatic": head * (K + (1 - speed**2) * (1 if joins else -1))}


def tees() -> Iterator[Group]:
    by_split = product(around(0.4, 0.5, 0.6), (0.2, 0.8), (45,))
    states = [*by_split, *product((0.3,), around(0.35, 0.4), (45,)), *product((0.3,), (0.8,), (*around(60), 75, 90))]
    for call in ("TEE_JOIN", "TEE_SPLIT"):
        cases = (([Q, q * Q, D, D * sqrt(a), angle, path, *WATER, OUTPUT], tee(call == "TEE_JOIN", q, a, angle, path)) for (q, a, angle), path in product(states, ("run", "branch")))
        yield group(call, "Each side of each step", "K dP Wh dPstatic", cases)


def named_fittings() -> Iterator[Group]:
    def K(n: float, K1: float, Re: float, d: float = D, beta: float = 1, seat: float = 0) -> Values:
        fT = 0.25 / log10(0.045e-3 / 3.7 / d) ** 2
        return {"K": (n * fT + seat) / beta**4 + K1 * max(0, 1 / Re - 1e-4) / beta**3}

    constants = {
        "gate valve": (8, 300), "Y globe valve": (55, 1000), "double offset butterfly": (74, 800), "triple offset butterfly": (218, 800),
        "straight-through diaphragm valve": (39, 1000), "clearway swing check": (50, 1500), "angled lift check": (55, 2000),
        "tilting disc check 15": (120, 1000), "globe stop check": (400, 2000), "angle stop check": (200, 2000), "guided Y stop check": (300, 2000),
        "guided angle stop check": (350, 2000), "clearway Y stop check": (55, 2000), "poppet foot valve": (420, 2000), "hinged foot valve": (75, 1500),
        "threaded elbow": (30, 800), "threaded LR elbow": (16, 800), "SR elbow": (20, 800), "LR elbow": (14, 800), "threaded 45": (16, 500),
        **{f"bend r/d {r}": (n, 800) for r, n in ((2, 12), (3, 12), (4, 14), (6, 17), (8, 24), (10, 30))},
        "1-weld mitre": (60, 1000), "mitre 45": (15, 500), "close return": (50, 1000), "tee run": (20, 200), "tee branch": (60, 500),
    }
    cases = [([flow(Re), D, name, *WATER, OUTPUT], K(*pair, flow(Re) * D / area(D) / NU)) for (name, pair), Re in product(constants.items(), (100,))]
    cases += [([flow(Re), D, "gate valve", *WATER, OUTPUT], K(8, 300, flow(Re) * D / area(D) / NU)) for Re in around(1e4)]
    yield group("FITTING_NAMED", "The laminar term", "K", cases)
    Re, b = flow(500) * D / area(D) / NU, 0.8
    sudden = 0.5 * (1 - b * b) + (1 - b * b) ** 2
    cones = 0.8 * sin(radians(8)) * (1 - b * b) + (1 - b * b) ** 2
    seats = (("globe valve", (), K(340, 1500, Re, D, b, b * sudden)), ("gate valve", (), K(8, 300, Re, D, b, sudden)), ("RB ball", (16, 60), K(3, 300, Re, D, b, cones)))
    yield group("FITTING_NAMED", "A reduced seat", "K", (([flow(500), D, name, *WATER, OUTPUT, b * D, *angles], K) for name, angles, K in seats))
    sizes = zip(around(0.225, 0.35), (45, 35, 35, 25))
    yield group("FITTING_NAMED", "By size", "K", (([0.1, d, "butterfly valve", *WATER, OUTPUT], K(n, 0, 1e6, d)) for d, n in sizes))
    fits = (("coupling", 0.09, -0.65), ("suction basket", 2.2, -0.52))
    yield group("FITTING_NAMED", "The fits of a chart", "K", (([Q, D, name, *WATER, OUTPUT], {"K": K * (D / 0.0254) ** m}) for name, K, m in fits))


def hazen_williams(q: float, form: str) -> Values:
    size = 102625 * (abs(q) / 130) ** 1.85 / D**4.87 if form == "fire" else 10.667 * RHO * GRAVITY * (abs(q) / 130) ** 1.852 / D**4.871
    return {"gradient": size * q / abs(q), "dP": 30 * size * q / abs(q), "K": 30 * size / (RHO * (q / area(D)) ** 2 / 2)}


def perforated(holes: int, t: float) -> Values:
    """One hole in its own share of the pipe."""
    pipe = 0.1 / sqrt(holes)
    return orifice_thick(0.02 / holes, 0.012, pipe, pipe, t, *WATER, 1e-5)


def oil(rho60: float, points: tuple[float, float, float, float], T: float, constants: tuple[float, float, float]) -> Values:
    W = lambda nu: log10(log10(nu + 0.7 + exp(-1.47 - 1.84 * nu - 0.51 * nu * nu)))
    nu1, nu2, *temperatures = points
    x1, x2, x = (log10(t + 273.15) for t in (*temperatures, T))
    z = 10 ** 10 ** (W(nu1) + (W(nu2) - W(nu1)) * (x - x1) / (x2 - x1)) - 0.7
    K0, K1, K2 = constants
    y = (K0 / rho60**2 + K1 / rho60 + K2) * (1.8 * T + 32 - 60)
    return {"rho": rho60 * exp(-y - 0.8 * y * y), "nu": 1e-6 * (z - exp(-0.7487 - 3.295 * z + 0.6119 * z**2 - 0.3193 * z**3))}


def oils() -> Iterator[Group]:
    bands = ((192.4571, 0.2438, 0), (1489.067, 0, -0.0018684), (330.301, 0, 0), (103.872, 0.2701, 0))
    densities = zip(around(770.352, 787.5195, 838.3127), (bands[i] for i in (0, 1, 1, 2, 2, 3)))
    states = [*((rho, "product", band) for rho, band in densities), (880, "crude", (341.0957, 0, 0)), (880, "lube", (0, 0.34878, 0))]
    cases = (([rho, 1.2e-6, 0.7e-6, 70, OUTPUT, 20, 60, kind], oil(rho, (1.2, 0.7, 20, 60), 70, band)) for rho, kind, band in states)
    yield group("OIL", "Each group and band of density", "rho nu", cases)
    grades = {7: 2.08, 10: 2.66, 15: 3.41, 22: 4.29, 32: 5.36, 46: 6.76, 68: 8.73, 100: 11.38, 150: 15.02, 220: 19.44, 320: 24.95, 460: 31.78, 680: 41.14, 1000: 52.77, 1500: 68.33}
    cases = (([870, f"VG {grade}", None, 10, OUTPUT], oil(870, (6.8 if grade == 7 else grade, at100, 40, 100), 10, bands[3])) for grade, at100 in grades.items())
    yield group("OIL", "Each ISO grade", "nu", cases)


# Of water at 20 °C and 0 °C by IF97, Pa.
WATER_PV = {20: 2339.214766776897, -5: 611.2126774443449}


def groups() -> Iterator[Group]:
    yield from tees()
    yield from named_fittings()
    yield from oils()
    yield group("PIPE_HW", "Both forms", "dP K gradient", (([q, D, 30, 130, *WATER, OUTPUT, form], hazen_williams(q, form)) for q, form in product((Q, -Q), ("water", "fire"))))
    ratings = ((Q, (), 4e4), (-Q, (), -4e4), (Q, (2 * Q,), 1e4), (-Q, (2 * Q,), -1e4))
    cases = (([q, D, 4e4, *WATER, OUTPUT, *rated], {"dP": dP, "K": abs(dP) / (RHO * (Q / area(D)) ** 2 / 2)}) for q, rated, dP in ratings)
    yield group("EQUIPMENT", "With and without a rated flow", "dP K", cases)
    cases = (([0.02, 0.012, holes, 0.1, t, *WATER, OUTPUT, 1e-5], perforated(holes, t)) for holes, t in product((7, 37), (1e-12, 0.006, 0.04)))
    yield group("ORIFICE_PERFORATED", "As one hole in its share of the pipe", "K dP Vc Re0", cases)

    def glycol(density: float, M: float, T: float) -> Values:
        x = bisect(lambda x: x / density / (x / density + (1 - x) / 998.2) - 0.4, 0.01, 0.99)
        return {"x": x, "pv": WATER_PV[T] * (1 - x) / 18.015 / ((1 - x) / 18.015 + x / M)}

    cases = (([kind, "40 vol%", T, OUTPUT], glycol(*pure, T)) for (kind, *pure), T in product((("MEG", 1113, 62.07), ("MPG", 1036, 76.09)), WATER_PV))
    yield group("GLYCOL", "By volume", "x pv", cases)
    yield group("SEAWATER", "Vapour pressure", "pv", (([S, 20, OUTPUT], {"pv": WATER_PV[20] * exp(-4.5818e-4 * S - 2.0443e-6 * S * S)}) for S in (35, 120)))
