"""The sentences that `lexicat train examples` writes."""

import json
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

# The heads' names, as io.lexicat.network.HeadNames has them.
POS = "pos"
CCG = "ccg"
LTAG = "ltag"
ERG = "erg"
UPOS = "upos"
UD_FEATURES = "ud-features"
UD_RELATIONS = "ud-relations"
UD_HEADS = "ud-heads"
ATTACHMENTS = "attachments"
SPANS = "spans"
FUNCTIONS = "functions"
SUBJECTS = "subjects"
# These choose a word for each word.
TREES = (ATTACHMENTS, SUBJECTS, UD_HEADS)


class Phrase(NamedTuple):
    """A category over the words from `start` up to `end`."""

    start: int
    end: int
    category: str


@dataclass(frozen=True, slots=True)
class Derivation:
    """The parts of a CCG derivation. A rule is its result and then its children."""

    root: str
    phrases: list[Phrase]
    changes: list[Phrase]
    rules: list[tuple[str, ...]]


@dataclass(frozen=True, slots=True)
class Example:
    """A sentence, with what its corpus knows. `tags` and `heads` are keyed by a head's name.

    In `heads` a word has the position of its head, from 0, or -1 if it is the root.
    """

    words: list[str]
    shapes: list[int]
    tags: dict[str, list[str]]
    heads: dict[str, list[int]]
    derivation: Derivation | None
    made: bool = False


def read(path: Path, made: bool = False) -> list[Example]:
    """`made` says that the sentences were made of others' words, which are not to count twice."""
    with path.open(encoding="utf-8") as lines:
        return [_example(line, made) for line in lines]


def _example(line: str, made: bool) -> Example:
    fields = json.loads(line)
    derivation = None
    if "root" in fields:
        derivation = Derivation(
            fields["root"],
            [Phrase(start, end, sys.intern(name)) for start, end, name in fields["phrases"]],
            [Phrase(start, end, sys.intern(name)) for start, end, name in fields["changes"]],
            [tuple(map(sys.intern, rule)) for rule in fields["rules"]],
        )
    return Example(
        fields["words"],
        fields["shapes"],
        {name: list(map(sys.intern, tags)) for name, tags in fields["tags"].items()},
        {name: fields[name] for name in TREES if name in fields},
        derivation,
        made,
    )
