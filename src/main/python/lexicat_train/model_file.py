"""The file of a network, as io.lexicat.network.Network reads it."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import astuple, fields
from itertools import accumulate, pairwise
from pathlib import Path

import torch
from torch import Tensor

from lexicat_train import graphs
from lexicat_train.container import Input, Output
from lexicat_train.dictionary import Dictionary
from lexicat_train.errors import UserError
from lexicat_train.examples import ATTACHMENTS, SPANS
from lexicat_train.inventory import Inventory
from lexicat_train.model import Model, Search
from lexicat_train.network import EPSILONS, EncoderSize
from lexicat_train.pieces import BERT, Vocabulary
from lexicat_train.ranges import RANGE

KIND = "network"
VERSION = 3
# The kind of encoder that a student has.
LSTM = "lstm"
# These versions name no kind of encoder and no language.
KINDS_BY_VERSION = {1: BERT, 2: LSTM}
SPAN_LAYERS = (f"spans.{SPANS}.odds", f"spans.{SPANS}.category")
SPAN_LENGTHS = f"spans.{SPANS}.lengths"


def begin(encoder: str, language: str) -> Output:
    out = Output(KIND, VERSION)
    out.write_string(encoder)
    out.write_string(language)
    return out


def save(model: Model, path: Path) -> None:
    inventory, weights = model.inventory, model.weights
    parses = ATTACHMENTS in inventory.trees
    vocabulary = model.vocabulary
    out = begin(vocabulary.kind, model.language)
    out.write_ints(astuple(model.size))
    out.write_strings(vocabulary.pieces)
    numbers = {piece: number for number, piece in enumerate(vocabulary.pieces)}
    out.write_ints(numbers[piece] for a, b in vocabulary.merges for piece in (a, b, a + b))
    out.write_int(any(name.endswith(RANGE) for name in weights))
    out.write_packed(graphs.encoder(weights, model.size, EPSILONS[vocabulary.kind]))
    out.write_int(len(inventory.tags) + len(inventory.trees) + parses)

    def head(name: str, labels: list[str], layer: str, distances: Tensor) -> None:
        out.write_string(name)
        out.write_strings(labels)
        out.write_bytes(graphs.linear(weights, layer))
        out.write_floats(distances)
        write_dictionary(Dictionary(inventory.dictionaries.get(name, Counter()), labels), out)

    for name, labels in inventory.tags.items():
        head(name, labels, f"tags.{name}", torch.zeros(0))
    for name in inventory.trees:
        head(name, [], f"arcs.{name}.project", weights[f"arcs.{name}.distances"])
    if parses:
        head(SPANS, inventory.phrases, f"spans.{SPANS}.project", torch.zeros(0))
        write_grammar(inventory, weights, model.search, out)
    out.save(path)


def write_dictionary(dictionary: Dictionary, out: Output) -> None:
    entries = dictionary.entries.values()
    out.write_ints(dictionary.entries)
    out.write_ints(accumulate((entry.shape[1] for entry in entries), initial=0))
    for row in range(2):
        out.write_ints(number for entry in entries for number in entry[row])


def _read_dictionary(source: Input, labels: list[str]) -> Counter[tuple[int, str]]:
    keys, starts, tags, counts = (source.read_ints() for _ in range(4))
    return Counter(
        {
            (key, labels[tags[i]]): counts[i]
            for key, (start, end) in zip(keys, pairwise(starts), strict=True)
            for i in range(start, end)
        }
    )


def write_grammar(
    inventory: Inventory, weights: dict[str, Tensor], search: Search, out: Output
) -> None:
    out.write_strings(inventory.changes)
    out.write_int(weights[SPAN_LENGTHS].shape[1])
    out.write_floats(weights[SPAN_LENGTHS])
    for layer in SPAN_LAYERS:
        out.write_floats(weights[f"{layer}.weight"].T)
        out.write_floats(weights[f"{layer}.bias"])
    _write_counts(inventory.rules.items(), out)
    _write_counts((((root,), count) for root, count in inventory.roots.items()), out)
    _write_counts(inventory.pos_by_category.items(), out)
    levels, *numbers = astuple(search)
    out.write_strings(levels.split(","))
    for number in numbers:
        out.write_double(number)


def _write_counts(counts: Iterable[tuple[tuple[str, ...], int]], out: Output) -> None:
    ordered = sorted(counts)
    out.write_strings(["\t".join(key) for key, _ in ordered])
    out.write_ints(count for _, count in ordered)


def load(path: Path) -> Model:
    source = Input(path, KIND, VERSION)
    named = source.version not in KINDS_BY_VERSION
    kind = source.read_string() if named else KINDS_BY_VERSION[source.version]
    language = source.read_string() if named else "en"
    if kind == LSTM:
        raise UserError(f"{path}: this is a student; give the network that it learnt from")
    size = EncoderSize(*source.read_ints())
    pieces = source.read_strings()
    merged = [pieces[number] for number in source.read_ints()] if named else []
    vocabulary = Vocabulary(kind, pieces, list(zip(merged[::3], merged[1::3], strict=True)))
    if named:
        source.read_int()
    weights = dict(graphs.weights_of(source.read_packed() if named else source.read_bytes()))
    inventory = Inventory()
    for _ in range(source.read_int()):
        name, labels = source.read_string(), source.read_strings()
        weights.update(graphs.weights_of(source.read_bytes()))
        distances = source.read_floats()
        if counts := _read_dictionary(source, labels):
            inventory.dictionaries[name] = counts
        if name == SPANS:
            inventory.phrases = labels
        elif labels:
            inventory.tags[name] = labels
        else:
            inventory.trees.append(name)
            weights[f"arcs.{name}.distances"] = distances
    parses = ATTACHMENTS in inventory.trees
    search = _read_grammar(source, inventory, weights) if parses else Search()
    return Model(size, vocabulary, inventory, weights, search, language)


def _read_grammar(source: Input, inventory: Inventory, weights: dict[str, Tensor]) -> Search:
    inventory.changes = source.read_strings()
    width = source.read_int()
    weights[SPAN_LENGTHS] = source.read_floats().view(-1, width)
    for layer in SPAN_LAYERS:
        weights[f"{layer}.weight"] = source.read_floats().view(width, -1).T
        weights[f"{layer}.bias"] = source.read_floats()
    inventory.rules = _read_counts(source)
    inventory.roots = Counter({root: count for (root,), count in _read_counts(source).items()})
    inventory.pos_by_category = Counter(
        {(category, tag): count for (category, tag), count in _read_counts(source).items()}
    )
    levels = ",".join(source.read_strings())
    return Search(levels, *(source.read_double() for _ in fields(Search)[1:]))


def _read_counts(source: Input) -> Counter[tuple[str, ...]]:
    keys = [tuple(key.split("\t")) for key in source.read_strings()]
    return Counter(dict(zip(keys, source.read_ints(), strict=True)))
