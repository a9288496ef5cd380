"""`make run`: both main algorithms through qgis_process, printed as tables."""

from __future__ import annotations

import argparse
import csv
import itertools
import re
import sys
import tempfile
from pathlib import Path

from osgeo import ogr

from throwaway import ROOT, Profile

SHOWN = 70  # rows of a table
ALL_PAIRS_UP_TO = 12  # points

PAIRS = {
    "dist": "ground s (m)",
    "dir": "direction α",
    "dir_back": "back β",
    "ord_conv": "α′−α",
    "d_dist": "s−s₀ (m)",
}
POINTS = {
    "sold_y": "y (m)",
    "sold_x": "x (m)",
    "mer_conv": "meridian conv. γ",
    "ord_conv": "α′−α from origin",
    "v_ppm": "stretch (ppm)",
}


def run(profile: Profile, algorithm: str, **parameters: object) -> str:
    """Run an algorithm and pass on its log; stop with its message if it fails."""
    given = [f"{name}={value}" for name, value in parameters.items() if value]
    done = profile.process("run", f"soldner:{algorithm}", "--", *given)
    if done.returncode:
        sys.exit(f"soldner:{algorithm} failed:\n{done.stderr.split('ERROR:')[-1].strip()}")
    print(f"\nsoldner:{algorithm}")
    # A message may share its line with the dots of the progress bar.
    for line in re.findall("(?:System|Ellipsoid|Method|Pairs|Columns|WARNING):.*", done.stdout):
        print("  " + line.replace("\t", " "))
    return str(parameters["OUTPUT"])


def show(path: str, names: dict[str, str], values: dict[str, str]) -> None:
    with open(path, encoding="utf-8", newline="") as file:
        reader = csv.DictReader(file)
        rows = list(itertools.islice(reader, SHOWN))
        more = sum(1 for _ in reader)
        fields = list(reader.fieldnames or ())
    names = {name: heading for name, heading in names.items() if name in fields}
    # If the layer had a field of the same name, ours is the later one, with a suffix.
    ours = [[f for f in fields if re.fullmatch(rf"{name}(_\d+)?", f)][-1] for name in values]
    table = [[*names.values(), *values.values()]]
    table += [[row[name] for name in names] + [cell(row[name]) for name in ours] for row in rows]
    widths = [max(map(len, column)) for column in zip(*table)]
    table.insert(1, ["-" * width for width in widths])
    print()
    for line in table:
        cells = enumerate(zip(line, widths))
        print("  ".join(c.ljust(w) if i < len(names) else c.rjust(w) for i, (c, w) in cells))
    if more:
        print(f"... and {more} more rows")


def cell(text: str) -> str:
    try:
        return f"{round(float(text), 3) + 0.0:,.3f}".replace(",", " ")
    except ValueError:
        return text


def describe(path: str) -> tuple[int, str, bool]:
    """A layer's size, its first text field, and whether it has geometry."""
    ogr.DontUseExceptions()
    dataset = ogr.Open(path.split("|")[0])
    if dataset is None or not dataset.GetLayerCount():
        return 0, "", False
    layer = dataset.GetLayer(path.split("layername=")[1] if "layername=" in path else 0)
    texts = [field.name for field in layer.schema if field.type == ogr.OFTString]
    return layer.GetFeatureCount(), texts[0] if texts else "", layer.GetGeomType() != ogr.wkbNone


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for option in ("--input", "--system", "--id"):
        parser.add_argument(option, default="")
    arguments = parser.parse_args()
    layer = arguments.input or str(ROOT / "resources" / "sample" / "baden-stations.vrt")
    if not Path(layer.split("|")[0]).exists():
        sys.exit(f"There is no file {layer}. Give the path of a point layer as INPUT.")

    with tempfile.TemporaryDirectory() as folder:
        profile = Profile(Path(folder))
        count, name, has_geometry = describe(layer)
        if not has_geometry:
            if not arguments.system:
                sys.exit(f"{layer} is no point layer. For a coordinate list add SYSTEM=EPSG:...")
            listed = {"INPUT": layer, "SYSTEM": arguments.system}
            layer = run(profile, "importpoints", **listed, OUTPUT=f"{folder}/list.gpkg")
            count, name, _ = describe(layer)
        name = arguments.id or name
        shared = {"INPUT": layer, "SYSTEM": arguments.system, "ANGLE_UNIT": 2}

        points = run(profile, "convergence", **shared, OUTPUT=f"{folder}/points.csv")
        pairing = 0 if count <= ALL_PAIRS_UP_TO else 2
        show(points, {name: name}, POINTS)
        lines = run(
            profile, "inverse", **shared, ID_FIELD=name, PAIRING=pairing, OUTPUT=f"{folder}/l.csv"
        )
        if pairing:
            print("  Each point with its nearest neighbour.")
        show(lines, {"from_id": "from", "to_id": "to"}, PAIRS)
    print("\nDirections are on the ground, clockwise from grid north.")
    if not arguments.input:
        print("Jordan (1896, §48) has Feldberg to Katzenbuckel in the last row.")


if __name__ == "__main__":
    main()
