"""Sentences and their parts. Offsets are Python's, into the text that was given."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, field
from html import escape

from lexicat.engine import Record


def offsets_in(text: str) -> Callable[[int], int]:
    """Java counts a character beyond U+FFFF, such as an emoji, as two."""
    wide = [] if text.isascii() else [at for at, one in enumerate(text) if one > "\uffff"]
    starts = [at + before for before, at in enumerate(wide)]
    return lambda offset: offset - bisect_left(starts, offset)


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    begin: int
    end: int
    lemma: str
    pos: str
    category: str

    def _repr_html_(self) -> str:
        return Derivation(self.category, "", (), (self,))._repr_html_()


@dataclass(frozen=True, slots=True)
class Dependency:
    """The argument fills a numbered slot of the head's category."""

    head: Token
    slot: int
    argument: Token


@dataclass(frozen=True, slots=True)
class Derivation:
    """A phrase. A word has neither a rule nor children."""

    category: str
    rule: str
    children: tuple["Derivation", ...] = field(repr=False)
    tokens: tuple[Token, ...] = field(repr=False)

    def _repr_html_(self) -> str:
        above = "".join(child._repr_html_() for child in self.children) or (
            f'<b style="margin:auto">{escape(self.tokens[0].text)}</b>'
        )
        return (
            '<div style="display:flex;flex-direction:column;width:max-content;flex:1 0 auto;'
            'text-align:center;white-space:nowrap;font:13px monospace">'
            f'<div style="display:flex;flex:1;gap:.6em">{above}</div>'
            f'<div style="border-top:1px solid">{escape(self.category)}'
            f" <small>{escape(self.rule)}</small></div></div>"
        )


@dataclass(frozen=True, slots=True)
class Sentence:
    """Its status is full, partial or skipped. The rule `frag` joins a partial parse."""

    text: str
    begin: int
    end: int
    status: str
    confidence: float | None
    tokens: tuple[Token, ...] = field(repr=False)
    dependencies: tuple[Dependency, ...] = field(repr=False)
    derivation: Derivation = field(repr=False)

    def _repr_html_(self) -> str:
        return f'<div style="overflow-x:auto">{self.derivation._repr_html_()}</div>'


@dataclass(frozen=True, slots=True)
class Answer:
    """The label is `entailment`, `contradiction` or `neutral`. The rest are formulas."""

    label: str
    premises: tuple[str, ...]
    hypothesis: str
    axioms: tuple[str, ...]
    bounded: bool


def sentence_of(record: Record, offset: Callable[[int], int]) -> Sentence:
    """Takes a line of `parse --to json`."""
    tokens: list[Token] = []

    def phrase(node: Record) -> Derivation:
        first = len(tokens)
        children = tuple(map(phrase, node.get("children", ())))
        if not children:
            word = record["tokens"][node["token"]]
            begin, end = offset(word["begin"]), offset(word["end"])
            pos = word["pos"][0]["tag"] if word.get("pos") else ""
            tokens.append(
                Token(word["word"], begin, end, word.get("lemma", ""), pos, node["category"])
            )
        return Derivation(node["category"], node.get("rule", ""), children, tuple(tokens[first:]))

    derivation = phrase(record["derivation"])
    return Sentence(
        record["text"],
        offset(record["begin"]),
        offset(record["end"]),
        record["status"],
        record.get("confidence"),
        tuple(tokens),
        tuple(
            Dependency(tokens[one["head"]], one["slot"], tokens[one["argument"]])
            for one in record["dependencies"]
        ),
        derivation,
    )
