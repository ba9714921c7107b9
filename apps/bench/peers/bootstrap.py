import numpy as np
import scipy
from scipy import stats

from harness import best_time, column, serve

REPLICATES = 10_000
# The peer gets whichever batch size suits this machine best.
BATCHES = (10, 100, 1000)


def fastest(work):
    return min((best_time(lambda: work(batch)) for batch in BATCHES), key=lambda run: run[0])


def classical_mean():
    x = column("x")

    def work(batch):
        result = stats.bootstrap((x,), np.mean, n_resamples=REPLICATES, batch=batch, vectorized=True,
                                 method="percentile", random_state=np.random.default_rng(1))
        return [result.standard_error, *result.confidence_interval]

    return fastest(work)


def bayesian_mean():
    x = column("x")

    def work(batch):
        random, ones = np.random.default_rng(1), np.ones(len(x))
        means = np.concatenate([random.dirichlet(ones, batch) @ x for _ in range(REPLICATES // batch)])
        return [means.std(ddof=1), *np.quantile(means, [0.025, 0.975])]

    return fastest(work)


serve({"classical_mean": classical_mean, "bayesian_mean": bayesian_mean}, scipy)
