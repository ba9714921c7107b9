import numpy as np
import scipy
from scipy import stats

from harness import best_time, column, serve

SIZE = 10**6
# Each distribution, and how NumPy's generator draws from it.
LAWS = {
    "normal": (stats.norm(), lambda random, size: random.standard_normal(size)),
    "weibull": (stats.weibull_min(1.7), lambda random, size: random.weibull(1.7, size)),
    "gamma": (stats.gamma(2.5), lambda random, size: random.standard_gamma(2.5, size)),
    "beta": (stats.beta(2.5, 7), lambda random, size: random.beta(2.5, 7, size)),
    "t": (stats.t(7), lambda random, size: random.standard_t(7, size)),
    "binomial": (stats.binom(100, 0.3), lambda random, size: random.binomial(100, 0.3, size)),
    "poisson": (stats.poisson(12), lambda random, size: random.poisson(12, size)),
}


def evaluate(f):
    """The peer gets whichever batch size is quickest for it, and need not join the batches."""
    x = column("x")
    timed = lambda batch: best_time(lambda: [f(x[i:i + batch]) for i in range(0, len(x), batch)], runs=13)
    seconds, parts = min(map(timed, (2**13, 2**16, len(x))), key=lambda timing: timing[0])
    return seconds, np.concatenate(parts)[::101]


def sample(draw):
    """The answer is the share of the draws up to each of the points that were given."""
    seconds, values = best_time(lambda: draw(np.random.default_rng(1), SIZE), runs=40)
    return seconds, [np.mean(values <= x) for x in column("x")]


tasks = {}
for name, (law, draw) in LAWS.items():
    tasks[f"{name}/sample"] = lambda draw=draw: sample(draw)
    for ours, theirs in {"cdf": "cdf", "pdf": "pdf", "quantile": "ppf"}.items():
        tasks[f"{name}/{ours}"] = lambda law=law, theirs=theirs: evaluate(getattr(law, theirs))
serve(tasks, scipy)
