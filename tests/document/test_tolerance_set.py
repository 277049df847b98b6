"""Tolerances that are kept in the document."""

import math

import pytest
from pytest import approx

from kinematics_wb import InputError
from kinematics_wb.document import (
    build_assembly,
    find_assembly,
    open_document,
    save_document,
    store_tolerances,
    stored_tolerances,
)
from tests.core.linkages import four_bar


def by_name(result):
    return {each["name"]: each["tolerance"] for each in result.data["dimensions"]}


def test_storing_again_replaces_them(document):
    assembly = build_assembly(four_bar(), document).assembly
    assert stored_tolerances(assembly) == ({}, 0.1, math.radians(0.1))
    first = store_tolerances(assembly, {"crank": 0.02})
    assert store_tolerances(assembly, {"rocker": 0.3}, angle=0.01) == first
    assert stored_tolerances(assembly) == ({"rocker": 0.3}, 0.1, approx(0.01))
    first.Values = []
    with pytest.raises(InputError, match="for each of its Names"):
        stored_tolerances(assembly)


def test_commands_start_from_them_and_name_those_that_no_longer_fit(document, kinematics, tmp_path):
    assembly = build_assembly(four_bar(), document).assembly
    store_tolerances(assembly, {"crank:A-B": 0.02, "old name": 0.5}, length=0.05)
    save_document(document, tmp_path / "bar.FCStd")
    output = tmp_path / "out.FCStd"
    result = kinematics("tolerance", tmp_path / "bar.FCStd", "--tolerance", "rocker=0.3", "--output", output, "--json")
    assert sorted(set(by_name(result).values())) == [0.02, 0.05, 0.3]
    assert (result.status, [each["subject"] for each in result.data["problems"]]) == (1, ["old name"])
    kept = stored_tolerances(find_assembly(open_document(output)))
    assert (kept.given, kept.length) == ({"crank:A-B": 0.02, "old name": 0.5, "rocker": 0.3}, 0.05)
