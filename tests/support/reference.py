"""docs/reference.md, from the algorithms and functions themselves. `make reference` writes it."""

import os

from qgis.core import QgsApplication

from . import ROOT, application

PATH = ROOT / "docs" / "reference.md"
HEAD = """# Reference

`make reference` writes this page from the plugin itself. Ids, parameters, the numbers of choices,
fields and functions are permanent. [Conventions](conventions.md) defines the symbols.

New fields never overwrite existing ones: a name that is taken gets `_2`. A value that does not
exist is NULL. Points and extents may carry a CRS, as in `13.4,52.5 [EPSG:4326]`; without one, a
point is in the input's CRS and an extent in the result's.
"""
SHARED = ("SYSTEM", "ANGLE_UNIT", "LENGTH_UNIT", "HEIGHT", "METHOD", "RADIUS")


def parameter_row(parameter):
    kind = parameter.type()
    if kind == "enum":
        kind = "; ".join(f"{index} {text}" for index, text in enumerate(parameter.options()))
    default = parameter.defaultValue()
    optional = parameter.flags() & type(parameter).Flag.FlagOptional
    default = (
        f"`{default}`"
        if isinstance(default, (int, float, str))
        else "optional"
        if optional
        else "required"
    )
    meaning = f"{parameter.description()}. {parameter.help()}".strip()
    return f"| `{parameter.name()}` | {kind} | {default} | {meaning} |"


def parameter_table(parameters):
    return [
        "| Parameter | Type | Default | Meaning |",
        "|---|---|---|---|",
        *map(parameter_row, parameters),
    ]


def page():
    from soldner.ui.expressions import CRS_CASES, FUNCTIONS, signature
    from soldner.ui.processing.provider import ALGORITHMS
    from soldner.ui.results.quantities import QUANTITIES

    registry = QgsApplication.processingRegistry()
    inverse = registry.algorithmById("soldner:inverse")
    lines = [
        HEAD,
        "## Shared parameters\n",
        *parameter_table(map(inverse.parameterDefinition, SHARED)),
    ]
    for algorithm in (registry.algorithmById(f"soldner:{kind.NAME}") for kind in ALGORITHMS):
        parameters = algorithm.parameterDefinitions()
        common = [
            p
            for p in parameters
            if p.name() in SHARED and p.help() == inverse.parameterDefinition(p.name()).help()
        ]
        shared = ", ".join(f"`{p.name()}`" for p in common)
        lines += [
            f"\n## `{algorithm.id()}`: {algorithm.displayName()}\n",
            " ".join(algorithm.HELP),
            "",
        ]
        lines += parameter_table(p for p in parameters if p not in common)
        values = [f"`{value.name()}` ({value.description()})" for value in algorithm.values()]
        lines.append(
            "\n"
            + f"Shared: {shared}. " * bool(shared)
            + f"Values: {'; '.join(values)}. " * bool(values)
        )
        if algorithm.FIELDS:
            lines[-1] += f"Fields: {', '.join(f'`{name}`' for name in algorithm.FIELDS)}."
        lines[-1] = lines[-1].rstrip()
    lines += ["\n## Fields\n", "| Field | Alias | Meaning |", "|---|---|---|"]
    lines.append(
        "| `from_id`, `to_id` | From, To | The IDs of a line's ends, or of a residual's target. |"
    )
    lines.append(
        "| `src_id`, `other_id` | Feature, Neighbour | The IDs of the features that have a side. |"
    )
    lines += [f"| `{name}` | {q.label} | {q.meaning} |" for name, q in QUANTITIES.items()]
    lines += [
        "\n`err_dist` and `err_dir` are written only by the series method, and the fields in\n`_h` "
        "only with a `HEIGHT`.",
        "\n## Expression functions\n",
        "In metres and degrees, by the exact method. Geometries are in `crs`; by default in the",
        "layer's CRS, or without a layer in the system's. `system` defaults as `SYSTEM` does.",
        "NULL in gives NULL out.\n",
        "| Function | Result |",
        "|---|---|",
        *(f"| `{signature(name)}` | {d.summary} |" for name, d in FUNCTIONS.items()),
        *(f"\n{case}\n\n```\n{example}\n```" for case, example in CRS_CASES.items()),
    ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    application.start()
    PATH.write_text(page(), "utf-8")
    os._exit(0)
