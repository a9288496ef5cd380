"""Start the real QGIS under Xvfb, and run each inside_*.py within it."""

from pathlib import Path

import pytest

from support import ROOT
from throwaway import Profile

SCRIPT = """
import sys
sys.path.insert(0, {tests!r})
import pytest
from support.desktop import run_and_leave
run_and_leave(lambda: pytest.main(["-q", "--tb=short", "--capture=sys", {path!r}]))
"""


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).parent.glob("inside_*.py")), ids=lambda p: p.stem
)
def test_inside_the_desktop(path, tmp_path, capfd):
    script = tmp_path / "script.py"
    script.write_text(SCRIPT.format(tests=str(ROOT / "tests"), path=str(path)))
    profile = Profile(tmp_path, language="de" if "german" in path.name else "en")
    status = profile.desktop(script, "1366x768", QT_SCALE_FACTOR=str(1 + ("large" in path.name)))
    output = capfd.readouterr()
    print(output.out, output.err)
    assert status == 0
    assert " passed" in output.out
    assert "Traceback" not in output.err
