"""Times the fluids library on the benchmark's cases. Reads them as JSON, and prints microseconds a case and results."""

import json
import sys
from math import pi
from time import perf_counter

import fluids
from fluids import (
    C_Reader_Harris_Gallagher,
    contraction_round,
    differential_pressure_meter_solver,
    discharge_coefficient_to_K,
    dP_from_K,
)

given = json.load(sys.stdin)
d0, d1, d2, r, rho, nu = (given[name] for name in ("d0", "d1", "d2", "r", "rho", "nu"))
mu = nu * rho
P1 = 1e7
METER = {"D": d1, "rho": rho, "mu": mu, "k": 1.4, "taps": "D", "epsilon_specified": 1}


def contraction() -> list[float]:
    return [dP_from_K(contraction_round(d1, d2, r), rho, Q / (pi * d2 * d2 / 4)) for Q in given["flows"]]


def plate() -> list[float]:
    return [
        dP_from_K(
            discharge_coefficient_to_K(d1, d0, C_Reader_Harris_Gallagher(d1, d0, rho, mu, Q * rho, "D")),
            rho,
            Q / (pi * d1 * d1 / 4),
        )
        for Q in given["flows"]
    ]


def flow() -> list[float]:
    return [differential_pressure_meter_solver(D2=d0, P1=P1, P2=P1 - dP, **METER) / rho for dP in given["differentials"]]


def bore() -> list[float]:
    m = given["Q"] * rho
    return [differential_pressure_meter_solver(m=m, P1=P1, P2=P1 - dP, **METER) for dP in given["differentials"]]


def timed(work) -> dict:
    times = []
    for _ in range(40):
        start = perf_counter()
        results = work()
        times.append(perf_counter() - start)
    return {"microseconds": 1e6 * min(times) / len(results), "results": results}


json.dump({"version": fluids.__version__, "work": {w.__name__: timed(w) for w in (contraction, plate, flow, bore)}}, sys.stdout)
