import math

import numpy as np
import pytest
from pytest import approx

from soldner import core
from support.oracle import BADEN, MM, SECOND, apart

SYSTEM = core.System(core.BESSEL, BADEN.lat0, BADEN.lon0)


def sights(station, targets, orientation=0.0):
    readings = [(BADEN.line(station, target)["dir"] - orientation) % 360 for target in targets]
    return SYSTEM.points(*np.transpose(targets)), np.array(readings)


def on_circle(radius, *angles):
    return [(6e4 + radius * math.sin(a), 2e4 + radius * math.cos(a)) for a in angles]


@pytest.mark.parametrize("count", [3, 4, 9])
def test_random_stations_are_found_without_a_guess(count):
    rng = np.random.default_rng(count)
    refused = 0
    for _ in range(60):
        size = 10 ** rng.uniform(2, 5)
        station, *targets = rng.uniform(-size, size, (count + 1, 2)) + rng.uniform(-2e5, 2e5, 2)
        orientation = rng.uniform(0, 360)
        try:
            found = core.resection(*sights(station, targets, orientation))
        except core.DangerCircleError:
            refused += 1
            continue
        assert (found.station.y, found.station.x) == approx(tuple(station), abs=0.1 * MM)
        assert apart(found.orientation, orientation) < 0.01 * SECOND
        assert math.isnan(found.sigma_y) == (count == 3)
    assert refused <= (2 if count == 3 else 0)


def test_least_squares_agrees_with_an_adjustment_on_the_oracle():
    station, targets = (6e4, 2e4), on_circle(2e4, 0, 1, 2.5) + on_circle(9e3, 3.5, 5)
    known, readings = sights(station, targets)
    errors = np.array([2, -1, 0.5, -3, 1]) * SECOND
    columns = [
        (sights(np.add(station, step), targets)[1] - readings + 180) % 360 - 180
        for step in ((1, 0), (0, 1))
    ]
    design = np.column_stack([*columns, -np.ones(5)])
    shift = np.linalg.lstsq(design, errors, rcond=None)[0]
    residuals = design @ shift - errors
    sigmas = np.sqrt(np.diag(np.linalg.inv(design.T @ design)) * np.sum(residuals**2) / 2)

    found = core.resection(known, readings + errors)
    assert (found.station.y, found.station.x) == approx(station + shift[:2], abs=0.1 * MM)
    assert found.residuals == approx(residuals, abs=0.001 * SECOND)
    assert (found.sigma_y, found.sigma_x) == approx(sigmas[:2], rel=1e-3)


@pytest.mark.parametrize("radius", [200, 5e3, 6e4])
@pytest.mark.parametrize("angles", [(0, 1, 2), (0.3, 2.5, 5), (0, 1, 2, 3)])
@pytest.mark.parametrize("rounding", [1e-9, 1])
def test_the_danger_circle_is_refused(radius, angles, rounding):
    known, readings = sights(on_circle(radius, 4)[0], on_circle(radius, *angles), 17.3)
    with pytest.raises(core.DangerCircleError):
        core.resection(known, np.round(readings / (rounding * SECOND)) * rounding * SECOND)


def test_a_station_in_line_with_its_targets_is_on_their_danger_circle():
    with pytest.raises(core.DangerCircleError):
        core.resection(*sights((0, 0), [(0, 1000), (0, 2000), (0, -500)]))


def test_a_reading_turned_by_180_degrees_fits_no_station():
    known, readings = sights((6e4, 2e4), on_circle(5e3, 0, 2, 4))
    with pytest.raises(core.ResectionError):
        core.resection(known, readings + np.array([0, 180, 0]))


def test_two_points_are_too_few_however_often_they_are_read():
    with pytest.raises(core.ResectionError, match="three different"):
        core.resection(*sights((0, 0), [(0, 100), (100, 0), (0, 100)]))
