"""Pictures of the workbench. Run it with `./kinematics script --screen tools/pictures/workbench.py`."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import FreeCADGui

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.study import Step
from kinematics_wb.gui.player_panel import PlayerPanel
from kinematics_wb.gui.pose_section import PoseSection
from kinematics_wb.gui.study_section import StudySection
from kinematics_wb.gui.view_sections import AxesSection
from tools.pictures.studio import Studio

_GIF_FRAMES = 60


def jansen_leg(studio: Studio) -> None:
    studio.open_example("jansen-leg")
    studio.unfold_tree()
    panel = PlayerPanel.launch()
    player = panel.player
    studio.frame_motion(player.motion)
    player.seek(0.7 * player.motion.end_time)
    player.playing_changed.emit(True)
    studio.save("workbench.png")

    def frames() -> Iterator[Any]:
        for number in range(_GIF_FRAMES):
            player.seek(player.motion.end_time * number / _GIF_FRAMES)
            yield studio.grab(studio.view_widget())

    studio.save_animation("jansen.gif", frames(), seconds=player.motion.end_time)


def arm(studio: Studio) -> None:
    studio.open_example("six-axis-arm")
    FreeCADGui.activeView().viewIsometric()
    panel = PlayerPanel.launch()
    section = panel.section(PoseSection)
    section.show_pose("ready")
    section.set_joint("shoulder", section.joints["shoulder"].field.value() + math.radians(10))
    studio.frame_motion(panel.player.motion)
    studio.save("set-joints.png")

    panel.remove_section(section)
    panel.remove_section(panel.section(AxesSection))
    drives = (
        Ramp("waist", travel=math.radians(-100), profile="cycloidal"),
        Ramp("elbow", travel=math.radians(-40), profile="harmonic"),
    )
    panel.player.run(
        [Step(to_pose="pick", profile="quintic"), Step(drives=drives, duration=2), Step(to_pose="upright")]
    )
    panel.section(StudySection).list.setCurrentRow(1)
    panel.player.seek(2)
    studio.frame_motion(panel.player.motion)
    studio.save("study.png")


if __name__ == "__main__":
    studio = Studio()
    jansen_leg(studio)
    arm(studio)
