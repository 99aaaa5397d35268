"""SciPy on the basic workloads, always on whole arrays."""

from exchange import read, report, workload
from scipy import interpolate

x, y, z, at_x, at_y = map(read, ("x", "y", "z", "at_x", "at_y"))


def fit():
    if workload.startswith("surface"):
        s = 10100 if workload == "surface_smooth" else 0
        return interpolate.RectBivariateSpline(x, y, z.reshape(len(x), len(y)), s=s)
    if workload == "smooth_fit":
        return interpolate.make_smoothing_spline(x, z)
    return (interpolate.PchipInterpolator if workload == "pchip_fit" else interpolate.CubicSpline)(x, z)


def evaluate(spline):
    return spline(at_x, at_y, grid=workload == "surface_grid") if len(y) else spline(at_x)


fitted = fit()
report(fit if workload.endswith(("fit", "smooth")) else lambda: evaluate(fitted), evaluate(fitted))
