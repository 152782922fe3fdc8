"""Spreads batches of files over worker processes, and survives a worker's death."""

from __future__ import annotations

import os
import sys

from ec_lint.run.checker import Checker
from ec_lint.run.outcome import Outcome, joined

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    # Takes the number of files done and the number in all.
    Progress = Callable[[int, int], None]

# Forking is not safe with macOS's system libraries, and Windows has none.
CAN_FORK = sys.platform.startswith(("linux", "freebsd"))
# Below this many files, starting workers takes longer than the work.
_WORTH_FORKING, _WORTH_SPAWNING = 200, 2000
_LARGEST_BATCH = 256
_MOST_SPAWNED = 61  # Windows can wait on no more


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def check_all(checker: Checker, paths: list[str], progress: Progress | None = None) -> Outcome:
    enough = _WORTH_FORKING if CAN_FORK else _WORTH_SPAWNING
    jobs = min(checker.rulebook.options.jobs or cores(), 2 * len(paths) // enough, _MOST_SPAWNED)
    size = max(min(len(paths) // (max(jobs, 1) * 16), _LARGEST_BATCH), 16)
    batches = [paths[at : at + size] for at in range(0, len(paths), size)]
    outcomes = []
    done = 0
    for outcome in _by_workers(checker, batches, jobs) if jobs > 1 else map(checker.run, batches):
        outcomes.append(outcome)
        done += len(outcome.checked) + len(outcome.skipped) + len(outcome.failed)
        if progress:
            progress(done, len(paths))
    return joined(outcomes)


def _by_workers(checker: Checker, batches: list[list[str]], jobs: int) -> Iterator[Outcome]:
    from ec_lint.run.workers import Workers  # late: it loads `pickle` and `subprocess`, a quarter of a hook run

    with Workers(checker, batches, CAN_FORK) as workers:
        yield from workers.outcomes(jobs)
    if not workers.lost:
        return
    # Each file of a lost batch is tried alone, so that only one that kills its worker goes unchecked.
    with Workers(checker, [[path] for batch in workers.lost for path in batch], CAN_FORK) as retry:
        yield from retry.outcomes(jobs)
    cause = "perhaps for want of memory"
    errors = [
        f"{path}: a worker process died checking it, {cause}; exclude it, or use --jobs 1" for (path,) in retry.lost
    ]
    yield Outcome(
        errors=errors or [f"a worker process died, {cause}, and its files were checked again; use fewer --jobs"]
    )
