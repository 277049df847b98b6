"""Our page in FreeCAD's preferences."""

from __future__ import annotations

from typing import Any

from PySide import QtWidgets

from ..messages import tr
from .preferences import preference, set_preference, settings


class PreferencesPage:
    def __init__(self, parent: Any = None) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(tr("General"))
        rows = QtWidgets.QFormLayout(self.form)
        self.fields = {}
        for name, setting in settings().items():
            if isinstance(setting.default, bool):
                field = QtWidgets.QCheckBox(setting.text)
                rows.addRow(field)
            else:
                field = QtWidgets.QSpinBox(minimum=setting.minimum, maximum=setting.maximum)
                rows.addRow(setting.text, field)
            field.setObjectName(f"Kinematics{name}")
            self.fields[name] = field

    def loadSettings(self) -> None:
        for name, field in self.fields.items():
            (field.setChecked if isinstance(field, QtWidgets.QCheckBox) else field.setValue)(preference(name))

    def saveSettings(self) -> None:
        for name, field in self.fields.items():
            set_preference(name, field.isChecked() if isinstance(field, QtWidgets.QCheckBox) else field.value())
