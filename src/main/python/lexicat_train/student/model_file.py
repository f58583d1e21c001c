"""The file of a student, as io.lexicat.network.Network reads it."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

import torch
from torch import Tensor

from lexicat_train import model_file
from lexicat_train.container import Output
from lexicat_train.dictionary import Dictionary
from lexicat_train.examples import ATTACHMENTS, CCG, POS, SPANS
from lexicat_train.graphs import LARGEST_EMBEDDING, whole_steps
from lexicat_train.inventory import OTHER_PHRASE, Inventory
from lexicat_train.model import Search
from lexicat_train.student import graphs
from lexicat_train.student.network import OTHER_WIDTH, SPAN_WIDTH, Student


def save(
    student: Student,
    keys: list[int],
    inventory: Inventory,
    categories: list[int],
    search: Search,
    language: str,
    path: Path,
) -> None:
    """Takes the keys of the table's rows, and the numbers of the categories to keep."""
    shape = student.shape
    weights = {name: weight.detach() for name, weight in student.named_parameters()}
    for part in ("weight", "bias"):
        weights[f"parsing.tags.{CCG}.{part}"] = weights[f"parsing.tags.{CCG}.{part}"][categories]
    kept = [inventory.tags[CCG][number] for number in categories]
    inventory = replace(inventory, tags=inventory.tags | {CCG: kept})
    out = model_file.begin(model_file.LSTM, language)
    _write_table(student.folded()[1:], keys, out)
    out.write_floats(weights["parsing.ends"])
    vector = OTHER_WIDTH
    widths = [len(weights[f"{layer}.bias"]) for layer in graphs.PARSING_LAYERS]
    out.write_int(vector + sum(widths))
    out.write_bytes(graphs.encoder(weights, shape))
    out.write_int(len(inventory.tags) + len(inventory.trees) + 1)

    def head(name: str, columns: tuple[int, int], graph: bytes = b"", arcs: str = "") -> None:
        labels = [OTHER_PHRASE] if name == SPANS else inventory.tags.get(name, [])
        out.write_string(name)
        out.write_strings(labels)
        for number in columns:
            out.write_int(number)
        out.write_bytes(graph)
        out.write_floats(weights[f"{arcs}.distances"] if arcs else torch.zeros(0))
        counts = inventory.dictionaries.get(name, Counter())
        model_file.write_dictionary(Dictionary(counts, labels), out)

    for index, name in enumerate((CCG, POS, SPANS)):
        head(name, (vector + sum(widths[:index]), widths[index]))
    head(ATTACHMENTS, (0, 0), arcs="parsing.arcs")
    for name in student.others.tags:
        head(name, (0, vector), graphs.other_head(weights, f"others.tags.{name}"))
    for name in student.others.arcs:
        layer = f"others.arcs.{name}"
        head(name, (0, vector), graphs.other_head(weights, f"{layer}.project"), layer)
    spans = {n.replace("parsing.spans", f"spans.{SPANS}"): w for n, w in weights.items()}
    spans[f"spans.{SPANS}.category.weight"] = torch.zeros(1, SPAN_WIDTH)
    spans[f"spans.{SPANS}.category.bias"] = torch.zeros(1)
    model_file.write_grammar(inventory, spans, replace(search, phrase_weight=0), out)
    out.save(path)


def _write_table(table: Tensor, keys: list[int], out: Output) -> None:
    steps, scales = whole_steps(table, LARGEST_EMBEDDING)
    out.write_int(table.shape[1])
    out.write_ints(keys)
    out.write_bytes(steps.numpy().tobytes())
    out.write_floats(scales)
