"""Soldner coordinates by GeographicLib's Python package. Shares no code with the plugin."""

import math
import subprocess
from types import SimpleNamespace

from geographiclib.geodesic import Geodesic

MM = 1e-3
SECOND = 1 / 3600


def dms(degrees, minutes, seconds):
    return degrees + minutes / 60 + seconds / 3600


def sexagesimal(degrees, decimals=3):
    minutes, seconds = divmod(round(degrees * 3600, decimals), 60)
    width = 2 + decimals + bool(decimals)
    return f"{minutes // 60:.0f}°{minutes % 60:02.0f}′{seconds:0{width}.{decimals}f}″"


def apart(a, b):
    """The angle between two directions."""
    return abs(math.remainder(a - b, 360))


class Oracle:
    def __init__(self, a, f, lat0, lon0):
        self.a, self.f, self.lat0, self.lon0 = a, f, lat0, lon0
        self.geodesic = Geodesic(a, f)

    def point(self, y, x):
        foot = self.geodesic.Direct(self.lat0, self.lon0, 0, x)
        end = self.geodesic.Direct(foot["lat2"], foot["lon2"], 90, y, Geodesic.ALL)
        return SimpleNamespace(
            y=y, x=x, lat=end["lat2"], lon=end["lon2"], gamma=end["azi2"] - 90, v=1 / end["M12"]
        )

    def locate(self, places):
        """Points from (latitude, longitude), by GeographicLib's GeodesicProj."""
        command = ["GeodesicProj", "-c", f"{self.lat0:.14f}", f"{self.lon0:.14f}", "-p", "9"]
        command += ["-e", f"{self.a:.9f}", f"{self.f:.18f}"]
        text = "".join(f"{lat:.14f} {lon:.14f}\n" for lat, lon in places)
        lines = subprocess.run(command, input=text, capture_output=True, text=True, check=True)
        return [self.point(*map(float, line.split()[:2])) for line in lines.stdout.splitlines()]

    def scale(self, y, x, alpha):
        alpha = math.radians(alpha)
        return math.hypot(math.sin(alpha), math.cos(alpha) * self.point(y, x).v)

    def line(self, start, end):
        """Keyed like the fields of soldner:inverse. The ends are (y, x)."""
        p, q = self.point(*start), self.point(*end)
        found = self.geodesic.Inverse(p.lat, p.lon, q.lat, q.lon)
        alpha, alpha2 = found["azi1"] - p.gamma, found["azi2"] - q.gamma
        s0 = math.dist(start, end)
        alpha0 = math.degrees(math.atan2(q.y - p.y, q.x - p.x))
        return {
            "dist": found["s12"],
            "dir": alpha % 360,
            "dir_back": (alpha2 + 180) % 360,
            "ord_conv": math.remainder(alpha2 - alpha, 360),
            "dist0": s0,
            "dir0": alpha0 % 360,
            "d_dist": found["s12"] - s0,
            "d_dir": math.remainder(alpha - alpha0, 360),
            "azimuth": found["azi1"] % 360,
            "azi_back": (found["azi2"] + 180) % 360,
            "v": s0 / found["s12"],
        }

    def polygon(self, vertices):
        """The perimeter and the area of the ring through (y, x) vertices."""
        polygon = self.geodesic.Polygon()
        for vertex in vertices:
            point = self.point(*vertex)
            polygon.AddPoint(point.lat, point.lon)
        _, perimeter, area = polygon.Compute()
        return perimeter, abs(area)


def assert_line(found, expected):
    """Within the promised 0.1 mm, 0.001″ and 1e-9, for each field that was expected."""
    for name, value in expected.items():
        if name == "v":
            assert abs(found[name] - value) <= 1e-9, name
        elif "dist" in name:
            assert abs(found[name] - value) <= 0.1 * MM, name
        else:
            assert apart(found[name], value) <= 0.001 * SECOND, name


BESSEL = (6377397.155, 1 / 299.1528128)
BADEN = Oracle(*BESSEL, dms(49, 29, 15), dms(8, 27, 38))
BERLIN = Oracle(*BESSEL, dms(52, 25, 7.1338), dms(13, 37, 37.9332))
BOOK_RADIUS = 6380357.30
FELDBERG = (-34075.071, -179239.479)
KATZENBUCKEL = (42176.169, -1575.546)
