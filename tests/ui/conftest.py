import sys

import pytest
from qgis.core import QgsProject

from support import application

application.start()


@pytest.fixture(autouse=True)
def project(monkeypatch):
    """An empty project, and no exception swallowed by a Qt slot."""
    swallowed = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: swallowed.append(error))
    yield QgsProject.instance()
    QgsProject.instance().clear()
    if swallowed:
        raise swallowed[0]
