"""Takes any number of texts through a command, some at a time, with a progress bar."""

import json
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sized
from typing import Any, TypeVar

import pandas as pd
from tqdm.auto import tqdm

from lexicat import engine
from lexicat.engine import Record

Item = TypeVar("Item")
Result = TypeVar("Result")

_FIRST_CHARACTERS = 2_000
_MOST_CHARACTERS = 1_000_000
_SECONDS = 2


def text_of(value: object) -> str:
    """A missing text is an empty one."""
    if isinstance(value, str):
        return value
    if value is None or value is pd.NA or value is pd.NaT or value != value:
        return ""
    raise TypeError(f"a text must be a string, not {value!r:.60}")


def text_record(value: object) -> Record | None:
    text = text_of(value)
    return {"text": text} if text.strip() else None


def bar(items: Iterable[Item], command: str, shown: bool) -> "tqdm[Any]":
    total = len(items) if isinstance(items, Sized) else None
    return tqdm(total=total, desc=command, unit="text", delay=1, disable=not shown)


def stream(
    arguments: list[str],
    items: Iterable[Item],
    record: Callable[[Item], Record | None],
    progress: bool,
) -> Iterator[tuple[Item, list[Record]]]:
    """Each item with the records that it gives. A batch grows until it takes some seconds."""
    numbered = enumerate(items)
    limit = _FIRST_CHARACTERS
    with bar(items, arguments[0], progress) as shown:
        while True:
            batch, lines, size = [], [], 0
            for number, item in numbered:
                batch.append((f"#{number}", item))
                if fields := record(item):
                    lines.append(json.dumps({"id": f"#{number}", **fields}) + "\n")
                    size += len(lines[-1])
                if size >= limit:
                    break
            if not batch:
                return
            began = time.monotonic()
            found = _by_document(arguments, lines) if lines else {}
            if time.monotonic() - began < _SECONDS:
                limit = min(2 * limit, _MOST_CHARACTERS)
            shown.update(len(batch))
            yield from ((item, found.get(name, [])) for name, item in batch)


def _by_document(arguments: list[str], lines: list[str]) -> dict[str, list[Record]]:
    records, messages = engine.run([*arguments, "--from=jsonl"], "".join(lines))
    for message in messages:
        engine.warn(message)
    found = defaultdict(list)
    for record in records:
        found[record["document"]].append(record)
    return found


def shaped(given: Iterable[Any], results: Iterator[Result]) -> "pd.Series[Any] | Iterator[Result]":
    """A column for a column, and otherwise the results as they come."""
    if isinstance(given, pd.DataFrame):
        raise TypeError("give one column of the table")
    if isinstance(given, pd.Series):
        return pd.Series(list(results), index=given.index, dtype=object)
    return results
