"""Prints test/cases/other-programs.json: values from the fluids and iapws libraries over each correlation's range.

Run with Debian's python3-fluids and python3-iapws:
    /usr/bin/python3 tools/verification/reference_values.py > test/cases/other-programs.json
"""

import json
from itertools import product
from math import pi, radians, tan

import fluids
import iapws
from fluids import fittings, piping

RHO, NU, D = 998.0, 1e-6, 0.05
BETAS = (0.05, 0.2, 0.45, 0.5, 0.7, 0.95)
groups = []


def group(call, output, program, cases, tolerance=1e-12):
    groups.append({"call": call, "output": output, "program": program, "tolerance": tolerance, "cases": list(cases)})


def component(call, name, cases, output="K", tolerance=1e-12):
    """Each case is the inputs from Q on, without the liquid, and the value."""
    rows = ([[*args, RHO, NU, output], value] for args, value in cases)
    group(call, output, f"fluids {fluids.__version__}, {name}", rows, tolerance)


def flow(Re, d=D):
    return f"{Re * NU * pi * d / 4!r} m3/s"


def colebrook(Re, eD):
    return fluids.Clamond(Re, eD)


def cone_length(beta, alpha):
    return (D / beta - D) / 2 / tan(radians(alpha) / 2)


Q = flow(1e5)
WALLS = ((1e4, 0), (1e5, 1e-3), (1e7, 1e-2))

component("ENTRANCE_SHARP", "entrance_sharp", [((Q, D), fittings.entrance_sharp())])
component("EXIT_SHARP", "exit_normal", [((Q, D), fittings.exit_normal())])
component("ENTRANCE_ROUND", "entrance_rounded", (((Q, D, x * D), fittings.entrance_rounded(D, x * D)) for x in (0, 0.01, 0.05, 0.2, 0.5, 0.9, 0.999, 1.001, 3)))
component("ENTRANCE_PROJECTING", "entrance_distance", (((Q, D, x * D), fittings.entrance_distance(D, x * D)) for x in (0, 0.005, 0.02, 0.04, 0.05, 0.2)))
component("CONTRACTION_SHARP", "contraction_sharp", (((Q, D / b, D), fittings.contraction_sharp(D / b, D)) for b in BETAS))
component("EXPANSION_SHARP", "diffuser_sharp", (((Q, D, D / b), fittings.diffuser_sharp(D, D / b)) for b in BETAS))
component("CONTRACTION_ROUND", "contraction_round", (((Q, D / b, D, x * D), fittings.contraction_round(D / b, D, x * D)) for b, x in product(BETAS, (0, 0.02, 0.3, 1))))
component(
    "CONTRACTION_CONE",
    "contraction_conical",
    (
        ((flow(Re), D / b, D, cone_length(b, a), e * D), fittings.contraction_conical(D / b, D, l=cone_length(b, a), Re=Re, roughness=e * D))
        for b, a, (Re, e) in product(BETAS, (2, 15, 60, 175), WALLS)
    ),
)
# fluids takes the relative roughness on the larger pipe, so it is given the friction factor of the smaller one.
component(
    "EXPANSION_CONE",
    "diffuser_conical",
    (
        ((flow(Re), D, D / b, cone_length(b, a), e * D), fittings.diffuser_conical(D, D / b, l=cone_length(b, a), fd=colebrook(Re, e)))
        for b, a, (Re, e) in product(BETAS, (2, 19.9, 20.1, 40, 59.9, 60.1, 120, 179), WALLS[::2])
    ),
)
component(
    "BEND_ROUND",
    "bend_rounded",
    (
        ((flow(Re), D, x * D, a, e * D), fittings.bend_rounded(D, a, rc=x * D, Re=Re, roughness=e * D))
        for x, a, (Re, e) in product((0.5, 1.5, 5, 20), (5, 45, 90, 180), WALLS)
    ),
)
component("BEND_MITRE", "bend_miter", (((Q, D, a), fittings.bend_miter(a)) for a in (1, 15, 45, 90, 120, 150)))
component(
    "PIPE",
    "friction_factor",
    (((flow(Re), D, 1, f"{e * D!r} m"), fluids.friction_factor(Re, e)) for Re, e in product((1, 1999, 4000.001, 1e4, 1e5, 1e6, 1e8), (0, 1e-6, 1e-4, 1e-2, 0.05))),
    "f",
)
component("FITTING", "dP_from_K", (((0.004, D, K), fluids.dP_from_K(K, RHO, 0.004 / (pi * D * D / 4))) for K in (0.1, 3, 500)), "dP")
# fluids rounds the constant to 1.6e9, from 1.6003e9.
component("VALVE", "Kv_to_K", (((Q, d, Kv), fluids.Kv_to_K(Kv, d)) for d, Kv in product((0.02, 0.3), (1, 40, 900))), tolerance=3e-4)

TAPS = {"D-D/2": "D", "corner": "corner", "flange": "flange"}
ISO = f"fluids {fluids.__version__}, "
plates = [
    (taps, b * d, d, Re)
    for taps, b, d, Re in product(TAPS, (0.1, 0.3, 0.56, 0.75), (0.05, 0.2, 1), (1e4, 1e5, 1e7))
    if taps != "flange" or Re > 170e3 * b * b * d
]


def plate(taps, d0, d, Re):
    m = RHO * Re * NU * pi * d / 4
    C = fluids.C_Reader_Harris_Gallagher(d, d0, RHO, RHO * NU, m, TAPS[taps])
    return {"C": C, "K": fluids.discharge_coefficient_to_K(d, d0, C)}


for output, name in (("C", "C_Reader_Harris_Gallagher"), ("K", "discharge_coefficient_to_K")):
    group("ORIFICE_ISO", output, ISO + name, ([[flow(p[3], p[2]), p[1], p[2], RHO, NU, output, p[0]], plate(*p)[output]] for p in plates))


def meter(taps, dP, **known):
    return fluids.differential_pressure_meter_solver(D=0.1, rho=RHO, mu=RHO * NU, k=1.4, P1=1e7, P2=1e7 - dP, taps=TAPS[taps], epsilon_specified=1, **known)


SOLVER = ISO + "differential_pressure_meter_solver"
READINGS = list(product(TAPS, (2e4, 2e5, 2e6)))
group("ORIFICE_ISO_FLOW", "Q", SOLVER, ([[dP, "tap", d0, 0.1, RHO, NU, "Q", t], meter(t, dP, D2=d0) / RHO] for (t, dP), d0 in product(READINGS, (0.02, 0.075))), 1e-9)
group("ORIFICE_ISO_BORE", "d0", SOLVER, ([[q, dP, "tap", 0.1, RHO, NU, "d0", t], meter(t, dP, m=q * RHO)] for (t, dP), q in product(READINGS, (0.004, 0.02))), 1e-9)

sizes = [(nps, s) for s in piping.schedule_lookup if s in "5 10 20 30 40 60 80 100 120 140 160 STD XS XXS 5S 10S 40S 80S".split() for nps in piping.schedule_lookup[s][0]]
group("PIPE_ID", "bore", ISO + "nearest_pipe", ([[f"NPS {nps}", s], piping.nearest_pipe(NPS=nps, schedule=s)[1]] for nps, s in sizes))
# ASME B36.10M's DN is 25 times the NPS, but for these.
SMALL_DN = {0.125: 6, 0.25: 8, 0.375: 10, 0.5: 15, 0.75: 20, 1.25: 32, 1.5: 40, 2.5: 65, 3: 80, 3.5: 90}
standard = piping.schedule_lookup["STD"][0]
group("PIPE_ID", "bore by DN", ISO + "nearest_pipe", ([[f"DN{SMALL_DN.get(nps, 25 * nps):g}", "STD"], piping.nearest_pipe(NPS=nps, schedule="STD")[1]] for nps in standard))

states = [(T, p) for T, p in product((0.01, 4, 20, 60, 99, 150, 250, 349), (101325, 1e6, 2e7, 1e8)) if p > 1e6 * iapws.iapws97._PSat_T(T + 273.15)]
WATER = f"iapws {iapws.__version__}, IAPWS97"
for output in ("rho", "mu", "nu"):
    group("WATER", output, WATER, ([[T, output, p], getattr(iapws.IAPWS97(T=T + 273.15, P=p / 1e6), output)] for T, p in states))
group("WATER", "pv", WATER, ([[T, "pv"], 1e6 * iapws.iapws97._PSat_T(T + 273.15)] for T in (0, 20, 100, 200, 350)))

print("[\n" + ",\n".join(json.dumps(g, separators=(",", ":")) for g in groups) + "\n]")
