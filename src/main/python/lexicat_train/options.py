"""The command's options."""

import argparse
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from itertools import pairwise
from pathlib import Path

from lexicat_train.corpora import Corpus
from lexicat_train.model import Search

ENCODER = "FacebookAI/roberta-base"
KINDS = {
    "trees": "Penn-style trees or CCGbank AUTO",
    "ud": "Universal Dependencies in CoNLL-U",
    "erg": "words and their HPSG lexical types, in columns",
}


@dataclass(frozen=True)
class Options:
    """`search` changes a model's own settings as the user asked."""

    corpora: list[Corpus]
    dev: list[Corpus]
    output: Path
    start: list[Path]
    encoder: str
    layers: int | None
    language: str | None
    passes: float
    rate: float
    final_rate: float
    freeze: int
    blank: float
    seed: int
    work: Path
    lexicat: str | None
    search: Callable[[Search], Search]


def amount(text: str) -> float:
    value = float(text)
    if not 0 <= value < math.inf:
        raise argparse.ArgumentTypeError(f"{text} is not a number from 0")
    return value


def _weighted(text: str) -> tuple[Path, float]:
    """Reads PATH or PATH:WEIGHT."""
    path, colon, weight = text.rpartition(":")
    if colon and not Path(text).exists() and weight.replace(".", "", 1).isdigit():
        return Path(path), float(weight)
    return Path(text), 1


def common(command: str, description: str) -> argparse.ArgumentParser:
    """The options that name the corpora and the output, which `lexicat-distill` has too."""
    parser = argparse.ArgumentParser(
        command,
        description=f"{description} Run the same command again to resume.",
        epilog="A corpus is a file or a folder. With :W after it, a pass goes through W times it.",
    )
    add = parser.add_argument
    for kind, meaning in KINDS.items():
        add(
            f"--{kind}", type=_weighted, action="append", default=[], metavar="IN[:W]", help=meaning
        )
    for kind in KINDS:
        add(
            f"--dev-{kind}",
            type=Path,
            action="append",
            default=[],
            metavar="IN",
            help="score each head on this at the end",
        )
    add("-o", "--output", type=Path, required=True, metavar="MODEL", help="the file to write")
    add("--passes", type=amount, default=3, metavar="N", help="over the corpora; default: 3")
    add("--made", type=amount, default=0, metavar="N", help="made sentences in a pass; default: 0")
    add("--seed", type=int, default=1, metavar="N", help="default: 1")
    add(
        "--work", type=Path, metavar="DIR", help="for examples and checkpoints; default: MODEL.work"
    )
    add("--lexicat", metavar="PATH", help="the lexicat command, which reads the corpora")
    return parser


def _parser() -> argparse.ArgumentParser:
    parser = common("lexicat-train", "Trains a network for lexicat.")
    add = parser.add_argument
    start = parser.add_mutually_exclusive_group()
    start.add_argument(
        "--from",
        dest="start",
        type=Path,
        action="append",
        default=[],
        metavar="MODEL",
        help="go on from this, or from the mean of several stages of one training",
    )
    start.add_argument("--encoder", default=ENCODER, metavar="NAME", help=f"default: {ENCODER}")
    add("--layers", type=int, metavar="N", help="keep only the lowest N layers of --encoder")
    add("--language", metavar="CODE", help="of the corpora; default: the --from model's, or en")
    add("--rate", type=amount, default=1e-4, metavar="R", help="learning rate; default: 0.0001")
    add("--final-rate", type=amount, default=0, metavar="R", help="at the last step; default: 0")
    add("--freeze", type=int, default=0, metavar="N", help="leave the lowest N layers as they are")
    add("--blank", type=amount, default=0, metavar="P", help="share of words hidden; default: 0")
    add_search(parser, Search(), "default: that of the --from model, or ")
    return parser


def add_search(parser: argparse.ArgumentParser, defaults: Search, lead: str) -> None:
    group = parser.add_argument_group("how the chart is to search with the model")
    for field in fields(Search):
        group.add_argument(
            "--" + field.name.replace("_", "-"),
            type=str if isinstance(field.default, str) else amount,
            metavar="X",
            help=f"{lead}{getattr(defaults, field.name)}",
        )


def search(
    parser: argparse.ArgumentParser, given: argparse.Namespace
) -> Callable[[Search], Search]:
    """Changes a model's own settings as the user asked."""
    if given.temperature == 0:
        parser.error("--temperature takes a number above 0")
    if given.forest_beam is not None and given.forest_beam > 1:
        parser.error("--forest-beam takes a number from 0 to 1")
    if given.levels is not None:
        try:
            bounds = [1, *map(float, given.levels.split(",")), 0]
        except ValueError:
            bounds = [0, 1]
        if not all(high > low for high, low in pairwise(bounds)):
            parser.error("--levels takes falling numbers between 1 and 0, such as 0.01,0.0001")
    changed = {f.name: v for f in fields(Search) if (v := getattr(given, f.name)) is not None}
    return lambda own: replace(own, **changed)


def corpora(parser: argparse.ArgumentParser, given: argparse.Namespace) -> list[Corpus]:
    found = [Corpus(kind, (path,), w) for kind in KINDS for path, w in getattr(given, kind)]
    if given.made and not given.trees:
        parser.error("--made needs Penn-style trees; give them with --trees")
    if given.made and given.passes:
        count = str(round(given.made * given.passes))
        trees = tuple(path for path, _ in given.trees)
        options = ("--count", count, "--seed", str(given.seed))
        found.append(Corpus("made", trees, 1 / given.passes, options))
    return found


def dev(given: argparse.Namespace) -> list[Corpus]:
    return [
        Corpus(kind, (path,), options=("--hyphens", "joined"))
        for kind in KINDS
        for path in getattr(given, f"dev_{kind}")
    ]


def work(given: argparse.Namespace) -> Path:
    folder: Path = given.work or given.output.with_name(given.output.name + ".work")
    return folder


def parse(arguments: Sequence[str] | None) -> Options:
    parser = _parser()
    given = parser.parse_args(arguments)
    changes = search(parser, given)
    if not any(getattr(given, kind) for kind in KINDS) and not given.start:
        parser.error("give a corpus with --trees, --ud or --erg")
    if given.start and given.layers is not None:
        parser.error("--layers goes with --encoder; a model given by --from keeps its layers")
    if given.blank >= 1:
        parser.error("--blank takes a share below 1, such as 0.05")
    return Options(
        corpora(parser, given),
        dev(given),
        given.output,
        given.start,
        given.encoder,
        given.layers,
        given.language,
        given.passes,
        given.rate,
        given.final_rate,
        given.freeze,
        given.blank,
        given.seed,
        work(given),
        given.lexicat,
        changes,
    )
