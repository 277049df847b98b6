"""What a command answers, for people and for scripts."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..messages import Problem

DONE, INCOMPLETE, REFUSED, FAILED, INTERRUPTED = 0, 1, 2, 3, 130


class Report(NamedTuple):
    """`data` is printed with --json and `text` without. `show` is a document to open where there is a screen.

    `data` may hold numpy's arrays and numbers. `status` is DONE, or INCOMPLETE if not all that was asked holds.
    """

    data: dict[str, Any]
    text: str
    status: int = DONE
    show: Path | None = None

    def with_problems(self, problems: Sequence[Problem]) -> Report:
        """Return this report with further `problems` in its data and its text, which make it incomplete."""
        if not problems:
            return self
        data = self.data | {"problems": [*self.data.get("problems", ()), *map(vars, problems)]}
        lines = [self.text.rstrip(), *(f"{problem.subject}: {problem.message}" for problem in problems)]
        return Report(data, "\n".join(lines), INCOMPLETE, self.show)

    def as_json(self) -> str:
        """Return `data` as strict JSON, in which a number that is not finite is null."""
        try:
            return json.dumps(self.data, default=_plain, allow_nan=False)
        except ValueError:
            return json.dumps(json.loads(json.dumps(self.data, default=_plain), parse_constant=lambda _: None))


def _plain(value: Any) -> Any:
    return str(value) if isinstance(value, Path) else value.tolist()
