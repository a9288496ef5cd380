"""soldner:importpoints"""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsField,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ... import compat
from ...lists.decoding import decode
from ...lists.header import Columns
from ...lists.reader import CoordinateList, read_list
from ...results.features import joined, point_wkb
from ...results.styles import label_with
from ...text import UserError, number, tr
from .. import parameters as p
from ..algorithm import Algorithm
from ..job import Job
from ..output import Output
from ..source import CHUNK

MAX_MEGABYTES = 100
_ORDERS = (None, Columns(0, 1, 2), Columns(0, 2, 1))
_MARKS = ("", ".", ",")


class ImportPointsAlgorithm(Algorithm):
    NAME = "importpoints"
    TITLE = tr("Import coordinate list")
    GROUP = "lists"
    HELP = (
        tr("Makes points from a list of names and Soldner coordinates in a text file."),
        tr(
            "It finds the encoding, the separator and the number format, and passes over titles "
            "and empty rows. Names stay as typed. If something is ambiguous, or a row is bad, it "
            "stops and names the line."
        ),
        tr(
            "As in surveying, y (Rechtswert, East) is the easting and x (Hochwert, North) the "
            "northing. Lists from a GIS have it the other way round: choose “Name, y, x” for "
            "those. The values are the system's own, in its unit and axis directions."
        ),
    )

    def definitions(self) -> list[p.Definition]:
        orders = (tr("From the header"), tr("Name, y, x"), tr("Name, x, y"))
        marks = (tr("From the numbers"), tr("Point"), tr("Comma"))
        return [
            QgsProcessingParameterFile("INPUT", tr("Coordinate list")),
            p.system(),
            p.choice("COLUMNS", tr("Order of the columns"), orders),
            p.choice("DECIMAL_MARK", tr("Decimal mark"), marks),
            p.explained(
                p.advanced(QgsProcessingParameterString("ENCODING", tr("Encoding"), optional=True)),
                tr("Such as utf-8 or cp1250. If empty: found from the file."),
            ),
            p.output(tr("Points")),
        ]

    def work(self, job: Job) -> None:
        job.choose_system()
        grid, path = job.solver.grid, job.get("File", "INPUT")
        job.products.inputs.append((path, None))
        text, code_page = decode(_bytes_of(Path(path)), job.get("String", "ENCODING").strip())
        job.log.stage(0.0, 0.6)
        order, mark = _ORDERS[job.choice("COLUMNS")], _MARKS[job.choice("DECIMAL_MARK")]
        table = read_list(text, order, mark, job.log.progress)
        _report(job, table)
        if code_page:
            job.log.warn(
                tr(
                    "The file is not UTF-8, and was read as {name}. If “{word}” looks wrong, "
                    "name the encoding (ENCODING)."
                ).format(name=code_page, word=_first_foreign_word(text))
            )

        fields, columns = _attributes(job, table)
        first, second = grid.reorder(np.array(table.y), np.array(table.x))
        output = Output(
            job, joined([], fields), compat.WKB_POINT, grid.crs,
            style=lambda layer: label_with(layer, '"name"'),
        )  # fmt: skip
        job.log.stage(0.6, 1.0)
        for start in range(0, len(first), CHUNK):
            job.log.progress(start / len(first))
            part = slice(start, start + CHUNK)
            points = grid.points(first[part], second[part])
            job.watch.far_outside += int(np.sum(grid.far_outside(points) | np.isnan(points.y)))
            rows = map(list, zip(*(column[part] for column in columns)))
            output.add(point_wkb(first[part], second[part]), rows)
        job.log.say(tr("Points read: {count}").format(count=number(output.count)))


def _bytes_of(path: Path) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_MEGABYTES * 10**6 + 1)
    except OSError as error:
        raise UserError(
            tr("Cannot read {path}: {cause}. Check the path.").format(
                path=path, cause=error.strerror
            )
        ) from None
    if len(data) > MAX_MEGABYTES * 10**6:
        raise UserError(
            tr("The file is larger than {limit} MB. Split it.").format(limit=MAX_MEGABYTES)
        )
    return data


def _first_foreign_word(text: str) -> str:
    letter = re.search(r"[^\x00-\x7f]", text)
    at = letter.start() if letter else 0
    return (
        re.split(r"[\s;,]", text[max(at - 20, 0) : at])[-1]
        + re.split(r"[\s;,]", text[at : at + 20])[0]
    )


def _attributes(job: Job, table: CoordinateList) -> tuple[list[QgsField], list[list[Any]]]:
    """The names, which are running numbers if the list has none, and any further columns."""
    index = table.columns.name
    names = range(1, len(table.cells) + 1) if index is None else table.column(index)
    fields, columns = [QgsField("name", compat.TEXT)], [[str(name) or None for name in names]]
    for index in range(len(table.headings) or max(map(len, table.cells))):
        heading = " ".join(table.headings[index].split()) if table.headings else ""
        if index not in table.columns and (heading or any(table.column(index))):
            values = table.values(index, job.log.stop_if_cancelled)
            kind = type(next((value for value in values if value is not None), ""))
            types = {str: compat.TEXT, int: compat.INTEGER, float: compat.DOUBLE}
            fields.append(QgsField(heading or f"column_{index + 1}", types[kind]))
            columns.append(values)
    return fields, columns


def _report(job: Job, table: CoordinateList) -> None:
    def column(index: int | None) -> str:
        if index is None:
            return "–"
        return (
            f"{index + 1} (“{table.headings[index]}”)"
            if index < len(table.headings)
            else str(index + 1)
        )

    separator = {"\t": tr("tab"), " ": tr("spaces")}.get(table.separator, f"“{table.separator}”")
    job.log.say(
        tr(
            "Columns: name {name}, y (east-west) {y}, x (north-south) {x}. Separator: "
            "{separator}. Decimal mark: “{mark}”."
        ).format(
            **dict(zip(Columns._fields, map(column, table.columns))),
            separator=separator,
            mark=table.mark,
        )
    )
    if table.contradicted:
        job.log.warn(
            tr("The header has y and x the other way round. The order you chose was used.")
        )
    if table.passed_over:
        lines = ", ".join(map(str, sorted(table.passed_over)[:20])) + " …" * (
            len(table.passed_over) > 20
        )
        job.log.warn(tr("Lines that are no points were passed over: {lines}").format(lines=lines))
