"""The functions that give one result for each text.

A string gives its result, a pandas column gives a column with the same index, and any other
iterable gives an iterator. Further keyword arguments are the command's options.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice, repeat
from typing import Any, overload

import pandas as pd

from lexicat import engine
from lexicat.batches import bar, shaped, stream, text_of, text_record
from lexicat.engine import Record, flags
from lexicat.objects import Answer, Sentence, offsets_in, sentence_of

Texts = Iterable[str | None]
Form = str | Mapping[str, Any]

_FEATURES = ("tense", "voice", "polarity", "aspect", "modal", "mood")
_FORMS_AT_ONCE = 100


@overload
def parse(texts: str, **options: object) -> list[Sentence]: ...  # type: ignore[overload-overlap]
@overload
def parse(texts: "pd.Series[Any]", **options: object) -> "pd.Series[Any]": ...
@overload
def parse(texts: Texts, **options: object) -> Iterator[list[Sentence]]: ...
def parse(texts: Texts, progress: object = True, **options: object) -> object:
    """Each text's sentences, with their best parses."""
    if isinstance(texts, str):
        return next(parse([texts], progress=False, **options))

    def sentences(text: str | None, records: list[Record]) -> list[Sentence]:
        offset = offsets_in(text_of(text))
        return [sentence_of(record, offset) for record in records]

    found = stream(["parse", *flags(options)], texts, text_record, bool(progress))
    return shaped(texts, (sentences(*pair) for pair in found))


@overload
def reword(texts: str, **options: object) -> str | None: ...  # type: ignore[overload-overlap]
@overload
def reword(texts: "pd.Series[Any]", **options: object) -> "pd.Series[Any]": ...
@overload
def reword(texts: Texts, **options: object) -> Iterator[str | None]: ...
def reword(texts: Texts, progress: object = True, **options: object) -> object:
    """Each text with another tense, voice, polarity, aspect, modal or mood, such as `tense="past"`.

    If one of its sentences is refused it is None, and a warning gives the reason.
    """
    if isinstance(texts, str):
        return next(reword([texts], progress=False, **options))
    changes = [f"{name}={options.pop(name)}" for name in _FEATURES if name in options]
    if not changes:
        raise TypeError(f"give one of {', '.join(_FEATURES)}")
    arguments = ["reword", *flags({"set": changes}), *flags(options)]
    said = (
        [record["reworded"] for record in records]
        for _, records in stream(arguments, texts, text_record, bool(progress))
    )
    return shaped(texts, (" ".join(each) if each and all(each) else None for each in said))


@overload
def realize(forms: Form, **options: object) -> str | None: ...  # type: ignore[overload-overlap]
@overload
def realize(forms: "pd.Series[Any]", **options: object) -> "pd.Series[Any]": ...
@overload
def realize(forms: Iterable[Form | None], **options: object) -> Iterator[str | None]: ...
def realize(forms: Iterable[Any], progress: object = True, **options: object) -> object:
    """The text of each logical form, which is a dictionary, or a string of JSON or XML.

    A faulty form gives None, and a warning.
    """
    if isinstance(forms, str | Mapping):
        return next(realize([forms], progress=False, **options))

    def said(written: str) -> list[str | None]:
        records, messages = engine.run(["realize", *flags(options)], written)
        for message in messages:
            engine.warn(message)
        return [one["realizations"][0]["text"] if one["realizations"] else None for one in records]

    def alone(form: object) -> str | None:
        parts = said(text_of(form)) if text_of(form).strip() else [None]
        return " ".join(map(str, parts)) if parts and all(parts) else None

    def results() -> Iterator[str | None]:
        rest = iter(forms)
        with bar(forms, "realize", bool(progress)) as shown:
            while batch := list(islice(rest, _FORMS_AT_ONCE)):
                # A string may hold several forms, so it goes by itself.
                lines = [json.dumps(dict(one)) for one in batch if isinstance(one, Mapping)]
                together = iter(said("\n".join(lines)) if lines else ())
                yield from (
                    next(together) if isinstance(one, Mapping) else alone(one) for one in batch
                )
                shown.update(len(batch))

    return shaped(forms, results())


@overload
def entail(
    premises: "pd.Series[Any]", hypothesis: Texts, **options: object
) -> "pd.Series[Any]": ...
@overload
def entail(premises: str | list[str], hypothesis: str, **options: object) -> Answer | None: ...
@overload
def entail(
    premises: Iterable[Any], hypothesis: Texts, **options: object
) -> Iterator[Answer | None]: ...
def entail(
    premises: Iterable[Any], hypothesis: Texts, progress: object = True, **options: object
) -> object:
    """Whether a hypothesis follows from a text, or from a list of premises.

    Columns and iterators are taken in pairs, and a string then stands for itself in every pair.
    """
    if isinstance(hypothesis, str) and isinstance(premises, str | list):
        return next(entail([premises], [hypothesis], progress=False, **options))

    def problem(pair: tuple[Any, Any]) -> Record | None:
        given = list(map(text_of, pair[0] if isinstance(pair[0], list | tuple) else pair[:1]))
        whole = "".join(given).strip() and text_of(pair[1]).strip()
        return {"premises": given, "hypothesis": pair[1]} if whole else None

    def answer(records: list[Record]) -> Answer | None:
        if not records or not (one := records[0])["label"]:
            return None
        formulas, axioms = tuple(one["premises"]), tuple(one["axioms"])
        return Answer(one["label"], formulas, one["hypothesis"], axioms, one["bounded"])

    sides = [repeat(side) if isinstance(side, str) else side for side in (premises, hypothesis)]
    pairs = zip(*sides, strict=not any(isinstance(side, repeat) for side in sides))
    found = stream(["entail", *flags(options)], pairs, problem, bool(progress))
    return shaped(
        hypothesis if isinstance(premises, str) else premises,
        (answer(records) for _, records in found),
    )
