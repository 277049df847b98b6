"""The published path tasks in tests/cases/synthesis, each with several seeds."""

from __future__ import annotations

import json
import time
from collections.abc import Iterator
from pathlib import Path

from kinematics_wb.synthesis.path_search import generate_path
from kinematics_wb.synthesis.path_task import path_task_from_data
from tools.bench.rows import Row, within

_CASES = Path(__file__).parents[3] / "tests" / "cases" / "synthesis"
_SEEDS, _SECONDS = 3, 10.0


def rows() -> Iterator[Row]:
    for file in sorted(_CASES.glob("path-*.json")):
        case = json.loads(file.read_text(encoding="utf-8"))
        task, limit = path_task_from_data(case["input"]), case["error_limit"]["error"]
        errors, times = [], []
        for seed in range(_SEEDS):
            started = time.process_time()
            errors.append(generate_path(task, seed=seed)[0].error)
            times.append(time.process_time() - started)
        assert max(errors) <= limit, f"{file.stem} has an error of {max(errors):g}."
        yield within(f"{file.stem} to within its error limit, worst of {_SEEDS} seeds", max(times), _SECONDS)
