"""Finding a FreeCAD, setting one up, and calling into it."""

import io
import os
import threading
from pathlib import Path

import pytest

from kinematics_wb.cli.hosts import apt, bootstrap, finding
from kinematics_wb.cli.hosts.calling import call_in_host
from kinematics_wb.cli.hosts.host import HostError
from tools.clean_host import host_names, named_host


def program(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return str(path)


@pytest.fixture
def bare_machine(tmp_path, monkeypatch):
    """A machine with nothing on its PATH, no apt and an empty home."""
    for key in ("HOME", "XDG_CACHE_HOME", "PROGRAMFILES"):
        monkeypatch.setenv(key, str(tmp_path))
    monkeypatch.setenv("PATH", str(tmp_path / "on-path"))
    monkeypatch.delenv("KINEMATICS_FREECAD", raising=False)
    monkeypatch.setattr(finding, "_APPIMAGE_FOLDERS", ("~/Downloads",))
    return tmp_path


@pytest.mark.parametrize(
    "place",
    [
        "on-path/freecadcmd",
        "on-path/FreeCAD",
        "on-path/flatpak",
        "Downloads/FreeCAD_1.1.0-conda-Linux-x86_64-py311.AppImage",
        "Applications/FreeCAD.app/Contents/Resources/bin/freecadcmd",
        "FreeCAD 1.1/bin/freecadcmd.exe",
    ],
)
def test_an_installed_freecad_is_found_and_one_that_is_too_old_is_passed_over(place, bare_machine):
    program(bare_machine / "on-path/FreeCADCmd", "echo FreeCAD 0.20.2 Revision: 29177")
    installed = program(bare_machine / place, "echo FreeCAD 1.1.0 Revision: 1")
    assert finding.find_host().console[0] in (installed, "flatpak" if "flatpak" in place else None)


def test_a_version_picks_among_installed_freecads(bare_machine, monkeypatch):
    paths = {
        v: program(bare_machine / f"Downloads/FreeCAD_{v}.AppImage", f"echo FreeCAD {v}.2") for v in ("1.0", "1.1")
    }
    for version, path in paths.items():
        monkeypatch.setenv("KINEMATICS_FREECAD", version)
        assert finding.find_host().console == (path, "--console")


@pytest.mark.parametrize(("choice", "message"), [("", "Install it from freecad.org"), ("1.5", "which is no program")])
def test_without_a_freecad_the_user_is_told_where_to_get_one(choice, message, bare_machine, monkeypatch):
    monkeypatch.setenv("KINEMATICS_FREECAD", choice)
    with pytest.raises(HostError, match=message):
        finding.find_host()


@pytest.mark.parametrize(
    ("listing", "mirror"),
    [
        (
            "http://a.test/db/ bookworm\nhttp://b.test/os/ bookworm\nhttp://b.test/os/ bookworm-updates",
            "http://b.test/os/",
        ),
        ("http://a.test/security/ bookworm-security\nhttp://b.test/debian/ stable", "http://b.test/debian/"),
        ("http://a.test/node/ nodistro\nfile:/flat/", None),
    ],
)
def test_debians_mirror_is_told_from_other_publishers(listing, mirror):
    assert apt.mirror_among(listing, "bookworm") == mirror


@pytest.fixture
def builder(tmp_path, monkeypatch):
    """Put a shell command, with the folder to fill as $1, in the place of the minutes of mmdebstrap."""

    def use(command):
        monkeypatch.setattr(bootstrap, "_install_tools", lambda: None)
        monkeypatch.setattr(bootstrap, "_GIGABYTES_NEEDED", 0)
        monkeypatch.setattr(bootstrap, "_command", lambda release, folder: ["sh", "-c", command, "sh", str(folder)])

    return use


def test_a_set_up_that_broke_off_leaves_no_root_and_the_next_starts_clean(builder, tmp_path, capsys):
    root = tmp_path / "freecad-1.0"
    builder('touch "$1/half"; kill -9 $$')
    with pytest.raises(HostError, match=r"failed; .*freecad-1\.0\.log says why"):
        bootstrap.build_root(root, "trixie", "1.0")
    assert not root.exists()
    builder('touch "$1/whole"')
    bootstrap.build_root(root, "trixie", "1.0")
    assert [path.name for path in root.iterdir()] == ["whole"]
    assert "was interrupted" in capsys.readouterr().err


def test_two_runs_at_once_set_up_one_root_with_progress(builder, tmp_path, monkeypatch, capsys):
    builder('echo I: unpacking >&2; echo >>"$1/../builds"; sleep 0.5')
    monkeypatch.setattr(bootstrap, "_PROGRESS_SECONDS", 0.05)
    runs = [threading.Thread(target=bootstrap.build_root, args=(tmp_path / "root", "trixie", "1.0")) for _ in range(2)]
    for step in (threading.Thread.start, threading.Thread.join):
        for run in runs:
            step(run)
    assert (tmp_path / "builds").read_text() == "\n"
    assert " s: unpacking" in capsys.readouterr().err


def test_a_call_passes_arguments_printing_and_the_working_folder(tmp_path, monkeypatch):
    host, printed = named_host(host_names()[0]), io.StringIO()
    monkeypatch.chdir(tmp_path)
    code = "print('año') or __import__('os').getcwd()"
    assert Path(call_in_host(host, "builtins:eval", [code], streams=(printed, printed))).samefile(tmp_path)
    assert printed.getvalue() == "año\n"


def test_a_crash_of_freecad_is_reported():
    with pytest.raises(HostError, match="stopped before it had finished"):
        call_in_host(named_host(host_names()[0]), "os:_exit", [os.EX_SOFTWARE])
