import math

import numpy as np
import scipy
from scipy import integrate, optimize

from harness import best_time, column, serve


def midpoint_recursion(steps, horizon):
    """Xie's Riemann-Stieltjes recursion for a Weibull life of shape 2, one dot product a step."""
    step = horizon / steps
    cdf = lambda x: -np.expm1(-x * x)
    at_nodes = cdf(step * np.arange(1, steps + 1))
    at_middles = cdf(step * (np.arange(steps) + 0.5))
    backwards = at_middles[::-1].copy()
    rises = np.zeros(steps)
    total, first = 0.0, float(at_middles[0])
    for i, direct in enumerate(at_nodes.tolist()):
        rise = (direct + float(backwards[steps - 1 - i:steps - 1].dot(rises[:i])) - total) / (1 - first)
        rises[i] = rise
        total += rise
    return np.cumsum(rises)


def renewal_function():
    times, exact = column("times"), column("exact")

    def work(steps):
        return midpoint_recursion(steps, times[-1])[np.rint(times / times[-1] * steps).astype(int) - 1]

    # The peer gets the fewest steps that meet the error, found outside its timing.
    steps = 1000
    while (error := np.max(np.abs(work(steps) / exact - 1))) >= 1e-7:
        steps = max(steps + 100, int(steps * math.sqrt(error / 1e-7) / 100) * 100)
    return best_time(lambda: work(steps), 5)


def optimal_ages():
    shape, scale, rate = 3.0, 40.0, 0.04
    hazard = lambda x: shape / scale * (x / scale) ** (shape - 1)
    surviving = lambda x: math.exp(-rate * x - (x / scale) ** shape)

    def solve(failure_cost, preventive_cost):
        def slope(age):
            served = integrate.quad(surviving, 0, age)[0]
            failed = 1 - surviving(age) - rate * served
            return (failure_cost - preventive_cost) * (hazard(age) * served - failed) - preventive_cost

        age = optimize.brentq(slope, 0.01 * scale, 3 * scale)
        return age, (failure_cost - preventive_cost) * hazard(age) - rate * preventive_cost

    costs = list(zip(column("failureCost").tolist(), column("preventiveCost").tolist()))
    return best_time(lambda: np.array([solve(*pair) for pair in costs]).T.ravel(), 5)


serve({"renewal_function": renewal_function, "optimal_ages": optimal_ages}, scipy)
