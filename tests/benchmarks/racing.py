"""Timing jobs that take turns."""

import ctypes
import platform
import time

import numpy as np

from support.layers import attempt

ROUNDS = 21
HEAD = (
    "\n| job | ours (s) | peer (s) | × as fast | floor (s) | × floor |\n|---|--:|--:|--:|--:|--:|"
)


def settle():
    """Finish freeing the last result.

    glibc puts that off until its next large request, which would charge it to the next job.
    """
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).malloc_trim(0)


def race(*jobs, rounds=ROUNDS):
    """The times of each. They take turns, so that a busy spell falls on all alike."""
    times = np.empty((len(jobs), rounds))
    for turn in range(rounds):
        for index, job in enumerate(jobs):
            settle()
            start = time.perf_counter()
            result = job()
            times[index, turn] = time.perf_counter() - start
            del result
    return times


def algorithm(name, **parameters):
    def job():
        done = attempt(name, **parameters, may_warn="")
        assert done.ok, done.error
        return done

    return job


def ratio(times, others):
    """The median of the rounds' ratios, and their middle half."""
    low, middle, high = np.percentile(times / others, [25, 50, 75])
    decimals = 2 if middle < 10 else 0
    return f"{middle:.{decimals}f} ({low:.{decimals}f}–{high:.{decimals}f})"


def report(job, ours, peer, lowest=None):
    cells = [job, f"{np.median(ours):.3f}", f"{np.median(peer):.3f}", ratio(peer, ours)]
    cells += ["–", "–"] if lowest is None else [f"{np.median(lowest):.3f}", ratio(ours, lowest)]
    print(f"| {' | '.join(cells)} |", flush=True)
