import numpy as np
import scipy
from scipy import stats

from harness import best_time, column, serve

REPLICATES = 10_000
# The peer gets whichever batch size suits this machine best.
BATCHES = (10, 100, 1000)


def fastest(work):
    return min((best_time(lambda: work(batch)) for batch in BATCHES), key=lambda run: run[0])


def with_scipy(data, statistic, method="percentile", replicates=REPLICATES):
    def work(batch):
        result = stats.bootstrap(data, statistic, n_resamples=replicates, batch=batch, vectorized=True,
                                 paired=len(data) > 1, method=method, random_state=np.random.default_rng(1))
        return np.column_stack([result.standard_error, *result.confidence_interval]).ravel()

    return fastest(work)


def briefly(statistic):
    return lambda: with_scipy((column("x"),), statistic, replicates=1000)


def correlation(x, y, axis):
    """Pearson's r, without the p-value that scipy.stats.pearsonr would spend time on."""
    x, y = x - x.mean(axis, keepdims=True), y - y.mean(axis, keepdims=True)
    dot = lambda a, b: np.einsum("...i,...i", a, b)
    return dot(x, y) / np.sqrt(dot(x, x) * dot(y, y))


def bayesian_mean():
    x = column("x")

    def work(batch):
        random, ones = np.random.default_rng(1), np.ones(len(x))
        means = np.concatenate([random.dirichlet(ones, batch) @ x for _ in range(REPLICATES // batch)])
        return [means.std(ddof=1), *np.quantile(means, [0.025, 0.975])]

    return fastest(work)


def clustered(denominator=None):
    """Total over total, resampled from the clusters' totals, which are added up within the time."""
    x, cluster = column("x"), column("cluster").astype(np.intp)
    ratio = lambda a, b, axis: a.sum(axis) / b.sum(axis)

    def work(batch):
        totals = np.bincount(cluster, x), np.bincount(cluster, denominator).astype(float)
        result = stats.bootstrap(totals, ratio, n_resamples=1000, batch=batch, vectorized=True, paired=True,
                                 method="percentile", random_state=np.random.default_rng(1))
        return [result.standard_error, *result.confidence_interval]

    return fastest(work)


def histogram(weight=None):
    x = column("x")

    def work():
        random = np.random.default_rng(1)
        bins = (x * 10).astype(np.intp)
        draw = lambda: random.poisson(1, len(x)) if weight is None else weight * random.poisson(1, len(x))
        replicates = np.array([np.bincount(bins, draw(), 100) for _ in range(100)])
        return [replicates.std(0).mean(), *np.bincount(bins, weight, 100) / 1e4]

    return best_time(work)


serve({
    "classical_mean": lambda: with_scipy((column("x"),), np.mean),
    "bca_mean": lambda: with_scipy((column("x"),), np.mean, "BCa"),
    "classical_median": lambda: with_scipy((column("x"),), np.median),
    "pearson": lambda: with_scipy((column("x"), column("y")), correlation),
    "callback": briefly(np.mean),
    "quantiles": briefly(lambda x, axis: np.quantile(x, [0.5, 0.9, 0.99], axis=axis)),
    "trimmed_mean": briefly(lambda x, axis: stats.trim_mean(x, 0.1, axis=axis)),
    "mad": briefly(stats.median_abs_deviation),
    "bayesian_mean": bayesian_mean,
    "clustered_mean": clustered,
    "clustered_ratio": lambda: clustered(column("y")),
    "histogram": histogram,
    "histogram_weighted": lambda: histogram(column("weight")),
}, scipy)
