"""A QGIS profile that has only Soldner in it, for the make targets and the tests."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# With nobody at the screen, QGIS's dialog for Python errors would wait for ever.
_NO_ERROR_DIALOG = """
def _leave(kind, error, trace, *more, **options):
    import os, sys, traceback
    traceback.print_exception(kind, error, trace, file=sys.__stderr__)
    os._exit(70)
import qgis.utils
qgis.utils.showException = _leave
"""


class Profile:
    """A profile under ``folder``. The plugin is this checkout, unless ``link`` is false."""

    def __init__(self, folder: Path, link: bool = True, language: str = "en") -> None:
        self.folder = folder
        home = folder / "profiles" / "default"
        self.plugins = home / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        folder.chmod(0o700)  # as Qt wants its runtime folder
        if link:
            (self.plugins / "soldner").symlink_to(ROOT)
        (home / "QGIS").mkdir()
        for major in (3, 4):
            (home / "QGIS" / f"QGIS{major}.ini").write_text(
                "[PythonPlugins]\nsoldner=true\nprocessing=true\n"
                f"[locale]\noverrideFlag=true\nuserLocale={language}\nglobalLocale={language}\n"
                # A throwaway profile has no use for news or updates.
                "[qgis]\ncheckVersion=false\n"
                "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
                "[app]\nprojections\\promptWhenMultipleTransformsExist=false\n"
                "news-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
                "plugin-manager\\automatically-check-for-updates=false\n"
                "[plugin-manager]\nautomatically-check-for-updates=false\n"
            )

    def environment(self) -> dict[str, str]:
        # QGIS embeds the system's Python, and finds its library through the first one on PATH.
        environment = {**os.environ, "PATH": "/usr/bin:" + os.environ.get("PATH", "")}
        environment.pop("QT_QPA_PLATFORM", None)
        environment.setdefault("XDG_RUNTIME_DIR", str(self.folder))
        return {**environment, "QGIS_CUSTOM_CONFIG_PATH": str(self.folder)}

    def process(self, *arguments: str, cwd: Path | None = None) -> subprocess.CompletedProcess[str]:
        """Run qgis_process."""
        # Debian 12's wrapper passes an option that the program does not know.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run(
            [program, *arguments],
            env={**self.environment(), "QT_QPA_PLATFORM": "offscreen", "LC_ALL": "C.UTF-8"},
            cwd=cwd,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )

    def desktop(self, script: Path, screen: str = "", **variables: str) -> int:
        """Start QGIS with a script; with a ``screen`` such as 1366x768, under Xvfb."""
        program = shutil.which("qgis.bin") or "qgis"
        command = [program, "--nologo", "--noversioncheck", "--profiles-path", str(self.folder)]
        if screen:
            xvfb = ["xvfb-run", "-a", "-s", f"-screen 0 {screen}x24"]
            command = [*xvfb, "timeout", "200", *command]
            startup = self.folder / "startup.py"
            startup.write_text(_NO_ERROR_DIALOG)
            variables["PYQGIS_STARTUP"] = str(startup)
        environment = {**self.environment(), **variables}
        return subprocess.run([*command, "--code", str(script)], env=environment).returncode
