"""Writes monotone-smoothing.jsonl: monotone smoothing by a method that shares nothing with Batten's.

The slope is piecewise linear on a fine mesh, so the problem is non-negative least squares, which SciPy solves by an
active set. The mesh restricts the curve, so each cost is a little above the true optimum.
"""

import json

import numpy as np
import scipy
from scipy.optimize import nnls


def solve(x, y, w, rho, at):
    cells = np.ceil(np.diff(x) / np.ptp(x) * 900).astype(int)
    mesh = np.concatenate([np.linspace(a, b, k, endpoint=False) for a, b, k in zip(x, x[1:], cells)] + [x[-1:]])
    h = np.diff(mesh)
    unit = np.eye(len(mesh))
    rises = np.vstack([0 * mesh, np.cumsum(h[:, None] * (unit[:-1] + unit[1:]) / 2, axis=0)])
    rows = rises[np.searchsorted(mesh, x)]
    mean_row, mean_y = w @ rows / w.sum(), w @ y / w.sum()
    matrix = np.vstack([np.sqrt(w)[:, None] * (rows - mean_row), np.sqrt(rho / h)[:, None] * np.diff(unit, axis=0)])
    slopes, norm = nnls(matrix, np.concatenate([np.sqrt(w) * (y - mean_y), 0 * h]), maxiter=100000)
    picks = np.searchsorted(mesh, at)
    return norm**2, mesh[picks], mean_y + (rises[picks] - mean_row) @ slopes


random = np.random.default_rng(1)
shapes = [("step", 8, 0.01, lambda x: 1.0 * (x > 5)), ("sigmoid", 30, 0.1, lambda x: np.tanh(2 * (x - 5))),
          ("waves", 40, 0.5, lambda x: np.sin(2 * x) + x / 2), ("valley", 15, 3.0, lambda x: (x - 4) ** 2 / 10)]
with open("monotone-smoothing.jsonl", "w") as out:
    for name, n, rho, truth in shapes:
        x = np.unique(random.uniform(0, 10, n).round(2))
        y = (truth(x) + random.normal(0, 0.15, len(x))).round(3)
        w = random.uniform(0.5, 3, len(x)).round(1)
        cost, at, values = solve(x, y, w, rho, np.linspace(x[0], x[-1], 25))
        print(json.dumps({"id": name, "source": f"SciPy {scipy.__version__} nnls", "rho": rho, "x": list(x), "y": list(y),
                          "w": list(w), "cost": cost, "at": list(at), "values": list(values.round(9))}), file=out)
