"""The edges of the core's API: shapes, the domain, ±0 and ±180°, bad arguments."""

import math

import numpy as np
import pytest

from soldner import core

SYSTEM = core.System(core.BESSEL, 52.4, 13.6)
METHODS = pytest.mark.parametrize("method", ["exact", "series"])


@METHODS
def test_scalars_give_floats_and_arrays_broadcast(method):
    one = SYSTEM.points(1000, 2000)
    many = SYSTEM.points(np.arange(6.0).reshape(2, 3), 5)
    line = core.inverse(one, many[1, 2], method)
    for value in (one.lat, line.s, line.alpha, line.beta, line.v, core.scale(one, 0, method)):
        assert isinstance(value, float)
    assert core.inverse(one, many, method).azimuth.shape == (2, 3)
    assert core.inverse(one, many, method).s[1, 2] == line.s
    assert core.inverse(one, SYSTEM.points([1], [2]), method).s.shape == (1,)
    assert core.inverse(one, SYSTEM.points([], []), method).s.shape == (0,)


@METHODS
def test_coincident_points_have_a_distance_but_no_direction(method):
    line = core.inverse(SYSTEM.points(7e4, 1e4), SYSTEM.points(7e4, 1e4), method)
    assert (line.s, line.s0, line.ordinate_convergence) == (0, 0, 0)
    assert np.isnan([line.alpha, line.beta, line.alpha0, line.azimuth, line.v]).all()


@METHODS
def test_lines_along_the_meridian_point_to_0_and_180_never_360(method):
    line = core.inverse(SYSTEM.points(-0.0, 0), SYSTEM.points(0, 5000), method)
    assert (line.alpha, line.beta, line.azimuth) == (0, 180, 0)
    assert math.copysign(1, line.ordinate_convergence) == 1
    assert core.inverse(line.end, line.start, method).beta == 0


@pytest.mark.parametrize("yx", [(5.1e6, 0), (0, 4.3e6), (0, -1.6e7), (math.inf, 0), (0, math.nan)])
def test_coordinates_outside_the_domain_are_nan(yx):
    point = SYSTEM.points(*yx)
    assert np.isnan([point.y, point.x, point.lat, core.scale(point)]).all()
    assert math.isnan(core.inverse(SYSTEM.points(0, 0), point).s)


@pytest.mark.parametrize("place", [(0, -170), (80, -160), (0, 70), (91, 13), (0, math.inf)])
def test_places_far_off_or_on_the_other_side_of_the_globe_are_nan(place):
    point = SYSTEM.locate(*place)
    assert np.isnan([point.y, point.x, point.lon]).all()


def test_the_pole_is_on_the_central_meridian_whatever_its_longitude():
    assert SYSTEM.locate(90, -150).y == 0


def test_a_line_too_long_for_the_series_gives_nan():
    assert math.isnan(core.direct(SYSTEM.points(4e6, 0), 170, 3e7, "series").y)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda p: core.inverse(p, p, "plane"), "method"),
        (lambda p: core.inverse(p, p, "series", 6380), "metres"),
        (lambda p: core.inverse(p, core.System(core.BESSEL, 0, 0).points(0, 0)), "one system"),
        (lambda p: core.Ellipsoid(6378137, 298.257), "flattening"),
        (lambda p: core.System(core.BESSEL, 103, 2), "origin"),
    ],
)
def test_bad_arguments_are_named(call, message):
    with pytest.raises(ValueError, match=message):
        call(SYSTEM.points(0, 0))
