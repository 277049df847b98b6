"""Counting tests through a log that outlives a crash: a line as each test starts, and one with its outcome."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path


def record(log: Path, outcome: str, test: str) -> None:
    """Note that `test` has `started`, `passed` or `failed`."""
    with log.open("a", encoding="utf-8") as file:
        print(outcome, test, file=file)


@dataclass(frozen=True)
class Tally:
    passed: int = 0
    failures: tuple[str, ...] = ()

    def __add__(self, other: Tally) -> Tally:
        return Tally(self.passed + other.passed, self.failures + other.failures)

    @classmethod
    def read(cls, log: Path, title: str, is_sound: bool) -> Tally:
        """Return the tally in the `log` of the process `title`. One that did not end soundly has a failure."""
        outcomes: dict[str, str] = {}
        for line in log.read_text(encoding="utf-8").splitlines():
            outcome, _, test = line.partition(" ")
            if outcomes.get(test) != "failed":
                outcomes[test] = outcome
        notes = {"failed": "", "started": ": it crashed or hung, and the tests after it did not run"}
        failures = [f"{test} ({title}){notes[outcome]}" for test, outcome in outcomes.items() if outcome in notes]
        if not is_sound and not failures:
            failures = [f"{title}: the run itself broke off"]
        return cls(list(outcomes.values()).count("passed"), tuple(failures))
