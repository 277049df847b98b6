"""A user at FreeCAD's main window: real pointer and key events, sent through the X server by xdotool.

GUI tests get a `User` as the fixture `user`; a picture script makes its own.
"""

from __future__ import annotations

import subprocess
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui, QtWidgets

_PATIENCE_SECONDS = 60.0
_DEEPEST_LAYOUT = 10


class User:
    """Clicks, types, waits and looks. Each action returns once the program has handled its events."""

    def __init__(self) -> None:
        self.window = FreeCADGui.getMainWindow()
        self._last_click = (0.0, QtCore.QPoint())
        # There is no window manager to do this.
        self.window.setGeometry(QtWidgets.QApplication.primaryScreen().geometry())
        self.window.activateWindow()
        self.wait(0.05)

    def wait(self, seconds: float = 0.02) -> None:
        """Let the program run for a while."""
        loop = QtCore.QEventLoop()
        QtCore.QTimer.singleShot(round(1000 * seconds), loop.quit)
        (getattr(loop, "exec", None) or loop.exec_)()
        QtWidgets.QApplication.processEvents()
        QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        _settle_layouts()

    def wait_until(self, condition: Callable[[], Any], what: str = "", seconds: float = _PATIENCE_SECONDS) -> Any:
        """Let the program run until `condition()` is true, and return its value."""
        deadline = time.monotonic() + seconds
        while not (value := condition()):
            if time.monotonic() > deadline:
                raise AssertionError(f"Waited {seconds:g} s in vain for {what or condition}.")
            self.wait()
        return value

    def find(self, name: str = "", kind: Any = QtWidgets.QWidget) -> Any:
        """Return the visible widget of a `kind` whose object name or text is `name`; without a name, the first."""

        def search() -> Any:
            windows = [window for window in QtWidgets.QApplication.topLevelWidgets() if window.isVisible()]
            widgets = (widget for window in windows for widget in window.findChildren(kind) if widget.isVisible())
            return next((widget for widget in widgets if not name or name in _names(widget)), None)

        return self.wait_until(search, f"a visible {kind.__name__} {name!r}", seconds=10)

    def click(self, widget: Any, at: Any = None, *, button: int = 1, times: int = 1, holding: str = "") -> None:
        """Click a widget, or the one that `find` gives for a name: in its middle, or `at` one of its QPoints."""
        widget = self.find(widget) if isinstance(widget, str) else widget
        assert widget.isEnabled(), f"{_names(widget)} is disabled."
        self._click_at(self._reach(widget, at), button, times, holding)

    def click_tool(self, command: str) -> None:
        """Click the toolbar button of a FreeCAD command, such as `Std_New`, once it is enabled."""

        def search() -> Any:
            FreeCADGui.Command.update()
            buttons = (button for button in self.window.findChildren(QtWidgets.QToolButton) if button.isVisible())
            return next((button for button in buttons if command in _names(button) and button.isEnabled()), None)

        self.click(self.wait_until(search, f"an enabled toolbar button {command}", seconds=10))

    def click_menu(self, *titles: str) -> None:
        """Click through the menu bar, by the entries' texts or command names: `click_menu("File", "Std_New")`."""
        menu = self.window.menuBar()
        for title in titles:
            action = next((action for action in menu.actions() if title in _names(action)), None)
            assert action is not None, f"The menu has no entry {title!r}."
            is_last = title == titles[-1]
            self.click(menu, menu.actionGeometry(action).center())
            if not is_last:
                previous = menu
                menu = self.wait_until(lambda: _popup_after(previous), f"the menu {title!r}", seconds=10)  # noqa: B023

    def click_point(self, point: Sequence[float], *, holding: str = "") -> None:
        """Click the 3D view where it shows the world's `point`; `holding` may be `ctrl`."""
        self._click_at(self.on_screen(point), 1, 1, holding)

    def click_item(self, view: Any, text: str, *, times: int = 1, holding: str = "") -> None:
        """Click the entry `text` of a list, table or tree."""
        model = view.model()
        found = model.match(model.index(0, 0), QtCore.Qt.DisplayRole, text, 1, QtCore.Qt.MatchRecursive)
        assert found, f"There is no entry {text!r}."
        view.scrollTo(found[0])
        self.click(view.viewport(), view.visualRect(found[0]).center(), times=times, holding=holding)

    def choose(self, box: Any, text: str) -> None:
        """Open a combo box and choose the entry `text`."""
        box = self.find(box, QtWidgets.QComboBox) if isinstance(box, str) else box
        index = box.findText(text)
        assert index >= 0, f"There is no choice {text!r} in {[box.itemText(n) for n in range(box.count())]}."
        self.click(box)
        self.wait_until(box.view().isVisible, "the list of choices", seconds=10)
        self.press("Home", *["Down"] * index, "Return")

    def drag(self, start: Any, end: Any, steps: int = 5) -> None:
        """Drag between two QPoints of the screen, from `on_screen` or a widget's `mapToGlobal`."""
        self._send("mousemove", start.x(), start.y())
        self._send("mousedown", 1)
        for step in range(1, steps + 1):
            place = start + (end - start) * (step / steps)
            self._send("mousemove", place.x(), place.y())
        self._send("mouseup", 1)

    def type(self, field: Any, text: str, then: str = "Tab") -> None:
        """Replace the text of a field, and press the key `then`."""
        self.click(field)
        self.press("ctrl+a")
        self._send("type", "--delay", 1, "--", text)
        if then:
            self.press(then)

    def press(self, *keys: str) -> None:
        """Press keys by their X names: `Return`, `Escape`, `ctrl+z`."""
        self._send("key", "--delay", 1, *keys)

    def when_dialog_opens(self, act: Callable[[Any], None]) -> None:
        """Arrange for `act(dialog)` on the next modal dialog. Call this before the click that opens and waits on it."""

        def look() -> None:
            if (dialog := QtWidgets.QApplication.activeModalWidget()) is None:
                QtCore.QTimer.singleShot(20, look)
                return
            try:
                dialog.activateWindow()
                self.wait()
                act(dialog)
            except BaseException:
                dialog.close()
                raise
            finally:
                self.window.activateWindow()

        look()

    def on_screen(self, point: Sequence[float]) -> Any:
        """Return the QPoint of the screen at which the active 3D view shows the world's `point`."""
        self.wait()
        view = FreeCADGui.ActiveDocument.ActiveView
        area = self.window.findChild(QtWidgets.QMdiArea).activeSubWindow().widget()
        x, y = view.getPointOnViewport(FreeCAD.Vector(*map(float, point)))
        width, height = view.getSize()
        shrink = min(1, width / height)  # which Coin applies to an upright view, and FreeCAD forgets here
        x, y = width / 2 + shrink * (x - width / 2), height / 2 + shrink * (y - height / 2)
        scale = area.devicePixelRatioF()
        place = QtCore.QPoint(round(x / scale), area.height() - 1 - round(y / scale))
        assert area.rect().contains(place), f"{point} is outside the 3D view."
        return area.mapToGlobal(place)

    def screenshot(self, path: str | Path | None = None, widget: Any = None) -> Any:
        """Return a QImage of the screen, or of a widget's part of it, and save it at `path`, if one is given."""
        FreeCADGui.updateGui()
        self.wait(0.2)
        image = QtWidgets.QApplication.primaryScreen().grabWindow(0).toImage()
        if widget is not None:
            image = image.copy(QtCore.QRect(widget.mapToGlobal(QtCore.QPoint()), widget.size()))
        if path is not None:
            Path(path).parent.mkdir(parents=True, exist_ok=True)
            assert image.save(str(path)), f"{path} cannot be written."
        return image

    def _reach(self, widget: Any, at: Any) -> Any:
        """Scroll to a widget, and return the place on the screen at which to click it."""
        self.wait()
        parent = widget
        while (parent := parent.parentWidget()) is not None:
            if isinstance(parent, QtWidgets.QScrollArea):
                parent.ensureWidgetVisible(widget)
        _settle_layouts()
        if at is None:
            is_tick = isinstance(widget, QtWidgets.QCheckBox | QtWidgets.QRadioButton)
            at = QtCore.QPoint(8, widget.height() // 2) if is_tick else widget.rect().center()
        assert widget.visibleRegion().contains(at), f"{_names(widget)} is hidden at {at}."
        return widget.mapToGlobal(at)

    def _click_at(self, place: Any, button: int, times: int, holding: str) -> None:
        last_time, last_place = self._last_click
        if (place - last_place).manhattanLength() < 20:  # two clicks are not to become a double click
            self.wait(max(0.0, last_time + QtWidgets.QApplication.doubleClickInterval() / 1000 - time.monotonic()))
        self._send("mousemove", place.x(), place.y())
        click = ["click", "--repeat", times, "--delay", 1, button]
        self._send(*(["keydown", holding, *click, "keyup", holding] if holding else click))
        self._last_click = (time.monotonic(), place)

    def _send(self, *words: object) -> None:
        subprocess.run(["xdotool", *map(str, words)], check=True)
        QtGui.QCursor.pos()  # a round trip to the X server, whose answer comes after the events
        self.wait()


def _settle_layouts() -> None:
    for _ in range(_DEEPEST_LAYOUT):  # each round reaches one more level
        QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.LayoutRequest)


def _names(item: Any) -> list[str]:
    """Return what a widget or an action may be called: its object name, its text and its command."""
    names = [item.objectName()]
    if isinstance(item, QtWidgets.QToolButton) and item.defaultAction() is not None:
        names += _names(item.defaultAction())
    if callable(getattr(item, "text", None)) and not isinstance(item, QtWidgets.QLineEdit):
        names.append(item.text().replace("&", ""))
    return names


def _popup_after(menu: Any) -> Any:
    popup = QtWidgets.QApplication.activePopupWidget()
    return None if popup is menu else popup
