"""Times the fluids library on the benchmark's cases. Reads them as JSON, and prints microseconds a case and results."""

import json
import sys
from math import pi
from time import perf_counter

import fluids
import fluids.numba
import numba
import numpy

given = json.load(sys.stdin)
d0, d1, d2, r, rho, nu, usual_flow = (given[name] for name in ("d0", "d1", "d2", "r", "rho", "nu", "Q"))
mu = nu * rho
P1 = 1e7
gas_rho, gas_mu, kappa, p1, G = (given["gas"][name] for name in ("rho", "mu", "kappa", "p1", "G"))


def workloads(library) -> dict:
    """Each piece of work, and the name of its column of inputs. Numba can compile them, loops and all."""
    rounded, coefficient = library.contraction_round, library.C_Reader_Harris_Gallagher
    to_K, loss, solver = library.discharge_coefficient_to_K, library.dP_from_K, library.differential_pressure_meter_solver

    def contraction(flows):
        return [loss(rounded(d1, d2, r), rho, Q / (pi * d2 * d2 / 4)) for Q in flows]

    def plate(flows):
        return [loss(to_K(d1, d0, coefficient(d1, d0, rho, mu, Q * rho, "D")), rho, Q / (pi * d1 * d1 / 4)) for Q in flows]

    def flow(differentials):
        return [
            solver(D=d1, rho=rho, mu=mu, k=1.4, D2=d0, P1=P1, P2=P1 - dP, taps="D", epsilon_specified=1.0) / rho
            for dP in differentials
        ]

    def bore(differentials):
        m = usual_flow * rho
        return [
            solver(D=d1, rho=rho, mu=mu, k=1.4, m=m, P1=P1, P2=P1 - dP, taps="D", epsilon_specified=1.0)
            for dP in differentials
        ]

    def gas_flow(differentials):
        return [solver(D=d1, rho=gas_rho, mu=gas_mu, k=kappa, D2=d0, P1=p1, P2=p1 - dP, taps="D") for dP in differentials]

    def gas_bore(differentials):
        return [solver(D=d1, rho=gas_rho, mu=gas_mu, k=kappa, m=G, P1=p1, P2=p1 - dP, taps="D") for dP in differentials]

    return {contraction: "flows", plate: "flows", **dict.fromkeys((flow, bore, gas_flow, gas_bore), "differentials")}


def timed(work, inputs) -> dict:
    times = []
    for _ in range(40):
        start = perf_counter()
        results = work(inputs)
        times.append(perf_counter() - start)
    return {"microseconds": 1e6 * min(times) / len(results), "results": [float(value) for value in results]}


def compiled(work):
    """The work as machine code that fills an array."""
    listing = numba.njit(work)
    return numba.njit(lambda inputs: numpy.array(listing(inputs)))


json.dump(
    {
        "version": fluids.__version__,
        "numbaVersion": numba.__version__,
        "plain": {work.__name__: timed(work, given[name]) for work, name in workloads(fluids).items()},
        "compiled": {
            work.__name__: timed(compiled(work), numpy.array(given[name]))
            for work, name in workloads(fluids.numba).items()
        },
    },
    sys.stdout,
)
