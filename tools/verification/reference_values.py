"""Prints test/cases/other-programs.json: values from the fluids and iapws libraries over each correlation's range.

Run with Debian's python3-fluids and python3-iapws:
    /usr/bin/python3 tools/verification/reference_values.py > test/cases/other-programs.json
"""

import json
from itertools import product
from math import log10, pi, radians, tan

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

# Named fittings. fluids has its own fT, so it is given that of Crane's formula.
FLUIDS = f"fluids {fluids.__version__}, "
SIZES = (0.0525, 0.2, 0.3, 0.5)


def fT(d):
    return 0.25 / log10(4.5e-5 / 3.7 / d) ** 2


def named(program, cases, output="K", tolerance=1e-12):
    """Each case is the Reynolds number, the bore, the name, the optional arguments and the value."""
    group("FITTING_NAMED", output, FLUIDS + program, ([[flow(Re, d), d, name, RHO, NU, output, *more], value] for Re, d, name, more, value in cases), tolerance)


FULL_BORE = {
    "gate valve": lambda d: fittings.K_gate_valve_Crane(d, d, 0, fT(d)),
    "globe valve": lambda d: fittings.K_globe_valve_Crane(d, d, fT(d)),
    "full bore ball valve": lambda d: fittings.K_ball_valve_Crane(d, d, 0, fT(d)),
    **{name: lambda d, i=i: fittings.K_angle_valve_Crane(d, d, fT(d), i) for i, name in enumerate(("Y globe valve", "angle valve"))},
    **{name: lambda d, i=i: fittings.K_plug_valve_Crane(d, d, 0, fT(d), i) for i, name in enumerate(("plug valve", "3-way plug run", "3-way plug branch"))},
    **{name: lambda d, i=i: fittings.K_butterfly_valve_Crane(d, fT(d), i) for i, name in enumerate(("butterfly valve", "double offset butterfly", "triple offset butterfly"))},
    **{name: lambda d, i=i: fittings.K_diaphragm_valve_Crane(d, fT(d), i) for i, name in enumerate(("weir diaphragm valve", "straight-through diaphragm valve"))},
    **{name: lambda d, i=i: fittings.K_swing_check_valve_Crane(d, fT(d), not i) for i, name in enumerate(("swing check", "clearway swing check"))},
    **{name: lambda d, i=i: fittings.K_lift_check_valve_Crane(d, d, fT(d), bool(i)) for i, name in enumerate(("lift check", "angled lift check"))},
    **{f"tilting disc check {a}": lambda d, a=a: fittings.K_tilting_disk_check_valve_Crane(d, a, fT(d)) for a in (5, 15)},
    **{name: lambda d, i=i: fittings.K_globe_stop_check_valve_Crane(d, d, fT(d), i) for i, name in enumerate(("globe stop check", "guided Y stop check", "clearway Y stop check"))},
    **{name: lambda d, i=i: fittings.K_angle_stop_check_valve_Crane(d, d, fT(d), i) for i, name in enumerate(("angle stop check", "guided angle stop check"))},
    **{name: lambda d, i=i: fittings.K_foot_valve_Crane(d, fT(d), i) for i, name in enumerate(("poppet foot valve", "hinged foot valve"))},
}
named("K_…_valve_Crane, full bore", ((1e6, d, name, (), K(d)) for (name, K), d in product(FULL_BORE.items(), SIZES)))
CONED = {"gate valve": fittings.K_gate_valve_Crane, "reduced bore ball valve": fittings.K_ball_valve_Crane}
SEATED = {"lift check": lambda s, d: fittings.K_lift_check_valve_Crane(s, d, fT(d), False), "globe stop check": lambda s, d: fittings.K_globe_stop_check_valve_Crane(s, d, fT(d))}
named("K_…_valve_Crane, between cones", ((1e6, 0.1, name, (s, a, a), K(s, 0.1, a, fT(0.1))) for (name, K), s, a in product(CONED.items(), (0.05, 0.09), (10, 44.9, 45.1, 180))))
named("K_…_valve_Crane, reduced seat", ((1e6, 0.1, name, (s,), K(s, 0.1)) for (name, K), s in product(SEATED.items(), (0.05, 0.09))))
LIFTS = {
    "swing check": "swing check angled", "clearway swing check": "swing check straight", "lift check": "lift check straight",
    "angled lift check": "lift check angled", "tilting disc check 5": "tilting check 5°", "tilting disc check 15": "tilting check 15°",
    "globe stop check": "stop check globe 1", "angle stop check": "stop check angle 1", "guided Y stop check": "stop check globe 2",
    "guided angle stop check": "stop check angle 2", "clearway Y stop check": "stop check globe 3",
    "poppet foot valve": "foot valve poppet disc", "hinged foot valve": "foot valve hinged disc",
}
seats = {name: 0.08 if "lift" in name or "stop" in name else None for name in LIFTS}
named("v_lift_valve_Crane", ((1e6, 0.1, name, (seats[name],), fittings.v_lift_valve_Crane(RHO, 0.08, 0.1, style)) for name, style in LIFTS.items()), "Vlift")
# In the order of fluids' tables. An empty name is a row that HC does not have.
DARBY = "threaded elbow;threaded LR elbow;SR elbow;bend r/d 2;bend r/d 4;bend r/d 6;1-weld mitre;2-weld mitre;3-weld mitre;threaded 45;45 LR elbow;mitre 45;;close return;SR return;LR return;tee branch;;welded tee branch;stub-in branch;tee run;welded tee run;;Y globe valve;angle valve;globe valve;3-way plug branch;plug valve;3-way plug run;gate valve;full bore ball valve;weir diaphragm valve;swing check;lift check"
HOOPER = "threaded elbow;SR elbow;LR elbow;1-weld mitre;2-weld mitre;3-weld mitre;;;threaded 45;45 LR elbow;mitre 45;;;SR return;LR return;tee branch;;welded tee branch;stub-in branch;tee run;;;gate valve;;;globe valve;angle valve;weir diaphragm valve;butterfly valve;lift check;swing check;tilting disc check 5"
STATES = ((10, 0.02), (1e3, 0.1), (1e6, 0.5))
for method, names, table, K in (
    ("Darby", DARBY, fittings.Darby, lambda Re, d, key: fittings.Darby3K(NPS=d / 0.0254, Re=Re, name=key)),
    ("Hooper", HOOPER, fittings.Hooper, lambda Re, d, key: fittings.Hooper2K(d / 0.0254, Re, name=key)),
):
    rows = [(name, key) for name, key in zip(names.split(";"), table, strict=True) if name]
    named(f"the method of {method}", ((Re, d, name, (None, None, None, method), K(Re, d, key)) for (name, key), (Re, d) in product(rows, STATES)))


def tee(call, path, K, angles, branches, tolerance=1e-12):
    cases = ([[0.01, 0.01 * q, 0.1, db, a, path, RHO, NU, "K"], K(0.1, db, 0.01 * (1 - q), 0.01 * q, a)] for a, db, q in product(angles, branches, (0.1, 0.3, 0.55, 0.9)))
    group(call, f"K of the {path}", FLUIDS + K.__name__, cases, tolerance)


# Crane rounds 2·cos θ to 1.74 and 1.41, so only 60° and 90° can agree. Its branch that splits is another from 60° up.
tee("TEE_JOIN", "branch", fittings.K_branch_converging_Crane, (60, 90), (0.04, 0.07, 0.1))
tee("TEE_JOIN", "run", fittings.K_run_converging_Crane, (60, 90), (0.04, 0.07, 0.1))
tee("TEE_SPLIT", "branch", fittings.K_branch_diverging_Crane, (30, 45, 59), (0.04, 0.07, 0.1))
tee("TEE_SPLIT", "run", fittings.K_run_diverging_Crane, (30, 90), (0.04, 0.07, 0.1))
# A table for thin perforated plates. The model is stated to be 0.98 to 1.19 of it.
group(
    "ORIFICE_PERFORATED", "K", FLUIDS + "square_edge_screen, Blevins' table",
    ([[0.05, 0.01, holes, 0.2, 0, RHO, NU, "K"], fluids.square_edge_screen(holes / 400)] for holes in (20, 80, 160, 240)),
    0.195,
)

for schedule, key in (("40", "40D1785"), ("80", "80D1785"), ("120", "120D1785")):
    rows = zip(*piping.schedule_lookup[key][:2])
    # HC's walls are rounded to a micrometre.
    group("PIPE_ID", f"bore of PVC schedule {schedule}", FLUIDS + "its table of ASTM D1785", ([[f"NPS {nps}", f"PVC sch {schedule}"], bore / 1000] for nps, bore in rows), 2e-4)
group("PIPE_SIZE", "bore", FLUIDS + "nearest_pipe", ([[d, s, "d"], piping.nearest_pipe(Di=d, schedule=s)[1]] for d, s in product((0.004, 0.03, 0.0526, 0.22481, 0.5), ("40", "80", "10S"))))

# Meters, each at the ends and in the middle of its range.
METERS = {
    "ISA 1932": lambda d0, m: fluids.C_ISA_1932_nozzle(0.2, d0, RHO, RHO * NU, m),
    "long radius": lambda d0, m: fluids.C_long_radius_nozzle(0.2, d0, RHO, RHO * NU, m),
    "eccentric": lambda d0, m: fluids.C_eccentric_orifice_ISO_15377_1998(0.2, d0),
    "wedge": lambda d0, m: fluids.C_wedge_meter_ISO_5167_6_2017(0.2, d0),
}
METER_STATES = list(product((0.06, 0.1, 0.16), (1.5e5, 1e7)))


def meter_values(name, d0, Re):
    m = RHO * Re * NU * pi * 0.2 / 4
    C = METERS[name](d0, m) if name in METERS else None
    losses = {"cone": lambda: fluids.dP_cone_meter(0.2, d0, 2, 1), "wedge": lambda: fluids.dP_wedge_meter(0.2, d0, 2, 1)}
    return {"C": C, "R": losses.get(name, lambda: fluids.dP_orifice(0.2, d0, 2, 1, C))()}


for output, names in (("C", METERS), ("R", (*METERS, "cone"))):
    group("METER", output, FLUIDS + "each meter's own function", ([[flow(Re, 0.2), d0, 0.2, name, RHO, NU, output], meter_values(name, d0, Re)[output]] for name, (d0, Re) in product(names, METER_STATES)))
SOLVED = {"ISA 1932": "ISA 1932 nozzle", "long radius": "long radius nozzle", "venturi cast": "as cast convergent venturi tube", "venturi machined": "machined convergent venturi tube", "venturi welded": "rough welded convergent venturi tube"}


def other_meter(name, dP, **known):
    return fluids.differential_pressure_meter_solver(D=0.2, rho=RHO, mu=RHO * NU, k=1.4, P1=1e7, P2=1e7 - dP, meter_type=SOLVED[name], epsilon_specified=1, **known)


group("METER_FLOW", "Q", SOLVER, ([[dP, "tap", d0, 0.2, name, RHO, NU], other_meter(name, dP, D2=d0) / RHO] for name, dP, d0 in product(SOLVED, (2e4, 2e5), (0.08, 0.14))), 1e-9)
group("METER_BORE", "d0", SOLVER, ([[q, dP, "tap", 0.2, name, RHO, NU], other_meter(name, dP, m=q * RHO)] for name, dP, q in product(SOLVED, (2e4, 2e5), (0.04, 0.1))), 1e-9)


def valve(p2, FL, sizes):
    d, d1, d2 = sizes or (None,) * 3
    return fluids.size_control_valve_l(RHO, 7e4, 22.064e6, RHO * NU, 7e5, p2, 0.05, d1, d2, d, FL, 0.46)


# fluids rounds the density of the rating's water, and with reducers stops once a step changes Kv by less than 1 %.
for topic, all_sizes, tolerance in (("Kv", ((),), 1e-5), ("Kv with reducers", ((0.08, 0.1, 0.1), (0.1, 0.15, 0.2)), 0.01)):
    cases = ([[0.05, 7e5, p2, RHO, NU, 7e4, FL, "Kv", *sizes], valve(p2, FL, sizes)] for p2, FL, sizes in product((6e5, 4e5, 1e5), (0.6, 0.9), all_sizes))
    group("VALVE_KV", topic, FLUIDS + "size_control_valve_l", cases, tolerance)

# Steam over all of IF97's region 2, from the triple point to 100 MPa, and along the saturation line.
STEAM = [iapws.IAPWS97(P=p, T=T) for p, T in product((0.0007, 0.01, 0.1, 1, 4, 10, 16, 22, 30, 50, 75, 100), (276, 330, 400, 480, 560, 625, 660, 720, 800, 870, 970, 1073))]
STEAM = [(f"{s.T} K", s) for s in STEAM if s.region == 2] + [("sat", iapws.IAPWS97(P=p, x=1)) for p in (0.0007, 0.01, 0.1, 0.5, 2, 5, 10, 16.5)]
for output in ("rho", "w", "mu"):
    group("GAS", f"{output} of steam", f"iapws {iapws.__version__}, IAPWS97", ([["steam", f"{s.P} MPa", T, output], getattr(s, output)] for T, s in STEAM), 1e-9)

# Meters in an ideal gas. fluids has the plate's expansibility, and the nozzle's for the others.
GAS, GAS_RHO = "M 20, Z 1, kappa 1.3, mu 0.011 cP", 2e6 * 0.02 / (8.314462618 * 300)
GAS_METERS = {"corner": "ISO 5167 orifice", "flange": "ISO 5167 orifice", **SOLVED}


def gas_meter(name, **known):
    taps = name if name in ("corner", "flange") else None
    return fluids.differential_pressure_meter_solver(D=0.2, rho=GAS_RHO, mu=1.1e-5, k=1.3, P1=2e6, meter_type=GAS_METERS[name], taps=taps, **known)


INLET = (GAS, 2e6, "300 K")
group("GAS_METER_FLOW", "G", SOLVER, ([[dP, "tap", d0, 0.2, name, *INLET], gas_meter(name, P2=2e6 - dP, D2=d0)] for name, dP, d0 in product(GAS_METERS, (2e4, 4e5), (0.08, 0.14))), 1e-9)
group("GAS_METER_BORE", "d0", SOLVER, ([[G, dP, "tap", 0.2, name, *INLET], gas_meter(name, P2=2e6 - dP, m=G)] for name, dP, G in product(GAS_METERS, (5e4, 4e5), (6, 12))), 1e-9)
group("GAS_METER", "dPtap", SOLVER, ([[G, d0, 0.2, name, *INLET, "dPtap"], 2e6 - gas_meter(name, D2=d0, m=G)] for name, G, d0 in product(GAS_METERS, (4, 12), (0.1, 0.14))), 1e-8)

print("[\n" + ",\n".join(json.dumps(g, separators=(",", ":")) for g in groups) + "\n]")
