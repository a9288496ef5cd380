"""`make package`: the zip for QGIS's plugin manager, in dist/ or in the folder given."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from throwaway import ROOT

FILES = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md")
FOLDERS = ("core", "ui", "resources", "docs")
SUFFIXES = (".py", ".svg", ".qm", ".csv", ".csvt", ".vrt", ".txt", ".gsi", ".model3", ".md", ".png")
FOR_THE_PUBLISHER = ("email", "homepage", "repository", "tracker")


def metadata() -> configparser.SectionProxy:
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"]


def build(folder: Path) -> Path:
    paths = [ROOT / name for name in FILES]
    paths += [p for name in FOLDERS for p in (ROOT / name).rglob("*") if p.suffix in SUFFIXES]
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"soldner-{metadata()['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in sorted(paths):
            # No dates and no owners, so that the same source gives the same bytes.
            entry = zipfile.ZipInfo(f"soldner/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
    if empty := [key for key in FOR_THE_PUBLISHER if not metadata()[key]]:
        print(f"Before uploading it, fill in metadata.txt: {', '.join(empty)}.")
