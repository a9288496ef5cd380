"""Every printed figure of Jordan's worked example, §48 IV, and the check value of §49."""

import math

import pytest
from pytest import approx

from soldner import core
from support.oracle import BADEN, BOOK_RADIUS, FELDBERG, KATZENBUCKEL, SECOND, dms

SYSTEM = core.System(core.BESSEL, BADEN.lat0, BADEN.lon0)
F, K = SYSTEM.points(*FELDBERG), SYSTEM.points(*KATZENBUCKEL)
THERE = core.series_terms(F, K, BOOK_RADIUS)
BACK = core.series_terms(K, F, BOOK_RADIUS)


def seconds(terms):
    return [term * 3600 for term in terms]


def printed(figures):
    """Equal when rounded to the book's three decimals, give or take its own rounding."""
    return approx(figures, abs=0.00075)


def test_the_terms_of_3_and_4():
    assert (THERE.dy, THERE.dx) == printed((76251.240, 177663.933))
    assert THERE.eq3 + THERE.eq4 == printed((-13.210, 9.854, -3.881, 4.229))
    assert BACK.eq3[0] == approx(16.350, abs=0.0015)  # 16.351 05 in full
    assert (BACK.eq3[1], *BACK.eq4) == printed((-9.854, 2.534, -4.229))


def test_distance_and_directions_by_5_and_6():
    # The book adds terms rounded to 1 mm, so these are good to 2 in its last digit.
    assert THERE.dy + sum(THERE.eq3) == approx(76247.884, abs=0.002)
    assert THERE.dx + sum(THERE.eq4) == approx(177664.281, abs=0.002)
    assert BACK.dy + sum(BACK.eq3) == approx(-76244.744, abs=0.002)
    assert BACK.dx + sum(BACK.eq4) == approx(-177665.628, abs=0.002)
    assert (THERE.s, BACK.s) == approx((193334.779, 193334.778), abs=0.002)
    assert THERE.alpha == approx(dms(23, 13, 38.920), abs=0.002 * SECOND)
    assert BACK.alpha == approx(dms(203, 13, 35.275), abs=0.0025 * SECOND)
    assert math.log10(THERE.s) == approx(5.28630999, abs=2e-8)


def test_ordinate_convergence_by_7_and_7a():
    assert THERE.eq7 * 3600 == printed(-3.646)
    assert seconds(THERE.eq7a) == printed([30.674, -34.320])
    assert seconds(BACK.eq7a) == printed([37.966, -34.320])


def test_the_plane_values_and_their_reductions_by_10_and_11():
    assert THERE.s0 == printed(193335.782)
    assert THERE.alpha0 == approx(dms(23, 13, 42.356), abs=0.00075 * SECOND)
    assert math.log10(THERE.s0) == approx(5.28631224, abs=1e-8)
    assert THERE.eq10 == printed(-1.004)
    assert THERE.eq11 * 1e7 == approx(-22.6, abs=0.05)
    assert THERE.v == approx(193335.782 / 193334.778, abs=5e-9)


def test_direction_by_18_and_20():
    assert seconds(THERE.eq18) == printed([-12.951, 1.633, 7.881])
    assert seconds(BACK.eq18) == printed([-16.030, 1.066, 7.881])
    for form in ("eq20", "eq20a"):
        assert seconds(getattr(THERE, form)) == printed([-3.897, 0.460])
        assert seconds(getattr(BACK, form)) == printed([-7.543, 0.460])


def test_the_series_gives_the_books_result():
    line = core.inverse(F, K, "series", BOOK_RADIUS)
    assert f"{line.s:.3f}" == "193334.778"
    assert core.format_angle(line.alpha) == "23°13′38.919″"
    assert core.format_angle(line.beta) == "203°13′35.273″"
    assert core.format_angle(line.ordinate_convergence) == "-0°00′03.646″"


@pytest.mark.parametrize("method", ["exact", "series"])
def test_a_kilometre_along_x_at_100_km_is_1000_123_m_on_the_map(method):
    point = core.System(core.Ellipsoid(BOOK_RADIUS), 49, 8).points(100_000, 0)
    assert 1000 * core.scale(point, 0, method) == approx(1000.123, abs=0.0005)
    assert core.scale(point, 90, method) == 1
