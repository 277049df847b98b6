"""What becomes of the parts of a drawing that leave the screen."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ..reporting.drawing import Arrow, Drawing, Item, Label, Marker, Polyline
from .camera import Camera

_GAP = np.full(3, np.nan)


def with_ties(drawing: Drawing, camera: Camera) -> Drawing:
    """Give markers the lines from their anchors, which end in arrows at the edge if the markers are off the screen."""
    tied = [item for item in drawing.items if isinstance(item, Marker) and item.anchor is not None]
    lines = np.reshape([(item.anchor, item.point, _GAP) for item in tied], (-1, 3, 3))
    shares = camera.shares_on_screen(lines[:, 0], lines[:, 1]).tolist()
    arrows: dict[Item, Item] = {}
    rows = defaultdict(list)
    for row, (item, share) in enumerate(zip(tied, shares, strict=True)):
        if 0 < share < 1:
            start, end, _ = lines[row]
            arrows[item] = Arrow(start, share * (end - start), item.label, dashed=True, role=item.role)
        else:
            rows[item.role].append(row)
    ties = [Polyline(lines[own].reshape(-1, 3), dashed=True, width=1.0, role=role) for role, own in rows.items()]
    return Drawing(*(arrows.get(item, item) for item in drawing.items), *ties)


def with_labels_in_sight(drawing: Drawing, camera: Camera) -> Drawing:
    """Move the label of an arrow whose tip is off the screen back along it, if its middle is on the screen."""
    arrows = [item for item in drawing.items if isinstance(item, Arrow) and item.label]
    tips, halves = np.reshape([(item.point, np.divide(item.vector, 2)) for item in arrows], (-1, 2, 3)).swapaxes(0, 1)
    moved: dict[Item, tuple[Item, ...]] = {
        item: (replace(item, label=""), Label(tip - (1 - share) * half, item.label, role=item.role))
        for item, tip, half, share in zip(
            arrows, tips, halves, camera.shares_on_screen(tips - halves, tips), strict=True
        )
        if 0 < share < 1
    }
    return Drawing(*(part for item in drawing.items for part in moved.get(item, (item,))))
