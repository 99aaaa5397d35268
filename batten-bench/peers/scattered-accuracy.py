"""SciPy's row of the table of ScatteredAccuracy.java, from the samples that it wrote to the folder named.

SmoothBivariateSpline is told the noise; for exact data it is told 1e-4, since it cannot reach 0.
"""

import sys
import warnings

import numpy as np
from scipy import interpolate, spatial


def franke(x, y):
    u, v = 9 * x, 9 * y
    return (
        0.75 * np.exp(-((u - 2) ** 2 + (v - 2) ** 2) / 4)
        + 0.75 * np.exp(-((u + 1) ** 2) / 49 - (v + 1) / 10)
        + 0.5 * np.exp(-((u - 7) ** 2 + (v - 3) ** 2) / 4)
        - 0.2 * np.exp(-((u - 4) ** 2) - (v - 7) ** 2)
    )


def error(count, noise, seed):
    x, y, z = np.loadtxt(f"{sys.argv[1]}/{count}-{noise}-{seed}.txt").T
    surface = interpolate.SmoothBivariateSpline(x, y, z, s=count * max(noise, 1e-4) ** 2)
    at = np.mgrid[0:1:101j, 0:1:101j].reshape(2, -1).T
    at = at[spatial.Delaunay(np.c_[x, y]).find_simplex(at) >= 0].T
    return 1000 * np.sqrt(np.mean((surface.ev(*at) - franke(*at)) ** 2))


warnings.simplefilter("ignore")
cases = [(count, noise) for noise in (0.0, 0.05) for count in (100, 1000, 10000, 3000)]
print("| SciPy |", *(f"{np.median([error(*case, seed) for seed in range(3)]):.2g} |" for case in cases))
