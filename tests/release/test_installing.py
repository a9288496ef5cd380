"""The zip, a clone and pip, each used from outside the checkout."""

import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest

import package
from support import ROOT
from throwaway import Profile


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(package.build(tmp_path_factory.mktemp("dist"))) as built:
        yield built


def copy_of_checkout(target):
    """What a clone would hold, were everything committed."""
    command = ["git", "-c", "safe.directory=*", "ls-files", "-co", "--exclude-standard", "-z"]
    for name in subprocess.check_output(command, cwd=ROOT, text=True).split("\0"):
        if (ROOT / name).is_file():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, target / name)
    return target


def test_the_zip_meets_the_repositorys_rules(archive):
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"soldner"}
    for required in ("__init__.py", "metadata.txt", "LICENSE", package.metadata()["icon"]):
        assert f"soldner/{required}" in names
    assert [name for name in names if re.search(r"\.pyc$|/\.|/tests/|\.(so|dll|exe)$", name)] == []
    metadata = package.metadata()
    for key in ("name", "description", "about", "version", "qgisMinimumVersion", "author"):
        assert metadata[key]
    assert set(package.FOR_THE_PUBLISHER) <= set(metadata)
    assert metadata["qgisMaximumVersion"] == "4.99"
    assert f'version = "{metadata["version"]}"' in (ROOT / "pyproject.toml").read_text("utf-8")


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_an_installation_does_the_main_job_in_german(way, archive, tmp_path):
    profile = Profile(tmp_path / "profile", link=False, language="de_DE")
    if way == "zip":
        archive.extractall(profile.plugins)
    else:
        copy_of_checkout(profile.plugins / "soldner")
    stations = profile.plugins / "soldner" / "resources" / "sample" / "baden-stations.vrt"
    given = [f"INPUT={stations}", "ID_FIELD=name", "OUTPUT=lines.csv"]
    done = profile.process("run", "soldner:inverse", "--", *given, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "Verfahren: streng" in done.stdout
    assert "Feldberg,Katzenbuckel,193334.777" in (tmp_path / "lines.csv").read_text("utf-8")


def test_pip_installs_a_core_that_needs_no_qgis(tmp_path):
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-index", "--no-deps"]
    source, site = copy_of_checkout(tmp_path / "source"), tmp_path / "site"
    subprocess.run([*pip, "--no-build-isolation", "--target", site, source], check=True)
    script = (
        "import sys; sys.modules.update(qgis=None, PyQt5=None, osgeo=None)\n"
        "from soldner import core\n"
        "baden = core.System(core.BESSEL, 49.4875, 8.46)\n"
        "ends = baden.points(-34075.071, -179239.479), baden.points(42176.169, -1575.546)\n"
        "print(f'{core.inverse(*ends).s:.3f}')"
    )
    environment = {**os.environ, "PYTHONPATH": str(site)}
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=environment)
    assert printed.strip() == b"193334.778"
    assert [path.name for path in (site / "soldner").iterdir()] == ["core"]


def test_without_pyproj_it_names_the_remedy(tmp_path):
    (tmp_path / "soldner").symlink_to(ROOT)
    script = (
        "import sys; sys.modules['pyproj'] = None\n"
        "import soldner; plugin = soldner.classFactory(None); plugin.initProcessing(); "
        "plugin.unload()"
    )
    printed = subprocess.check_output([sys.executable, "-B", "-c", script], cwd=tmp_path, text=True)
    assert "python3-pyproj" in printed
