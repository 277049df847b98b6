"""Mechanism files: every key, what is refused, and the way there and back."""

import copy
import json
import math
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kinematics_wb.examples import example_names, load_example
from kinematics_wb.messages import InputError
from kinematics_wb.model.joint_data import JOINT_TYPES
from kinematics_wb.model.joints import UNLIMITED
from kinematics_wb.model.mechanism import Mechanism
from kinematics_wb.model.mechanism_file import (
    MOST_JOINTS,
    data_from_mechanism,
    mechanism_from_data,
    read_mechanism,
    write_mechanism,
)

Z = [0, 0, 1]
EVERY_KEY = {
    "version": 1,
    "name": "máquina",
    "ground": "frame",
    "grounded": ["wall"],
    "bodies": ["frame", "spare", "wall", "wheel", "rack", "rod"],
    "joints": [
        {"name": "A", "type": "revolute", "bodies": ["frame", "wheel"], "point": [0, 0, 0], "axis": Z}
        | {"value": 90, "limits": [None, 270]},
        {"name": "B", "type": "prismatic", "bodies": ["wall", "rack"], "point": [0, 30, 0], "axis": [1, 0, 0]}
        | {"misfit": [0, 0.5, 0, 0, 0, 0, 1]},
        {"name": "C", "type": "cylindrical", "bodies": ["rack", "rod"], "point": [9, 30, 0], "axis": Z}
        | {"value": {"angle": 45, "slide": 2}, "limits": {"slide": [0, 10]}},
    ],
    "couplings": [{"joints": ["A", "B"], "ratio": 0.5}, {"name": "sum", "terms": {"A": 1, "B": 2, "C.angle": -3}}],
    "points": [{"name": "tip", "body": "rod", "point": [1, 2, 3], "orientation": [0, 0, 0.6, 0.8]}],
    "poses": {"open": {"A": 180, "C.slide": 4}},
    "placements": {"rod": [1, 2, 3, 1, 0, 0, 0]},
    "problems": [{"subject": "D", "message": "It could not be read."}],
}
DH_ROWS = [
    {"type": "revolute", "theta": 90, "d": 300, "a": 0, "alpha": -90, "limits": [-160, 160]},
    {"type": "prismatic", "theta": 0, "d": 150.5, "a": 20, "alpha": 0, "limits": [0, None]},
]
DH_FILE = {"name": "arm", "dh": {"convention": "standard", "rows": DH_ROWS}}


def edited(path, value, data=EVERY_KEY):
    data = holder = copy.deepcopy(data)
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = value
    return data


def paths_in(data, path=()):
    items = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    return [place for key, item in items for place in [(*path, key), *paths_in(item, (*path, key))]]


def test_degrees_become_radians_and_lengths_stay():
    mechanism = mechanism_from_data(EVERY_KEY)
    values = {name: coordinate.value for name, coordinate in mechanism.coordinates.items()}
    assert values == pytest.approx({"A": math.pi / 2, "B": 0, "C.angle": math.pi / 4, "C.slide": 2})
    assert mechanism.coordinate("A").limits == pytest.approx((-math.inf, 1.5 * math.pi))
    assert mechanism.coordinate("C.slide").limits == (0, 10)
    assert dict(mechanism.pose("open")) == pytest.approx({"A": math.pi, "C.slide": 4})


def test_couplings_hold_in_the_units_of_the_file():
    rack, total = (dict(coupling.terms) for coupling in mechanism_from_data(EVERY_KEY).couplings)
    assert rack["A"] * math.radians(10) + rack["B"] * 5 == pytest.approx(0, abs=1e-12)
    assert total["A"] * math.radians(1) + total["B"] * 4 + total["C.angle"] * math.radians(3) == pytest.approx(
        0, abs=1e-12
    )


def test_every_key_is_written_as_it_was_read(tmp_path):
    write_mechanism(mechanism_from_data(EVERY_KEY), tmp_path / "m.json")
    written = json.loads((tmp_path / "m.json").read_text(encoding="utf-8"))
    assert written == EVERY_KEY


@pytest.mark.parametrize("kind", JOINT_TYPES.values(), ids=JOINT_TYPES)
def test_every_type_of_joint_comes_back(kind):
    random = np.random.default_rng(1)
    geometry = {key: random.normal(size=3) for key in (*kind.points, *kind.directions)}
    geometry |= {"lead": 2.5} if kind.type == "helical" else {}
    joint = kind(name="J", bodies=("a", "b"), values=random.normal(size=6), limits=[(-9, 9)] * 6, **geometry)
    mechanism = Mechanism(ground="a", joints=(joint,))
    (back,) = mechanism_from_data(json.loads(json.dumps(data_from_mechanism(mechanism)))).joints
    assert type(back) is kind
    assert_allclose(back.twists, joint.twists, atol=1e-13)
    assert_allclose(*([(each.value, *each.limits) for each in side.coordinates] for side in (back, joint)))


@pytest.mark.parametrize("name", example_names())
def test_every_example_comes_back(name, tmp_path):
    mechanism = load_example(name)
    write_mechanism(mechanism, tmp_path / "m.json")
    back = read_mechanism(tmp_path / "m.json")
    assert (back.bodies, back.poses.keys(), back.problems) == (mechanism.bodies, mechanism.poses.keys(), ())
    assert_allclose(*(np.vstack([joint.twists for joint in side.joints]) for side in (back, mechanism)), atol=1e-11)


def test_a_minimum_above_the_maximum_is_a_problem_and_no_limit():
    mechanism = mechanism_from_data(edited(["joints", 0, "limits"], [10, 0]))
    assert mechanism.coordinate("A").limits == UNLIMITED
    assert mechanism.problems[-1].subject == "A"
    assert "above its maximum" in mechanism.problems[-1].message


def test_without_a_ground_the_first_body_is_held_and_named():
    mechanism = mechanism_from_data({"joints": EVERY_KEY["joints"][:1]})
    assert (mechanism.ground, [problem.subject for problem in mechanism.problems]) == ("frame", ["frame"])


def test_keys_and_types_match_in_any_case_and_remarks_are_passed_over():
    joint = {"Name": " A ", "TYPE": "Revolute", "Bodies": ["frame", 2], "Point": ["0", "1,5", 0], "Axis": Z, "_x": 1}
    (back,) = mechanism_from_data({"Ground": "frame", "Joints": [joint], "About": "a hinge"}).joints
    assert (back.name, back.type, back.bodies, back.point) == ("A", "revolute", ("frame", "2"), (0, 1.5, 0))


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (["copulings"], [], "'copulings'.*Did you mean 'couplings'"),
        (["joints", 0, "axsi"], Z, "'axsi' in 'A' of 'joints'.*Did you mean 'axis'"),
        (["joints", 0, "type"], "revolut", "Did you mean 'revolute'"),
        (["joints", 0, "lead"], 2, "a revolute joint has no 'lead'"),
        (["joints", 0, "axis"], None, "'axis' is missing from 'A'"),
        (["joints", 0, "axis"], [0, 0, 0], "axis of joint 'A' is zero"),
        (["joints", 0, "point"], [0, 0], "a list of 3 finite numbers"),
        (["joints", 0, "point", 1], math.nan, "3 finite numbers"),
        (["joints", 0, "value"], math.inf, "a finite number"),
        (["joints", 0, "value"], True, "a finite number"),
        (["joints", 0, "value"], "1,500", "a finite number"),
        (["joints", 0, "limits"], [0], "low, high"),
        (["joints", 0, "bodies", 1], "frame", "two different bodies"),
        (["joints", 1, "name"], "A", "'A' is used 2 times"),
        (["joints", 2, "bodies", 0], "Rack", "'Rack' and 'rack' are spelt almost alike"),
        (["joints", 2, "limits"], [0, 1], "keys angle, slide"),
        (["joints", 0], EVERY_KEY["joints"][0] | {"type": "universal", "axis2": Z}, "axes that are parallel"),
        (["ground"], "fraem", "Did you mean 'frame'"),
        (["couplings", 0, "joints", 1], "Q", "no joint 'Q'"),
        (["couplings", 0, "joints", 1], "A", "two different joints"),
        (["points", 0, "body"], "nobody", "no body 'nobody'"),
        (["points", 0, "orientation"], [0, 0, 0, 0], "quaternion which is not zero"),
        (["poses", "open", "C"], 1, "no single angle or travel"),
        (["dh"], DH_FILE["dh"], "both 'dh' and 'joints'"),
        (["version"], 2, "newer than this Kinematics"),
        (["joints"], [{}] * (MOST_JOINTS + 1), "over the limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_fault_is_named(path, value, message):
    with pytest.raises(InputError, match=message):
        mechanism_from_data(edited(path, value))


@pytest.mark.parametrize("data", [[], 3, None, {}, {"poses": [{"x": 0, "y": 0, "angle": 0}]}])
def test_other_json_is_no_mechanism(data):
    with pytest.raises(InputError, match="There is no mechanism"):
        mechanism_from_data(data)


@pytest.mark.parametrize(
    "text",
    [
        "standard\ntype,theta,d,a,alpha,min,max\nR,90,300,0,-90,-160,160\nP,0,150.5,20,0,0,\n",
        "Standard DH table\n\nJoint;α_i;a_i (cm);d_i [m];θ_i;Type;Min;Max\n1;-pi/2;0;0,3;90°;revolute;-160;160\n"
        "2;0;2;0,1505;0;Prismatic;0;-\n",
    ],
)
def test_a_dh_table_in_csv_is_the_same_arm_as_in_json(text, tmp_path):
    (tmp_path / "arm.csv").write_text(text, encoding="utf-8")
    assert data_from_mechanism(read_mechanism(tmp_path / "arm.csv")) == data_from_mechanism(
        mechanism_from_data(DH_FILE)
    )


@pytest.mark.parametrize(
    ("header", "tool", "problems"),
    [
        ("Modified DH\ntheta,d,a,alpha", (10, 0, 0), 0),
        ("theta_i,d_i,a_{i-1},alpha_{i-1}", (10, 0, 0), 0),
        ("theta,d,a,alpha", (0, 10, 0), 1),
    ],
)
def test_a_dh_table_names_its_convention_or_is_told_what_was_assumed(header, tool, problems, tmp_path):
    (tmp_path / "arm.csv").write_text(header + "\n90,0,10,0\n")
    arm = read_mechanism(tmp_path / "arm.csv")
    assert arm.point("tool").point == pytest.approx(tool, abs=1e-12)
    assert len(arm.problems) == problems


def test_a_dh_table_needs_a_header(tmp_path):
    (tmp_path / "arm.csv").write_text("90,0,10,0\n")
    with pytest.raises(InputError, match="with a header"):
        read_mechanism(tmp_path / "arm.csv")


SCALARS = st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=4)
WORDS = st.sampled_from(["A", "C.angle", "frame", "rod", "angle", *JOINT_TYPES])
JSON = st.recursive(
    SCALARS | WORDS, lambda inner: st.lists(inner, max_size=4) | st.dictionaries(WORDS, inner), max_leaves=5
)


@settings(max_examples=4 * settings().max_examples)
@given(st.sampled_from([(path, data) for data in (EVERY_KEY, DH_FILE) for path in paths_in(data)]), JSON)
def test_any_edit_is_read_or_refused_and_what_is_read_can_be_written(place, value):
    mechanism = None
    with suppress(InputError):
        mechanism = mechanism_from_data(edited(place[0], value, place[1]))
    if mechanism is not None:
        back = mechanism_from_data(json.loads(json.dumps(data_from_mechanism(mechanism), allow_nan=False)))
        assert (back.bodies, back.coordinates.keys()) == (mechanism.bodies, mechanism.coordinates.keys())
