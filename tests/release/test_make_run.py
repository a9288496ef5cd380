"""The README's first command, through the real qgis_process."""

import subprocess

from support import ROOT


def make_run(*variables):
    command = ["make", "--no-print-directory", "run", *variables]
    return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")


def test_it_shows_the_books_result():
    done = make_run()
    assert done.returncode == 0, done.stderr
    assert "Feldberg Katzenbuckel 193 334.778 23°13′38.918″" in " ".join(done.stdout.split())


def test_it_takes_a_users_layer_and_says_what_a_layer_lacks(tmp_path):
    path = tmp_path / "my points.geojson"
    point = '{{"type": "Feature", "properties": {{"n": "{}"}}, "geometry": {}}}'.format
    features = [
        point(name, f'{{"type": "Point", "coordinates": [0, {lat}]}}')
        for name, lat in (("A", 0), ("B", 1))
    ]
    path.write_text(f'{{"type": "FeatureCollection", "features": [{",".join(features)}]}}')
    # The first degree of the WGS 84 meridian.
    assert "A B 110 574.389" in " ".join(
        make_run(f"INPUT={path}", "SYSTEM=ESRI:54028").stdout.split()
    )
    refused = make_run(f"INPUT={path}")
    assert refused.returncode != 0
    assert "name the Soldner system" in refused.stderr
    assert "Traceback" not in refused.stderr
