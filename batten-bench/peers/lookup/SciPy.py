"""SciPy's image routines, which are its fastest on a table with evenly spaced lines."""

import numpy as np
from exchange import read, report, workload
from scipy import ndimage

shape = read("shape").astype(int)
table, at = read("table").reshape(shape), read("at").reshape(len(shape), -1)
order = 3 if "cubic" in workload else 1
out = np.empty(at.shape[1])


def fit():
    return ndimage.spline_filter(table, order) if order > 1 else table


def evaluate():
    return ndimage.map_coordinates(coefficients, at, out, order, prefilter=False)


coefficients = fit()
report(fit if workload.endswith("fit") else evaluate, evaluate())
