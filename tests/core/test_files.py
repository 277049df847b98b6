"""Text, JSON and tables give the clean file's result or a message, and writing loses nothing."""

import errno
import json
import math
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kinematics_wb.messages import InputError
from kinematics_wb.model.files.json_data import parse_json, read_json
from kinematics_wb.model.files.table import MOST_ROWS, Column, parse_table, read_table
from kinematics_wb.model.files.text import MOST_BYTES
from kinematics_wb.model.files.writing import replacing, write_text

POSES = [Column("x", "length"), Column("y", "length"), Column("angle", "angle", aliases=("theta",))]
CLEAN = [[1270.0, -2.54, 90.0], [0.0, 25.4, -45.0]]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


def rows_of(table):
    return np.column_stack([table[column.name] for column in POSES])


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_encoding_and_line_end_gives_the_same(encoding, line_end, tmp_path):
    path = tmp_path / "file"
    path.write_bytes('{"name":\n "Kurbel für 90°"}\n'.replace("\n", line_end).encode(encoding))
    assert read_json(path) == {"name": "Kurbel für 90°"}
    path.write_bytes("Año\nx,y,angle (°)\n1270,-2.54,90\n0,25.4,-45".replace("\n", line_end).encode(encoding))
    assert_allclose(rows_of(read_table(path, POSES)), CLEAN)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"PK\x03\x04\x00\x00\xff", "not a text file"),
        ('{"a": 1}'.encode("utf-16")[:-1], "is damaged"),
        ('{\n"name": "шатун"}'.encode("cp1251"), "Line 2 .* legacy code page.* UTF-8"),
        ('{"name": "tyč"}'.encode("cp1250"), "legacy code page"),
        (b'{"a": 1,\n "b" 2}', "line 2, column 6"),
        (b'{"a": 1, "a": 2}', "'a' stands twice"),
        (b"[" * 40 + b"]" * 40, "nests more than 32"),
        (b"[" * 100_000, "nests more than 32|not valid JSON"),
    ],
    ids=range(9),
)
def test_a_bad_json_file_is_refused_with_the_cause(content, message, tmp_path):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(InputError, match=message):
        read_json(tmp_path / "file")


def test_a_missing_file_a_folder_and_a_huge_file_are_refused(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(MOST_BYTES + 1)
    for name, message in [("none", "There is no file"), ("", "is a folder"), ("huge", "over the limit of 50 MB")]:
        with pytest.raises(InputError, match=message):
            read_json(tmp_path / name)


def test_json_may_have_comments_and_last_commas():
    text = '// title\n{"a": [1, 2,], /* b */ "url": "x://y, ]", # c\n}'
    assert parse_json(text, "file") == {"a": [1, 2], "url": "x://y, ]"}


@pytest.mark.parametrize(
    "text",
    [
        "1270,-2.54,90\n0,25.4,-45",
        "1270;-2,54;90\n0;25,4;-45",
        "  1270   -2.54  90\n     0   25.4  -45\n",
        "X\tY\tTheta\n1270\t-2,54\t90\n0\t25,4\t-45",
        "sep=;\nPoses of the lid;;\n2026\n\nAngle;X;Y;\n90;1.270,0;−2,54;\n;;;\n-45;0;25,4;\n",
        'x,y,angle\n"1,270.0",-2.54,+90\n0,2.54E+1,-45\n',
        'x,y,angle\n"1 270","-2,54",90\n0,"25,4",-45\n',
        "# x y angle\n1270 -2.54 90\n# shut\n0 25.4 -45\n",
        f"x [in],y_cm,angle/rad\n50,-.254,{math.pi / 2}\n0,2.54,-pi/4",
        "x,y,angle\nm,in,turns\n1.27,-0.1,0.25\n0,1,-0.125",
        "x,y,angle\n1.27 m,-2.54mm,90°\n0,1 in,-45 deg",
        "Pose,x,y,angle,Note\n1,1270,-2.54,90,open\nPose,x,y,angle,Note\n2,0,25.4,-45,shut\nTotal,1270,22.86,45",
        "| x | y | angle |\n|---|---|---|\n| 1270 | -2.54 | 90 |\n| 0 | 25.4 | -45 |",
    ],
    ids=range(13),
)
def test_a_table_as_people_save_it_gives_the_clean_one(text):
    assert_allclose(rows_of(parse_table(text, POSES)), CLEAN)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x,y,angel\n1,2,3", "'angel'.*Did you mean 'angle'"),
        ("x,y\n1,2", "no column 'angle'"),
        ("x,y,z,angle\n1,2,5,3", "column 'z' .* is unknown"),
        ("x,y,X,angle\n1,2,5,3", "'x' stands twice"),
        ("1,2\n3,4", "no header"),
        ("1,2,3\n4,5\n6,7,8", "Line 2 .*'angle': The cell is empty"),
        ("1,2,oops\n4,5,6", "no header"),
        ("turn,across,up\n1,2,3", "no header"),
        ("x,y,angle\n", "no rows"),
        ("x,y,angle\n1,5,2,5,3", "Line 2 .* more cells than the header"),
        ("x\ty\tangle\n1,500\t2\t3", "not clear whether the comma in 1,500"),
        ("x;y;angle\n1.500;2,5;3", "not clear"),
        ("x,y,angle\n1,nan,3", "Line 2 .*'y': Put a finite number in place of 'nan'"),
        ("x,y,angle\n1,1e999,3", "finite number"),
        ("x,y,angle\n#N/A,2,3\n1,2,3", "Line 2"),
        ("x,y,angle\n####,2,3\n1,2,3", "Line 2"),
        ("All in inches\nx,y,angle\n1,2,3", "title .* says 'inches'"),
        ("x;y;angle\n1,500;2.5;3", "not clear"),
        ("x (deg),y,angle\n1,2,3", "The unit 'deg' does not fit"),
        ("x,y,angle\n1,2,3\nEnd,2,3", "Line 3"),
        ("1,2,3\n" * 2 * MOST_ROWS, "more than 200000 rows"),
    ],
    ids=range(21),
)
def test_a_doubtful_table_is_refused_with_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        parse_table(text, POSES)


@given(
    st.lists(st.lists(st.floats(-1e9, 1e9), min_size=3, max_size=3), min_size=1, max_size=4),
    st.sampled_from([(",", "."), (";", ","), (";", "."), ("\t", "."), (" ", ".")]),
)
def test_any_numbers_come_back_from_a_table(rows, style):
    separator, mark = style
    lines = [["x", "y", "angle"], *([repr(number).replace(".", mark) for number in row] for row in rows)]
    assert rows_of(parse_table("\n".join(map(separator.join, lines)), POSES)).tolist() == rows


PIECES = st.sampled_from([*"xy,;\t\n\n \"'#.-e/()[]{}:°²٣\\", "angle", "1", "25", "000", "pi", "mm", "1,2,3\n", "/*"])


@settings(max_examples=4 * settings().max_examples)
@given(st.sampled_from(["", "x,y,angle\n", "x;y;angle\n1;2;"]), st.lists(PIECES, max_size=20).map("".join))
def test_any_text_is_read_or_refused(start, text):
    with suppress(InputError):
        assert np.isfinite(rows_of(parse_table(start + text, POSES))).all()
    with suppress(InputError):
        json.dumps(parse_json(text, "file"))


@given(st.binary(max_size=12), st.integers(0, 20), st.sampled_from(ENCODINGS))
def test_any_damage_to_a_file_is_read_or_refused(tmp_path_factory, noise, place, encoding):
    path, content = tmp_path_factory.getbasetemp() / "damaged", '{"name": "é", "x": [1]}'.encode(encoding)
    path.write_bytes(content[:place] + noise + content[place:])
    with suppress(InputError):
        assert isinstance(read_json(path), dict)


@pytest.mark.parametrize(
    ("mishap", "outcome"),
    [(OSError(errno.ENOSPC, "No space left"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_full_disk_or_an_interrupt_leaves_the_old_file_whole(mishap, outcome, tmp_path):
    write_text(tmp_path / "file", "old")
    with pytest.raises(outcome), replacing(tmp_path / "file") as temporary:
        temporary.write_text("half of the n")
        raise mishap
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("file", "old")]


def test_writing_keeps_a_link_and_the_permissions(tmp_path):
    (tmp_path / "file").touch(0o600)
    (tmp_path / "link").symlink_to("file")
    write_text(tmp_path / "link", "new")
    assert (tmp_path / "link").is_symlink()
    assert ((tmp_path / "file").read_text(), (tmp_path / "file").stat().st_mode & 0o777) == ("new", 0o600)
