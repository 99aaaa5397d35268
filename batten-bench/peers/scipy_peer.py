"""SciPy on one workload, always on whole arrays. ExternalPeer.java describes the exchange."""

import sys
import time
from pathlib import Path

import numpy as np
from scipy import interpolate

folder, workload = Path(sys.argv[1]), sys.argv[2]
x, y, z, at_x, at_y = (np.fromfile(folder / name, "<f8") for name in ("x", "y", "z", "at_x", "at_y"))


def fit():
    if workload.startswith("surface"):
        s = 10100 if workload == "surface_smooth" else 0
        return interpolate.RectBivariateSpline(x, y, z.reshape(len(x), len(y)), s=s)
    if workload == "smooth_fit":
        return interpolate.make_smoothing_spline(x, z)
    return (interpolate.PchipInterpolator if workload == "pchip_fit" else interpolate.CubicSpline)(x, z)


def evaluate(spline):
    return spline(at_x, at_y, grid=workload == "surface_grid") if len(y) else spline(at_x)


def mean_time(job):
    start, runs = time.perf_counter_ns(), 0
    while time.perf_counter_ns() - start < 1e8:
        job()
        runs += 1
    return (time.perf_counter_ns() - start) / runs


def best_time(job):
    """The lowest mean of eight rounds of 0.1 s, as JMH gives; fewer once two seconds have gone."""
    times = []
    while len(times) < 8 and sum(times) < 2e9:
        times.append(mean_time(job))
    return min(times)


fitted = fit()
evaluate(fitted).astype("<f8").tofile(folder / "values")
print(best_time(fit if workload.endswith(("fit", "smooth")) else lambda: evaluate(fitted)))
