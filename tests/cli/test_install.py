"""Each way to install does the main job: from git, from a zip, and as a wheel."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy
import pytest

from kinematics_wb.cli.hosts.calling import VIRTUAL_SCREEN
from tools.clean_host import CHECKOUT, host_names, named_host
from tools.environments import program_in

AWKWARD = "mis máquinas ñ"


def run(*command, check=True, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=280, check=False, **options)
    assert done.returncode == 0 or not check, done.stdout + done.stderr
    return done


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository with the checkout as it is now."""
    folder = tmp_path_factory.mktemp("repository")
    shutil.copytree(CHECKOUT, folder, ignore=shutil.ignore_patterns(".*_cache", ".git", ".venv"), dirs_exist_ok=True)
    for words in (["init"], ["add", "."], ["commit", "--message=Release", "--no-gpg-sign"]):
        run("git", "-c", "user.name=Test", "-c", "user.email=test@example.test", *words, cwd=folder)
    return folder


def clone(repository, mod):
    """Install as the Addon Manager does with a git URL."""
    run("git", "clone", "--recurse-submodules", repository.as_uri(), mod / "Kinematics")
    return mod / "Kinematics"


def unzip(repository, mod):
    """Install a forge's zip, whose folder has the branch in its name."""
    run("git", "archive", "--prefix=Kinematics-main/", f"--output={mod.parent}/add-on.zip", "HEAD", cwd=repository)
    shutil.unpack_archive(mod.parent / "add-on.zip", mod)
    return mod / "Kinematics-main"


@pytest.mark.parametrize(("install", "host_name"), [(clone, host_names()[0]), (unzip, host_names()[-1])])
def test_the_add_on_plays_from_a_read_only_folder_for_a_user_who_is_not_root(install, host_name, repository, tmp_path):
    profile = tmp_path / AWKWARD
    (profile / "Mod").mkdir(parents=True)
    add_on = install(repository, profile / "Mod")
    host = replace(named_host(host_name), profile=profile)
    sandbox = host.sandbox or ("bwrap", "--dev-bind", "/", "/")
    as_guest = ("--ro-bind", add_on, add_on, "--unshare-user", "--uid", "1000", "--cap-drop", "ALL")
    script = shutil.copy(Path(__file__).with_name("main_job.py"), tmp_path)
    run(*sandbox, *as_guest, *VIRTUAL_SCREEN, *host.window, script, env=host.environment(), cwd=profile)
    expected = {
        "folder": add_on.name,
        "package": "Kinematics",
        "is_writable": False,
        "is_root": False,
        "has_moved": True,
    }
    assert json.loads((profile / "result.json").read_text()) == expected
    assert zipfile.is_zipfile(profile / "played.FCStd")


@pytest.fixture(scope="module")
def wheel(repository):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", cwd=repository)
    return next(repository.glob("dist/*.whl"))


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    """The `kinematics` of a new virtual environment that has the wheel and numpy, but no scipy."""
    folder = tmp_path_factory.mktemp("environment") / AWKWARD
    run(sys.executable, "-m", "venv", "--without-pip", folder)
    python = program_in(folder, "python")
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", "--no-index", "--no-compile", wheel)
    for path in Path(numpy.__file__).parents[1].glob("numpy*"):
        Path(sysconfig.get_path("purelib", "venv", {"base": folder}), path.name).symlink_to(path)
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    return lambda *words: run(program_in(folder, "kinematics"), *words, cwd=folder, env=environment, check=False)


def test_the_wheel_has_all_that_is_not_code(wheel):
    names = set(zipfile.ZipFile(wheel).namelist())
    patterns = ("icons/*", "translations/*", "kinematics_wb/examples/*.json")
    wanted = {path.relative_to(CHECKOUT).as_posix() for pattern in patterns for path in CHECKOUT.glob(pattern)}
    assert {"kinematics_wb/" + name.removeprefix("kinematics_wb/") for name in wanted} <= names
    assert {name.partition("/")[0].partition("-")[0] for name in names} == {"kinematics_wb"}


def test_the_wheels_command_moves_a_mechanism_and_saves_it_through_freecad(installed):
    example = CHECKOUT / "kinematics_wb/examples/crank-rocker.json"
    moved = installed("move", example, "--frames", "5", "--output", "moved.FCStd", "--json")
    assert (moved.returncode, moved.stderr, json.loads(moved.stdout)["frames"]) == (0, "", 5)
    checked = installed("check", "moved.FCStd", "--json")
    assert (checked.stderr, json.loads(checked.stdout)["grashof"]) == ("", "crank-rocker")


def test_the_wheel_has_the_version_of_the_add_on(installed, kinematics, wheel):
    assert installed("--version").stdout == kinematics("--version").stdout == f"kinematics {wheel.name.split('-')[1]}\n"


def test_a_missing_scipy_is_named_with_the_remedy(installed, tmp_path):
    (tmp_path / "drive.csv").write_text("time,input\n0,90\n1,100\n2,130\n")
    refused = installed(
        "move", CHECKOUT / "kinematics_wb/examples/crank-rocker.json", f"--drive=input=@{tmp_path}/drive.csv"
    )
    assert (refused.returncode, refused.stderr.count("\n")) == (2, 1)
    assert "pip install scipy" in refused.stderr
