"""What the Python peers share: the files of ExternalPeer.java, and the clock."""

import sys
import time
from pathlib import Path

import numpy as np

folder, workload = Path(sys.argv[1]), sys.argv[2]


def read(name):
    return np.fromfile(folder / name, "<f8")


def report(job, values):
    """Writes the values to compare, and prints the job's lowest mean time in eight rounds of 0.1 s, as JMH gives it.

    There are fewer rounds once two seconds have gone.
    """
    np.asarray(values, "<f8").tofile(folder / "values")
    times = []
    while len(times) < 8 and sum(times) < 2e9:
        times.append(_mean_time(job))
    print(min(times))


def _mean_time(job):
    start, runs = time.perf_counter_ns(), 0
    while time.perf_counter_ns() - start < 1e8:
        job()
        runs += 1
    return (time.perf_counter_ns() - start) / runs
