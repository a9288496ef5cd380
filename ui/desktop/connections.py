"""Connections to QGIS's own signals, which would outlive the plugin if left."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from typing import Any


class Connections:
    def __init__(self) -> None:
        self._made: list[tuple[Any, Callable[..., object]]] = []

    def add(self, signal: Any, slot: Callable[..., object]) -> None:
        signal.connect(slot)
        self._made.append((signal, slot))

    def on(self, slot: Callable[[], object], *signals: Any) -> None:
        """Call the slot, without arguments, on each of the signals."""
        for signal in signals:
            self.add(signal, lambda *arguments: slot())

    def close(self) -> None:
        while self._made:
            signal, slot = self._made.pop()
            with contextlib.suppress(TypeError, RuntimeError):  # the sender went first
                signal.disconnect(slot)
