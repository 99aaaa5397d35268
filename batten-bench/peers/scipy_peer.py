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


def best_time(job):
    """At least one second, and five runs unless they would take over five seconds."""
    times = []
    while sum(times) < (5e9 if len(times) < 5 else 1e9):
        start = time.perf_counter_ns()
        job()
        times.append(time.perf_counter_ns() - start)
    return min(times)


fitted = fit()
evaluate(fitted).astype("<f8").tofile(folder / "values")
print(best_time(fit if workload.endswith(("fit", "smooth")) else lambda: evaluate(fitted)))
