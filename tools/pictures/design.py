"""Pictures of designing with dyads. Run it with `./kinematics script --screen tools/pictures/design.py`."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from kinematics_wb.document.poses import find_poses, set_members
from kinematics_wb.gui.design_panel import DesignPanel, open_tutorial
from kinematics_wb.gui.panel import Panel
from kinematics_wb.gui.poses_panel import PosesPanel
from tools.pictures.studio import Studio


def frame(studio: Studio) -> None:
    studio.user.wait(0.8)
    camera = FreeCADGui.activeView().getCameraNode()
    camera.position.setValue(-130, 130, 2000)
    camera.height.setValue(1750)


def carrier(studio: Studio) -> None:
    open_tutorial()
    poses = find_poses(FreeCAD.ActiveDocument)
    PosesPanel.launch(poses).list.setCurrentRow(4)
    frame(studio)
    studio.save("design-poses.png")

    panel: Any = DesignPanel.launch(poses)
    panel.moving.setChecked(False)
    panel.tabs.setCurrentWidget(panel.demands)
    studio.save("design-none.png")

    with panel.edit(""):
        set_members(poses, [poses.Members[index] for index in (0, 1, 3, 4)])
    panel.tabs.setCurrentWidget(panel.linkages)
    studio.save("design-curves.png")

    panel.insert()
    player = Panel.current.player  # type: ignore[union-attr]
    player.pause()
    player.seek(0.68 * player.motion.end_time)
    FreeCADGui.activeView().setCameraOrientation(FreeCAD.Rotation(0, -22, -18).Q)
    FreeCADGui.activeView().fitAll()
    studio.user.wait(0.8)
    studio.save("design-inserted.png")


carrier(Studio())
