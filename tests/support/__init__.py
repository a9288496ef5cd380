"""What the tests share. Importing it makes the checkout importable as ``soldner``."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "resources" / "sample"

# Inside the desktop, QGIS has already loaded the plugin from its profile.
if "soldner" not in sys.modules:
    SCRATCH = Path(tempfile.mkdtemp(prefix="soldner-tests-"))
    atexit.register(shutil.rmtree, SCRATCH, ignore_errors=True)
    (SCRATCH / "plugins").mkdir()
    (SCRATCH / "plugins" / "soldner").symlink_to(ROOT)
    sys.path.insert(0, str(SCRATCH / "plugins"))
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(SCRATCH / "config")
    os.environ["XDG_CONFIG_HOME"] = str(SCRATCH / "xdg")
    os.environ["XDG_RUNTIME_DIR"] = str(SCRATCH)
    os.environ["LC_ALL"] = "C.UTF-8"
