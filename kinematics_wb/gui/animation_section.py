"""Recording the 3D view, with all that is drawn on it, as a GIF or an MP4."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

import FreeCADGui
from PySide import QtWidgets

from ..messages import InputError, tr
from ..reporting.drawing import Role
from ..reporting.moments import is_cycle, last_time
from ..reporting.pictures import animation_times, save_animation
from .check_widgets import file_to_save
from .feedback import with_progress
from .fields import QuantityField, button, row
from .section import Section

if TYPE_CHECKING:
    from .player_panel import PlayerPanel


class AnimationSection(Section):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Export animation"), "Animation")
        self.seconds = QuantityField("s", 3.0, 0.2, 60.0, tr("How long the animation plays."))
        self.pixels = QtWidgets.QSpinBox(minimum=100, maximum=2000, value=720, singleStep=80, toolTip=tr("In pixels."))
        self.gif_button = button(
            tr("GIF…"), tr("Records the 3D view as it is now."), self.form.slot(partial(self._record, "gif"))
        )
        self.mp4_button = button(
            tr("MP4…"), tr("Needs the program ffmpeg."), self.form.slot(partial(self._record, "mp4"))
        )
        self.mp4_button.setEnabled(shutil.which("ffmpeg") is not None)
        self.form.rows.addRow(tr("Length"), self.seconds)
        self.form.rows.addRow(tr("Width"), self.pixels)
        self.form.rows.addRow(row(self.gif_button, self.mp4_button))

    def _record(self, suffix: str) -> None:
        self.player.pause()
        if not hasattr(FreeCADGui.activeView(), "saveImage"):
            raise InputError(tr("The active window is not a 3D view. Switch to one."))
        if path := file_to_save(tr("Export animation"), suffix):
            now = self.player.time
            try:
                with_progress(tr("Recording…"), lambda report: save_animation(self._pictures(report), path))
            finally:
                self.player.seek(now)
            self.form.say(tr("Saved {path}.", path=path), Role.GOOD)

    def _pictures(self, report: Callable[[float], None]) -> Iterator[Any]:
        from PIL import Image

        view, motion = FreeCADGui.activeView(), self.player.motion
        (width, height), wanted = view.getSize(), self.pixels.value()
        times = animation_times(last_time(motion), self.seconds.value(), is_cycle(motion))
        with TemporaryDirectory() as folder:
            for number, time in enumerate(times):
                report(number / len(times))
                self.player.seek(time)
                # At the view's own size, since labels and the legend are laid out for that.
                view.saveImage(str(Path(folder, "view.bmp")), width, height, "Current")
                with Image.open(Path(folder, "view.bmp")) as image:
                    yield image.convert("RGB").resize(
                        (wanted, round(wanted * height / width)), Image.Resampling.LANCZOS
                    )
