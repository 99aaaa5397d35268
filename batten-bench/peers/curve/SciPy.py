"""SciPy and NumPy on the workloads beside the basic ones, always on whole arrays."""

import sys

import numpy as np
from exchange import read, report, workload
from scipy import interpolate

if workload == "small_fit":
    sys.exit()
x, y, at = map(read, ("x", "y", "at"))

if workload == "inverse":
    forward = interpolate.PchipInterpolator(x, y)
    job = lambda: forward(at)
elif workload == "integrals":
    total, to = interpolate.CubicSpline(x, y).antiderivative(), read("to")
    job = lambda: total(to) - total(at)
elif workload == "linear":
    job = lambda: np.interp(at, x, y)
elif workload == "quintic_fit":
    job = lambda: interpolate.make_interp_spline(x, y, k=5)
elif workload == "least_squares_fit":
    knots = np.r_[[x[0]] * 4, read("knots"), [x[-1]] * 4]
    job = lambda: interpolate.make_lsq_spline(x, y, knots)
else:
    job = lambda: interpolate.UnivariateSpline(x, y, s=1010)

report(job, job()(at) if workload.endswith("fit") else job())
