"""What the Python peers share. A peer is run as: python3 FILE TASK DATA_FOLDER."""
import json
import sys
import time

import numpy as np


def column(name):
    """A column that the benchmark wrote, as doubles."""
    return np.fromfile(f"{sys.argv[2]}/{name}", dtype="<f8")


def best_time(work, runs=3):
    """The least time of a few runs of work(), and its answer."""
    seconds = float("inf")
    for _ in range(runs):
        start = time.perf_counter()
        answer = work()
        seconds = min(seconds, time.perf_counter() - start)
    return seconds, answer


def serve(tasks, library):
    """Runs the task named on the command line. It returns (seconds, a list of numbers)."""
    seconds, answer = tasks[sys.argv[1]]()
    version = f"{library.__name__} {library.__version__}"
    print(json.dumps({"seconds": seconds, "answer": [float(x) for x in answer], "version": version}))
