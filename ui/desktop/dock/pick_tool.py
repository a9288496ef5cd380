"""The map tool that picks pairs."""

from __future__ import annotations

from ...results.quantities import Kind
from ...text import tr
from ..pairs import Pair, Station, points_of
from ..state import State
from .snapping_tool import SnappingTool


class PickTool(SnappingTool):
    """Waits for a start while ``start`` is None, and else for an end."""

    def __init__(self, state: State) -> None:
        super().__init__(state.iface)
        self._state = state

    def take(self, station: Station) -> None:
        state, start = self._state, self.start
        if start is None:
            station = state.named(station)
            state.check(station)
            self.start = station
        elif station.place != start.place:  # the second half of a double click is no pair
            state.add(start, station)
            following = {"pairs": None, "station": start, "chain": state.pairs[-1].end}
            self.start = following[state.preferences.pick_mode]

    def words(self, station: Station) -> list[str]:
        solver, units, start = self._state.solver, self._state.units, self.start
        if start is None:
            return [station.name or tr("Click the start")]
        if station.place == start.place or solver is None:
            return [tr("From {name}: click the end").format(name=start.name)]
        points = points_of(Pair(start, station), solver.grid)
        line = solver.inverse(points[0], points[1])
        return [
            f"{start.name} → {station.name}".strip(),
            f"s = {units.show(Kind.LENGTH, line.s)}",
            f"α = {units.show(Kind.DIRECTION, line.alpha)}",
        ]
