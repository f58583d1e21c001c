"""The options of `lexicat-distill`."""

import argparse
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from pathlib import Path

from lexicat_train import options
from lexicat_train.corpora import Corpus
from lexicat_train.model import Search
from lexicat_train.student.network import Shape

SEARCH = Search(
    levels="0.002,0.0001,0.000001",
    forest_beam=0.0005,
    attachment_weight=0.5,
    span_weight=0.15,
    phrase_weight=0,
    change_weight=0.3,
    rare_rule_cost=0.5,
    temperature=2.1,
)


@dataclass(frozen=True)
class Options:
    """`text` has a corpus for each part that the teacher labels."""

    teacher: Path
    text: list[Corpus]
    corpora: list[Corpus]
    dev: list[Corpus]
    output: Path
    shape: Shape
    passes: float
    other_passes: float
    rate: float
    seed: int
    work: Path
    lexicat: str | None
    search: Search


def _count(text: str) -> int:
    if not text.isdigit() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not a whole number from 1")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = options.common(
        "lexicat-distill", "Trains a small, fast network on the labels of a larger one."
    )
    add = parser.add_argument
    add("--teacher", type=Path, required=True, metavar="MODEL", help="a file of lexicat-train")
    add("--text", type=Path, required=True, metavar="IN", help="plain text for it to label")
    add("--parts", type=_count, default=40, metavar="N", help="to deal the text into; default: 40")
    add("--labelled", type=_count, metavar="N", help="use only so many of the parts; default: all")
    add(
        "--other-passes",
        type=options.amount,
        default=1,
        metavar="N",
        help="at the end, for the heads that do not parse; default: 1",
    )
    add("--rate", type=options.amount, default=0.004, metavar="R", help="default: 0.004")
    add(
        "--shape",
        type=_count,
        nargs=4,
        default=astuple(Shape()),
        metavar=("WORD", "STATE", "LAYERS", "HIDDEN"),
        help="default: " + " ".join(map(str, astuple(Shape()))),
    )
    options.add_search(parser, SEARCH, "default: ")
    return parser


def parse(arguments: Sequence[str] | None) -> Options:
    parser = _parser()
    given = parser.parse_args(arguments)
    if (given.labelled or 0) > given.parts:
        parser.error(f"--labelled takes at most --parts, which is {given.parts}")
    dealt = ("--parts", str(given.parts), "--part")
    return Options(
        given.teacher,
        [
            Corpus("text", (given.text,), options=(*dealt, str(part + 1)), teacher=given.teacher)
            for part in range(given.labelled or given.parts)
        ],
        options.corpora(parser, given),
        options.dev(given),
        given.output,
        Shape(*given.shape),
        given.passes,
        given.other_passes,
        given.rate,
        given.seed,
        options.work(given),
        given.lexicat,
        options.search(parser, given)(SEARCH),
    )
