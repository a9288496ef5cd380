"""Networks whose observations come from GeographicLib."""

import numpy as np

from .layers import BADEN_CRS, layer
from .oracle import BADEN


def observe(places, rows, oracle=BADEN):
    """Rows (kind, station, target[, back]) as the columns of a table of true observations."""
    table = []
    for kind, station, target, *back in rows:
        line = oracle.line(places[station], places[target])
        value = line["dir" if kind in ("reading", "angle") else kind]
        if back:
            value -= oracle.line(places[station], places[back[0]])["dir"]
        if kind in ("reading", "angle"):
            value = (value - (kind == "reading") * 37.0 * sum(map(ord, station))) % 360
        table.append(
            {"station": station, "target": target, "back": "".join(back) or None, kind: value}
        )
    return table


def as_layer(table):
    names = dict.fromkeys(name for row in table for name, value in row.items() if value is not None)
    return layer([None] * len(table), "", "None", **{n: [r.get(n) for r in table] for n in names})


def job(places, given, table, definition=BADEN_CRS):
    points = layer([places[name] for name in given], definition, name=list(given))
    return {"INPUT": points, "ID_FIELD": "name", "OBSERVATIONS": as_layer(table)}


def lattice(side, seed=1):
    """y and x of side × side points, and the ends of the sights to their four neighbours."""
    across, up = np.divmod(np.arange(side * side), side)
    y, x = 400.0 * np.array([across, up]) + np.random.default_rng(seed).uniform(
        -90, 90, (2, side * side)
    )
    index = np.arange(side * side).reshape(side, side)
    a, b = np.append(index[1:], index[:, 1:]), np.append(index[:-1], index[:, :-1])
    return y + 80e3, x, np.append(a, b), np.append(b, a)
