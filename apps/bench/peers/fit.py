import scipy
from scipy import stats

from harness import best_time, column, serve


def weibull():
    time, event = column("time"), column("event")

    def work():
        data = stats.CensoredData.right_censored(time, event == 0)
        shape, _, scale = stats.weibull_min.fit(data, floc=0)
        return [shape, scale]

    return best_time(work, runs=5)


serve({"weibull": weibull}, scipy)
