"""SciPy on scattered points. Its smoother is told the residual sum that the noise leaves."""

from exchange import read, report, workload
from scipy import interpolate

x, y, z, at_x, at_y = map(read, ("x", "y", "z", "at_x", "at_y"))


def fit():
    if "smooth" in workload:
        return interpolate.SmoothBivariateSpline(x, y, z, s=len(z) * 0.05**2).ev
    return interpolate.LinearNDInterpolator((x, y), z)


surface = fit()
report(fit if workload.endswith("fit") else lambda: surface(at_x, at_y), surface(at_x, at_y))
