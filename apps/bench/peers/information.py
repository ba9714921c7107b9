import numpy as np
import sklearn
from sklearn.feature_selection import mutual_info_regression
from sklearn.metrics import mutual_info_score

from harness import best_time, column, serve


def counted():
    """The peer gets whichever integer type is quicker for it."""
    def timed(kind):
        x, y = column("x").astype(kind), column("y").astype(kind)
        return best_time(lambda: [mutual_info_score(x, y)])

    return min(map(timed, (np.int32, np.int64)))


def neighbors():
    x, y = column("x")[:, None], column("y")
    return best_time(lambda: mutual_info_regression(x, y, n_neighbors=3, random_state=1))


serve({"counted": counted, "neighbors": neighbors}, sklearn)
