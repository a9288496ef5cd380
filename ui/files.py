"""Writing files so that a failure is noticed, and leaves nothing half-written."""

from __future__ import annotations

import contextlib
import os
import shutil
import uuid
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal

from .text import UserError, tr


def cannot_write(path: str | Path, cause: object) -> UserError:
    return UserError(
        tr(
            "Cannot write {path}: {cause}. Check that the folder exists and is writable, that "
            "the disk has room, and that no other program has the file open."
        ).format(path=path, cause=str(getattr(cause, "strerror", cause)).strip().rstrip("."))
    )


def check_room(path: str | Path) -> None:
    """Some drivers say nothing when their last buffer does not fit."""
    folder = Path(path).absolute().parent  # which GDAL's virtual files lack
    if folder.is_dir() and shutil.disk_usage(folder).free == 0:
        raise cannot_write(path, tr("the disk is full"))


@contextlib.contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """Collect what GDAL reports in this thread; QGIS passes little of it on."""
    failures: list[str] = []

    def handle(level: int, code: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(handle)
    try:
        yield failures
    finally:
        gdal.PopErrorHandler()


@contextlib.contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """A draft beside the file, which takes its place only if the block succeeds."""
    path = Path(path)
    draft = path.with_name(f".soldner-{uuid.uuid4().hex[:8]}{path.suffix}")
    try:
        if path.exists() and not path.is_file():
            raise cannot_write(path, tr("it is not a regular file"))
        draft.touch()
        yield draft
        os.replace(draft, path)
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
