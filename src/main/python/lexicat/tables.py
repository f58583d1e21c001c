"""Statements as pandas tables, and merged ones as graphs."""

import json
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from lexicat import engine
from lexicat.batches import bar, stream, text_of, text_record
from lexicat.engine import Record, flags
from lexicat.objects import offsets_in

if TYPE_CHECKING:
    import networkx

_SAMPLE = '{"text": "Cats sleep."}'
_INTERNAL = ("document", "file")


def extract(
    texts: Iterable[str | None] | pd.DataFrame,
    column: str = "text",
    *,
    terms: Iterable[str] | None = None,
    merge: bool = False,
    progress: bool = True,
    **options: object,
) -> pd.DataFrame:
    """A row for each statement, with the index of its text.

    A table's texts are in `column`, and its other columns are kept. With `merge` there is a row for
    each distinct statement. Further keyword arguments are the command's options.
    """
    if isinstance(texts, pd.DataFrame) and column not in texts:
        raise KeyError(f"the table has no column {column!r}; name one of {list(texts.columns)}")
    given = texts[column] if isinstance(texts, pd.DataFrame) else texts
    given = [given] if isinstance(given, str) else given
    index = given.index if isinstance(given, pd.Series) else None
    with tempfile.TemporaryDirectory(prefix="lexicat-") as folder:
        if terms is not None:
            listed = Path(folder, "terms.txt")
            listed.write_text("\n".join([terms] if isinstance(terms, str) else terms), "utf-8")
            options["terms"] = listed
        if merge:
            return _merged(given, index, Path(folder, "texts.jsonl"), flags(options), progress)
        found = enumerate(statements(given, flags(options), progress))
        pairs = [(number, row) for number, rows in found for row in rows]
    numbers = [number for number, _ in pairs]
    table = _table([row for _, row in pairs], [])
    if isinstance(texts, pd.DataFrame):
        others = texts.drop(columns=column).iloc[numbers].reset_index(drop=True)
        others = others.rename(columns={name: f"{name}_input" for name in table.columns})
        table = pd.concat([others, table], axis="columns")
    return table.set_axis(pd.Index(numbers) if index is None else index[numbers])


def statements(
    texts: Iterable[str | None], options: list[str], progress: bool
) -> Iterator[list[Record]]:
    for text, rows in stream(["extract", *options], texts, text_record, progress):
        if not text_of(text).isascii():
            offset = offsets_in(text_of(text))
            for row in rows:
                row["begin"], row["end"] = offset(row["begin"]), offset(row["end"])
                row["offsets"] = {name: _each(offset, at) for name, at in row["offsets"].items()}
        yield rows


def _each(offset: Callable[[int], int], nested: list[Any]) -> list[Any]:
    return [_each(offset, one) if isinstance(one, list) else offset(one) for one in nested]


def _table(rows: list[Record], options: list[str]) -> pd.DataFrame:
    """Without rows it still has its columns, which the engine shows by a sample."""
    sample = (
        rows or engine.run(["extract", "--from=jsonl", "--model=classic", *options], _SAMPLE)[0]
    )
    return pd.DataFrame(sample).drop(columns=list(_INTERNAL), errors="ignore").iloc[: len(rows)]


def _merged(
    texts: Iterable[str | None],
    index: "pd.Index[Any] | None",
    corpus: Path,
    options: list[str],
    progress: bool,
) -> pd.DataFrame:
    """The engine needs the whole corpus in one run."""
    offsets = {}
    with corpus.open("w", encoding="ascii") as out:
        for number, text in enumerate(texts):
            if fields := text_record(text):
                out.write(json.dumps({"id": f"#{number}", **fields}) + "\n")
                if not fields["text"].isascii():
                    offsets[number] = offsets_in(fields["text"])
    with bar(iter(()), "extract", progress) as shown:
        shown.bar_format = "{desc}"
        rows, messages = engine.run(
            ["extract", str(corpus), "--merge", *options],
            progress=lambda line: shown.set_description_str(line),
        )
    for message in messages:
        engine.warn(message)
    for place in (one for row in rows for one in row["evidence"]):
        number = int(place["document"][1:])
        offset = offsets.get(number, int)
        place["begin"], place["end"] = offset(place["begin"]), offset(place["end"])
        place["document"] = number if index is None else index[number]
        place.pop("file", None)
    return _table(rows, ["--merge"])


def to_graph(merged: pd.DataFrame) -> "networkx.MultiDiGraph[str]":
    """An edge for each row of a merged table that has an agent and a patient, with its columns."""
    import networkx

    both = merged[(merged["agent_name"] != "") & (merged["patient_name"] != "")]
    graph: networkx.MultiDiGraph[str] = networkx.MultiDiGraph()
    for row in both.to_dict("records"):
        columns = {str(name): value for name, value in row.items()}
        graph.add_edge(columns.pop("agent_name"), columns.pop("patient_name"), **columns)
    return graph
