"""`make desktop` and `make screenshots`: QGIS in a throwaway profile."""

from __future__ import annotations

import os
import sys
import tempfile
from pathlib import Path

from throwaway import ROOT, Profile

OPEN_SAMPLE = """
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.utils import iface
QTimer.singleShot(0, iface.mainWindow().findChild(QObject, "soldnerOpenSample").trigger)
"""

TAKE_SCREENSHOTS = f"""
import sys
sys.path.insert(0, {str(ROOT / "tests")!r})
from support import desktop, screenshots
desktop.run_and_leave(screenshots.take)
"""


def main(screenshots: bool) -> int:
    if not (screenshots or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        sys.exit("There is no display for QGIS to open on. `make run` needs none.")
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder) / "script.py"
        script.write_text(TAKE_SCREENSHOTS if screenshots else OPEN_SAMPLE)
        return Profile(Path(folder)).desktop(script, "1366x768" if screenshots else "")


if __name__ == "__main__":
    sys.exit(main("screenshots" in sys.argv))
