"""Spreads batches of files over worker processes, and survives a worker's death."""

from __future__ import annotations

import os
import sys

from ec_lint.run.checker import Checker, Task
from ec_lint.run.options import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    Batch = list[str] | list[Task]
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


def check_all(checker: Checker, items: Batch, progress: Progress | None = None) -> Outcome:
    enough = _WORTH_FORKING if CAN_FORK else _WORTH_SPAWNING
    jobs = min(checker.options.jobs or cores(), 2 * len(items) // enough, _MOST_SPAWNED)
    size = max(min(len(items) // (max(jobs, 1) * 16), _LARGEST_BATCH), 16)
    batches = [items[at : at + size] for at in range(0, len(items), size)]
    total = Outcome()
    done = 0
    for batch, outcome in _outcomes(checker, batches, jobs, total):
        total.add(outcome)
        done += len(batch)
        if progress:
            progress(done, len(items))
    return total


def _outcomes(checker: Checker, batches: list[Batch], jobs: int, total: Outcome) -> Iterator[tuple[Batch, Outcome]]:
    if jobs <= 1:
        yield from ((batch, checker.run(batch)) for batch in batches)
        return
    from ec_lint.run.workers import Workers

    with Workers(checker, batches, CAN_FORK) as workers:
        yield from workers.outcomes(jobs)
    if not workers.lost:
        return
    # Each file of a lost batch is tried alone, so that only one that kills its worker goes unchecked.
    singles = [batch[at : at + 1] for batch in workers.lost for at in range(len(batch))]
    with Workers(checker, singles, CAN_FORK) as retry:
        yield from retry.outcomes(jobs)
    for (item,) in retry.lost:
        path = item if isinstance(item, str) else item.path
        total.fail(
            f"{path}: a worker process died checking it, perhaps for want of memory; exclude it, or use --jobs 1"
        )
    if not retry.lost:
        total.fail(
            "a worker process died, perhaps for want of memory, and its files were checked again; use fewer --jobs"
        )
