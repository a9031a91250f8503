"""Refits histograms by the paper's weighted least squares, as one would in a notebook.

Standard input has the starting r and nbar, and then 22 counts on each line. Standard output gets
the seconds for each fit, and then r and nbar on each line. The recurrence and the coordinates are
FockFit's, and every fit starts at the estimate.
"""
import math
import sys
import time

import numpy as np
from scipy.optimize import least_squares


def bins(squeezed, nbar, count):
    """The probabilities of n = 0, 1, ..., with all the rest in the last bin."""
    lifted = squeezed * (2 * nbar + 1)
    scale = (1 + nbar) ** 2 + lifted
    total, product = 2 * nbar * (1 + nbar) / scale, (nbar * nbar - lifted) / scale
    p, before = [1 / math.sqrt(scale)], 0.0
    for n in range(count - 2):
        p.append(((n + 0.5) * total * p[n] - n * product * before) / (n + 1))
        before = p[n]
    return np.array(p + [1 - sum(p)])


def fit(counts, start):
    shots = counts.sum()
    roots = np.sqrt((shots + 2) ** 2 * (shots + 3) / ((counts + 1) * (shots - counts + 1)))
    shares = counts / shots
    x = least_squares(lambda x: roots * (bins(float(x[0]), float(x[1]), len(counts)) - shares), start, bounds=(0, np.inf)).x
    return math.asinh(math.sqrt(x[0])), x[1]


def main():
    r, nbar = map(float, sys.stdin.readline().split())
    histograms = np.loadtxt(sys.stdin)
    began = time.perf_counter()
    fits = [fit(counts, (math.sinh(r) ** 2, nbar)) for counts in histograms]
    print((time.perf_counter() - began) / len(fits))
    for found in fits:
        print(*found)


main()
