import numpy as np
import pytest

from soldner.core.lattice import fill

ROWS, COLUMNS = np.indices((333, 700), dtype=float)


def wave(column, row):
    return np.sin(column / 400) * np.cos(row / 300)


@pytest.mark.parametrize(
    "function",
    [
        wave,
        lambda column, row: wave(column, row) + 1e-6 * (column + row > 410.5),
        lambda column, row: np.where(np.hypot(column - 300, row - 150) < 120, column, np.nan),
        lambda column, row: np.hypot(column - 100.3, row - 99.1),
    ],
    ids=["smooth", "step", "globe", "cusp"],
)
def test_the_error_bound_holds(function):
    found = fill(lambda column, row: [function(column, row)], 700, 333, 1e-9)
    np.testing.assert_allclose(found, function(COLUMNS, ROWS), rtol=0, atol=1e-9)


def test_a_smooth_function_is_seldom_evaluated_even_across_the_domains_edge():
    calls = []

    def evaluate(column, row):
        calls.append(column.size)
        return [wave(column, row), (400.5 - column - row) / 1000]

    found = fill(evaluate, 700, 333, 1e-6)
    assert np.array_equal(np.isnan(found), COLUMNS + ROWS > 400.5)
    assert sum(calls) < found.size / 400
