"""The models' equations for recompute.py, in SI units with angles in degrees. It shares no code with HC.

A component takes its cell function's arguments, without `output`, and gives its outputs by name.
"""

from collections.abc import Callable
from math import atan, copysign, degrees, exp, hypot, log10, pi, radians, sin, sqrt, tan

from coefficients import GLYCOL, GLYCOL_BASE, SEAWATER_A, SEAWATER_B, SEAWATER_M

Values = dict[str, float]

GRAVITY = 9.80665
ATMOSPHERE = 101325
INCH = 0.0254


def bisect(residual: Callable[[float], float], low: float, high: float) -> float:
    """The root between two bounds, to the last digit."""
    low_is_negative = residual(low) < 0
    if low_is_negative == (residual(high) < 0):
        raise ValueError(f"No root between {low} and {high}")
    while low < (middle := (low + high) / 2) < high:
        if (residual(middle) < 0) == low_is_negative:
            low = middle
        else:
            high = middle
    return middle


def area(d: float) -> float:
    return pi * d**2 / 4


def section(index: str, Q: float, d: float, nu: float) -> Values:
    V = Q / area(d)
    return {f"A{index}": area(d), f"V{index}": V, f"Re{index}": abs(V) * d / nu}


def loss(K: float, V: float, Q: float, rho: float, V_in: float = 0, V_out: float = 0) -> Values:
    """K is on V. The static difference adds the gain in velocity head from V_in to V_out."""
    dP = K * rho * V * abs(V) / 2
    static = dP + rho * (V_out**2 - V_in**2) / 2
    return {"K": K, "dP": dP, "dH": dP / (rho * GRAVITY), "Wh": dP * Q, "G": rho * Q, "dPstatic": static}


def colebrook(Re: float, eRel: float) -> float:
    return bisect(lambda f: 1 / sqrt(f) + 2 * log10(eRel / 3.7 + 2.51 / (Re * sqrt(f))), 1e-4, 1)


def friction(Re: float, eRel: float) -> float:
    if Re <= 2000:
        return 64 / Re
    if Re >= 4000:
        return colebrook(Re, eRel)
    weight = (Re - 2000) / (4000 - 2000)
    return (1 - weight) * 64 / 2000 + weight * colebrook(4000, eRel)


def wall(Q: float, d: float, roughness: float, nu: float) -> Values:
    return {"eRel": roughness / d, "f": friction(section("", Q, d, nu)["Re"], roughness / d)}


# Components of one diameter. The K of entrances, the exit and bends is from Rennels and Hudson (2012).


def straight(K: float, Q: float, d: float, rho: float, nu: float) -> Values:
    return section("", Q, d, nu) | loss(K, Q / area(d), Q, rho)


def pipe(Q: float, d: float, L: float, roughness: float, rho: float, nu: float) -> Values:
    w = wall(Q, d, roughness, nu)
    return straight(w["f"] * L / d, Q, d, rho, nu) | w | {"LRel": L / d}


def fitting(Q: float, d: float, K: float, rho: float, nu: float) -> Values:
    return straight(K, Q, d, rho, nu)


def valve(Q: float, d: float, Kv: float, rho: float, nu: float) -> Values:
    dP = 1e5 * (rho / 999.1) * (Q * 3600 / Kv) ** 2
    return straight(dP / (rho * (Q / area(d)) ** 2 / 2), Q, d, rho, nu)


def bend_round(Q: float, d: float, r: float, angle: float, roughness: float, rho: float, nu: float) -> Values:
    w, theta, x = wall(Q, d, roughness, nu), radians(angle), r / d
    f, s = w["f"], sin(theta / 2)
    K = f * theta * x + (0.10 + 2.4 * f) * s + 6.6 * f * (sqrt(s) + s) / x ** (4 * theta / pi)
    return straight(K, Q, d, rho, nu) | w | {"rRel": x, "Kfriction": f * theta * x}


def bend_mitre(Q: float, d: float, angle: float, rho: float, nu: float) -> Values:
    s = sin(radians(angle) / 2)
    return straight(0.42 * s + 2.56 * s**3, Q, d, rho, nu)


def entrance(K: float, Q: float, d: float, rho: float, nu: float) -> Values:
    return section("", Q, d, nu) | loss(K, Q / area(d), Q, rho, V_out=Q / area(d))


def entrance_sharp(Q: float, d: float, rho: float, nu: float) -> Values:
    return entrance(0.57, Q, d, rho, nu)


def entrance_projecting(Q: float, d: float, t: float, rho: float, nu: float) -> Values:
    x = min(t / d, 0.05)
    return entrance(1.12 - 22 * x + 216 * x**2 + 80 * x**3, Q, d, rho, nu) | {"tRel": t / d}


def rounding(x: float) -> float:
    return (1 - 0.30 * sqrt(x) - 0.70 * x) ** 4


def entrance_round(Q: float, d: float, r: float, rho: float, nu: float) -> Values:
    x = r / d
    jet = 1 + 0.622 * rounding(x) if x < 1 else 1
    K = 0.0696 * (1 - 0.569 * x) * jet**2 + (jet - 1) ** 2 if x < 1 else 0.03
    return entrance(K, Q, d, rho, nu) | {"Dhyd": d, "rRel": x, "lambda": jet}


def exit_sharp(Q: float, d: float, rho: float, nu: float) -> Values:
    # The velocity head is lost, and not regained as pressure.
    return straight(1, Q, d, rho, nu) | {"dPstatic": 0}


# Changes of diameter: Rennels and Hudson, chapters 10 and 11.


def jet_ratio(beta: float, share: float = 1) -> float:
    """`share` is how much of a sharp edge's contraction remains."""
    return 1 + 0.622 * share * (1 - 0.215 * beta**2 - 0.785 * beta**5)


def step(K: float, Q: float, d1: float, d2: float, rho: float, nu: float) -> Values:
    beta = min(d1, d2) / max(d1, d2)
    values = loss(K, Q / area(min(d1, d2)), Q, rho, Q / area(d1), Q / area(d2))
    return section("1", Q, d1, nu) | section("2", Q, d2, nu) | values | {"beta": beta, "areaRatio": beta**2}


def contraction_sharp(Q: float, d1: float, d2: float, rho: float, nu: float) -> Values:
    jet = jet_ratio(d2 / d1)
    return step(0.0696 * (1 - (d2 / d1) ** 5) * jet**2 + (jet - 1) ** 2, Q, d1, d2, rho, nu) | {"lambda": jet}


def rounded_inlet(x: float, beta: float, jet: float) -> float:
    return 0.0696 * (1 - 0.569 * x) * (1 - beta * sqrt(x)) * (1 - beta**5) * jet**2


def contraction_round(Q: float, d1: float, d2: float, r: float, rho: float, nu: float) -> Values:
    beta, x = d2 / d1, r / d2
    jet = jet_ratio(beta, rounding(x)) if x <= 1 else 1
    K = rounded_inlet(x, beta, jet) + (jet - 1) ** 2 if x <= 1 else 0.030 * (1 - beta) * (1 - beta**4)
    return step(K, Q, d1, d2, rho, nu) | {"rRel": x, "rMax": (d1 - d2) / 2, "lambda": jet}


def cone(Q: float, small: float, large: float, L: float, roughness: float, nu: float) -> Values:
    w, half = wall(Q, small, roughness, nu), atan((large - small) / 2 / L)
    F = w["f"] * (1 - (small / large) ** 4) / (8 * sin(half))
    return w | {"LRel": L / small, "alpha": degrees(2 * half), "Kfriction": F}


def contraction_cone(Q: float, d1: float, d2: float, L: float, roughness: float, rho: float, nu: float) -> Values:
    c, beta = cone(Q, d2, d1, L, roughness, nu), d2 / d1
    jet = jet_ratio(beta, (c["alpha"] / 180) ** 0.8)
    K = c["Kfriction"] + 0.0696 * sin(radians(c["alpha"]) / 2) * (1 - beta**5) * jet**2 + (jet - 1) ** 2
    return step(K, Q, d1, d2, rho, nu) | c | {"lambda": jet}


def expansion_sharp(Q: float, d1: float, d2: float, rho: float, nu: float) -> Values:
    return step((1 - (d1 / d2) ** 2) ** 2, Q, d1, d2, rho, nu)


def expansion_cone(Q: float, d1: float, d2: float, L: float, roughness: float, rho: float, nu: float) -> Values:
    c, beta = cone(Q, d1, d2, L, roughness, nu), d1 / d2
    alpha = c["alpha"]
    P, H = (3.28 * (0.0625 - beta**4), 12.8 * beta**6) if beta < 0.5 else (0, 0.20)
    if alpha <= 20:
        share = 8.30 * tan(radians(alpha) / 2) ** 1.75
    elif alpha <= 60:
        share = 1.366 * sqrt(sin(radians(2 * (alpha - 15)))) - 0.170 - P * sqrt((alpha - 20) / 40)
    else:
        share = 1.205 - P - H * sqrt((alpha - 60) / 120)
        c["Kfriction"] = 0
    return step(share * (1 - beta**2) ** 2 + c["Kfriction"], Q, d1, d2, rho, nu) | c


# Orifices: Rennels and Hudson, chapter 13.


def orifice(K0: float, jet: float, Q: float, d0: float, d1: float, d2: float, rho: float, nu: float) -> Values:
    s = section("0", Q, d0, nu) | section("1", Q, d1, nu) | section("2", Q, d2, nu)
    values = loss(K0 * (s["A1"] / s["A0"]) ** 2, s["V1"], Q, rho, s["V1"], s["V2"])
    contracta = {"lambda": jet, "Ac": s["A0"] / jet, "Vc": jet * s["V0"]}
    return s | values | contracta | {"beta": d0 / d1, "beta2": d0 / d2, "K0": K0}


def orifice_sharp(Q: float, d0: float, d1: float, d2: float, rho: float, nu: float) -> Values:
    jet = jet_ratio(d0 / d1)
    K0 = 0.0696 * (1 - (d0 / d1) ** 5) * jet**2 + (jet - (d0 / d2) ** 2) ** 2
    return orifice(K0, jet, Q, d0, d1, d2, rho, nu)


def orifice_round(Q: float, d0: float, d1: float, d2: float, r: float, rho: float, nu: float) -> Values:
    beta, x = d0 / d1, r / d0
    jet = jet_ratio(beta, rounding(x)) if x <= 1 else 1
    inlet = rounded_inlet(x, beta, jet) if x <= 1 else 0.03 * (1 - beta) * (1 - beta**5)
    K0 = inlet + (jet - (d0 / d2) ** 2) ** 2
    return orifice(K0, jet, Q, d0, d1, d2, rho, nu) | {"rRel": x, "rMax": (d1 - d0) / 2}


def orifice_bevel(Q: float, d0: float, d1: float, d2: float, L: float, angle: float, rho: float, nu: float) -> Values:
    beta, x = d0 / d1, L / d0
    Cb = (1 - angle / 90) * (angle / 90) ** (1 / (2 + x))
    jet = jet_ratio(beta, 1 - Cb * x ** ((1 - x**0.25) / 2))
    K0 = 0.0696 * (1 - Cb * x) * (1 - 0.42 * beta**2 * sqrt(x)) * (1 - beta**5) * jet**2 + (jet - (d0 / d2) ** 2) ** 2
    own = {"LRel": x, "betaMax": 1 / (1 + 2 * x * tan(radians(angle))), "Cb": Cb}
    return orifice(K0, jet, Q, d0, d1, d2, rho, nu) | own


def orifice_thick(
    Q: float, d0: float, d1: float, d2: float, t: float, rho: float, nu: float, roughness: float = 0
) -> Values:
    beta, gamma, x, w = d0 / d1, d0 / d2, t / d0, wall(Q, d0, roughness, nu)
    jet = jet_ratio(beta)
    Cth = (1 - 0.5 * (x / 1.4) ** 2.5 - 0.5 * (x / 1.4) ** 3) ** 4.5 if x <= 1.4 else 0
    F = 0 if x <= 1.4 else w["f"] * (x - 1.4)
    S = (jet - 1) ** 2 + (1 - gamma**2) ** 2
    K0 = 0.0696 * (1 - beta**5) * jet**2 + Cth * (jet - gamma**2) ** 2 + (1 - Cth) * S + F
    return orifice(K0, jet, Q, d0, d1, d2, rho, nu) | w | {"tRel": x, "Cth": Cth, "Kfriction": F}


# Plates: ISO 5167-2:2003, with the vena contracta of Deltares' WANDA, and Crane TP-410, appendix A-20.


def reader_harris_gallagher(beta: float, Re: float, L1: float, L2: float) -> float:
    A, M = (19000 * beta / Re) ** 0.8, 2 * L2 / (1 - beta)
    return (
        0.5961 + 0.0261 * beta**2 - 0.216 * beta**8
        + 0.000521 * (1e6 * beta / Re) ** 0.7
        + (0.0188 + 0.0063 * A) * beta**3.5 * (1e6 / Re) ** 0.3
        + (0.043 + 0.080 * exp(-10 * L1) - 0.123 * exp(-7 * L1)) * (1 - 0.11 * A) * beta**4 / (1 - beta**4)
        - 0.031 * (M - 0.8 * M**1.1) * beta**1.3
    )


def orifice_iso(
    Q: float, d0: float, d1: float, rho: float, nu: float,
    taps: str = "D-D/2", p1: float = ATMOSPHERE, pv: float = 0, dz: float = 0,
) -> Values:
    s, beta = section("0", Q, d0, nu) | section("1", Q, d1, nu), d0 / d1
    if taps == "flange":
        ReMin = max(5000, 170 * beta**2 * d1 * 1000)
    else:
        ReMin = 5000 if beta <= 0.56 else 16000 * beta**2
    L1, L2 = {"D-D/2": (1, 0.47), "corner": (0, 0), "flange": (INCH / d1, INCH / d1)}[taps]
    small_pipe = (0.75 - beta) * (2.8 - d1 / INCH) if d1 < 0.07112 else 0
    C = reader_harris_gallagher(beta, max(s["Re1"], ReMin), L1, L2) + 0.011 * small_pipe
    uC = 0.7 - beta if beta < 0.2 else 0.5 if beta <= 0.6 else 1.667 * beta - 0.5
    uC += 0.9 * small_pipe + (0.5 if beta > 0.5 and s["Re1"] < 1e4 else 0)
    dPtap = copysign((1 - beta**4) * rho * s["V0"] ** 2 / (2 * C**2), Q)
    values = loss((sqrt(1 - beta**4 * (1 - C**2)) / (C * beta**2) - 1) ** 2, s["V1"], Q, rho)

    weight = rho * GRAVITY
    H1 = (p1 - ATMOSPHERE) / weight
    if Q > 0:
        Hvc = H1 - abs(dPtap) / weight
        contracta = {"Hvc": Hvc, "Pvc": ATMOSPHERE + (Hvc - dz) * weight, "Xf": values["dP"] / (p1 - pv)}
    else:
        Hvc = H1 - values["dH"] - abs(dPtap) / weight
        contracta = {"Hvc": Hvc, "Pvc": ATMOSPHERE + Hvc * weight, "Xf": 0}
    Vvc = sqrt(2 * abs(dPtap) / rho + s["V1"] ** 2)
    return s | values | contracta | {"beta": beta, "ReMin": ReMin, "C": C, "uC": uC, "dPtap": dPtap, "Vvc": Vvc}


def orifice_crane(Q: float, d0: float, d1: float, rho: float, nu: float, C: float | None = None) -> Values:
    s, beta = section("0", Q, d0, nu) | section("1", Q, d1, nu), d0 / d1
    if C is None and Q == 0:
        return {"C": 0, "dP": 0, "Vvc": 0}
    if C is None:
        # This project's own blend of the inertial and the creeping limit.
        inertial = reader_harris_gallagher(beta, hypot(s["Re1"], 1850 * beta**1.5), 1, 0.47) / sqrt(1 - beta**4)
        creeping = sqrt(s["Re1"] / (12 * pi * beta * (1 - 0.62 * beta**3)))
        C = (inertial**-3.1 + creeping**-3.1) ** (-1 / 3.1)
    # The differential at the taps is rho (V0/C)²/2, and Bernoulli's equation turns it into the jet's velocity.
    own = {"beta": beta, "areaRatio": beta**2, "C": C, "Vvc": hypot(s["V0"] / C, s["V1"])}
    return s | loss((1 - beta**2) / (C**2 * beta**4), s["V1"], Q, rho) | own


# Liquids, with T in °C.


def glycol(kind: str, fraction: float, T: float) -> Values:
    T_base, x_base = GLYCOL_BASE[kind]

    def total(name: str) -> float:
        terms = ((c, i, j) for i, row in enumerate(GLYCOL[kind, name]) for j, c in enumerate(row))
        return sum(c * (T + 273.15 - T_base) ** i * (fraction - x_base) ** j for c, i, j in terms)

    rho, mu = total("density"), exp(total("viscosity"))
    return {"rho": rho, "mu": mu, "nu": mu / rho, "Tfreeze": total("T_freeze") - 273.15}


def seawater(salinity: float, t: float) -> Values:
    s = salinity / 1000
    b1, b2, b3, b4, b5 = SEAWATER_B
    m1, m2, m3, m4, m5, m6, m7, m8, m9, m10 = SEAWATER_M
    rho = sum(a * t**i for i, a in enumerate(SEAWATER_A)) + s * (b1 + b2 * t + b3 * t**2 + b4 * t**3 + b5 * s * t**2)
    pure = m4 + 1 / (m1 * (t + m2) ** 2 + m3)
    mu = pure * (1 + (m5 + m6 * t + m7 * t**2) * s + (m8 + m9 * t + m10 * t**2) * s**2)
    return {"rho": rho, "mu": mu, "nu": mu / rho}
