"""The dock's page for the overlay."""

from __future__ import annotations

import math
from dataclasses import replace
from html import escape

from qgis.core import QgsGradientColorRamp, QgsPointXY
from qgis.gui import QgisInterface, QgsDoubleSpinBox
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QCheckBox, QLabel, QSlider, QVBoxLayout, QWidget

from ...raster.field import BANDS, Shown
from ...text import number, tr
from ..connections import Connections
from ..overlay.keep import Keeper
from ..overlay.overlay import Overlay
from ..widgets import ask_for_file, button, combo, row, text_label


class OverlayPanel(QWidget):
    def __init__(self, iface: QgisInterface, overlay: Overlay, connections: Connections) -> None:
        super().__init__()
        self._iface, self._overlay = iface, overlay
        self._keepers: list[Keeper] = []
        change = overlay.set_options

        self._quantity = combo(
            (band.heading for band in BANDS.values()), tr("What the colours show")
        )
        self._quantity.currentIndexChanged.connect(lambda index: change(quantity=Shown(index)))
        self._slider = QSlider(Qt.Orientation.Horizontal)
        self._slider.setRange(0, 180)
        self._slider.setPageStep(15)
        self._slider.setTickInterval(45)
        self._slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self._spin = QgsDoubleSpinBox()
        self._spin.setRange(0, 180)
        self._spin.setDecimals(1)
        self._spin.setSuffix("°")
        self._spin.setShowClearButton(False)
        self._spin.setKeyboardTracking(False)
        for control in (self._slider, self._spin):
            control.setToolTip(
                tr("Clockwise from grid north. 0° is the worst; 90° has no stretch.")
            )
            control.setAccessibleName(tr("Grid direction α"))
            control.valueChanged.connect(lambda value: change(direction=float(value)))
        self._along = QCheckBox(tr("Along the current pair"))
        self._along.toggled.connect(lambda on: change(along_pair=on))
        self._lock = QCheckBox(tr("Lock the colours"))
        self._lock.setToolTip(tr("Keep this range, instead of stretching it to every view"))
        self._lock.toggled.connect(lambda on: change(locked=on))
        self._legend, self._note = QLabel(), text_label()
        self._keep = button(
            tr("Keep as GeoTIFF…"), tr("Save the view's values"), self._save, "mActionFileSave"
        )
        #: The value under the cursor. The dock shows it above its pages.
        self.readout = text_label()
        self.readout.setWordWrap(False)
        for name in ("quantity", "slider", "spin", "along", "lock", "legend", "note"):
            getattr(self, f"_{name}").setObjectName(f"soldnerOverlay{name.title()}")
        self.readout.setObjectName("soldnerCursor")

        layout = QVBoxLayout(self)
        layout.addWidget(self._quantity)
        layout.addWidget(text_label(tr("Grid direction α")))
        layout.addLayout(row(self._slider, self._spin))
        for widget in (self._along, self._legend, self._note, self._lock, self._keep):
            layout.addWidget(widget)
        layout.addStretch()
        connections.on(self._refresh, overlay.changed)
        connections.add(iface.mapCanvas().xyCoordinates, self._read)
        self._refresh()

    def release(self) -> None:
        for keeper in self._keepers:
            keeper.abandon()

    def _refresh(self) -> None:
        overlay, options, content = self._overlay, self._overlay.options, self._overlay.content
        controls = (self._quantity, self._slider, self._spin, self._along, self._lock)
        blockers = [QSignalBlocker(control) for control in controls]
        self._quantity.setCurrentIndex(options.quantity)
        self._slider.setValue(round(overlay.direction()))
        self._spin.setValue(overlay.direction())
        self._along.setChecked(options.along_pair)
        self._lock.setChecked(options.locked)
        for blocker in blockers:
            blocker.unblock()

        self._along.setEnabled(options.quantity.has_direction)
        for control in (self._slider, self._spin):
            control.setEnabled(options.quantity.has_direction and not options.along_pair)
        for control in (self._lock, self._keep):
            control.setEnabled(content is not None)
        self.readout.setVisible(content is not None)
        self.readout.setText(tr("Point at the map to read the value."))
        self._legend.setText(self._swatches() if content else "")
        note = tr("Press “Distortion” to lay it over the map.")
        if content and content.field.is_uniform:
            note = tr("Along y (90°) the grid is true to length: v is 1 everywhere.")
        elif content:
            note = f"{content.field.solver.scale_warning()} {content.frame.warning()}".strip()
        self._note.setText(note)
        self._note.setVisible(bool(note))

    def _swatches(self) -> str:
        """The layer's legend, which the user may have restyled, in the colours seen on the map."""
        layer, ground = self._overlay.layers()[0], self._iface.mapCanvas().canvasColor()
        seen = [
            (label, QgsGradientColorRamp(ground, colour).color(layer.opacity()))
            for label, colour in layer.renderer().legendSymbologyItems()[:12]
        ]
        rows = (
            f'<tr><td width="36" bgcolor="{colour.name()}"></td>'
            f'<td align="right">&nbsp;&nbsp;{escape(label)}</td></tr>'
            for label, colour in seen
        )
        return f'<table cellspacing="0">{"".join(rows)}</table>'

    def _read(self, point: QgsPointXY) -> None:
        content = self._overlay.content
        if content is None or not self.readout.isVisible():
            return
        field = content.field
        if field.shown.has_direction:
            content = content._replace(field=replace(field, shown=Shown.STRETCH))
        value = content.value(point)
        if math.isnan(value):
            text = tr("Here: outside the system's domain")
        elif field.shown.has_direction:
            text = tr("Here: {value} ppm = {value} mm per km").format(value=number(value, 3))
        else:
            decimals = 3 if field.shown is Shown.ANGULAR else 7
            text = tr("Here: {value}").format(value=number(value, decimals) + field.band.unit)
        self.readout.setText(text)

    def _save(self) -> None:
        path = ask_for_file(self, tr("Keep as GeoTIFF…"), "soldner.tif", "GeoTIFF (*.tif *.tiff)")
        if path and self._overlay.content:
            self._keepers = [keeper for keeper in self._keepers if keeper.is_running()]
            self._keepers.append(Keeper(self._iface, self._overlay.content, path))
