"""Writes a network's parts as ONNX graphs with quantized weights, and reads the weights back.

The graphs use ONNX Runtime's fused operators, so it has nothing to optimize when it starts. Each
weight keeps its name in the network; weights that are stacked have their names joined by `+`.
"""

from collections.abc import Iterator

import numpy as np
import onnx
import torch
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor

from lexicat_train import ranges
from lexicat_train.network import EncoderSize
from lexicat_train.ranges import RANGE

# Without VNNI, products of 8-bit weights can overflow. So matrices use 7 of their 8 bits.
LARGEST_WEIGHT = 63
LARGEST_EMBEDDING = 127
# The table of pieces is the largest weight, and each bit less saves 5 MB of RoBERTa's file.
LARGEST_PIECE = 31
SCALE = ".scale"
GAIN = ".gain"
FUSED = "com.microsoft"
WORD_EMBEDDINGS = "encoder.embeddings.word_embeddings.weight"
POSITIONS = "encoder.embeddings.position_embeddings.weight"


Attribute = float | str | onnx.GraphProto


def embedding_steps(table: Tensor) -> tuple[Tensor, Tensor]:
    """A table that was rounded to a whole byte, as in version 1, keeps its finer steps."""
    steps, scale = whole_steps(table, LARGEST_EMBEDDING)
    exact = torch.allclose(steps * scale[:, None], table)
    return (steps, scale) if exact else whole_steps(table, LARGEST_PIECE)


def whole_steps(values: Tensor, largest: int) -> tuple[Tensor, Tensor]:
    """Each row's whole numbers, and what one step of them is worth."""
    scale = values.abs().amax(dim=1).clamp(min=1e-8) / largest
    return (values / scale[:, None]).round().to(torch.int8), scale


class Graph:
    """Collects the nodes and the weights of a graph with one input and one output."""

    def __init__(self, weights: dict[str, Tensor]) -> None:
        self._weights = weights
        self._nodes: list[onnx.NodeProto] = []
        self._initializers: list[TensorProto] = []

    def node(self, op: str, *inputs: str, domain: str = "", **attributes: Attribute) -> str:
        return self.nodes(op, 1, *inputs, domain=domain, **attributes)[0]

    def nodes(
        self, op: str, count: int, *inputs: str, domain: str = "", **attributes: Attribute
    ) -> list[str]:
        outputs = [f"{op}-{len(self._nodes)}-{i}" for i in range(count)]
        node = helper.make_node(op, inputs, outputs, domain=domain)
        node.attribute.extend(helper.make_attribute(*pair) for pair in attributes.items())
        self._nodes.append(node)
        return outputs

    def constant(self, name: str, values: Tensor) -> str:
        self._initializers.append(numpy_helper.from_array(values.contiguous().numpy(), name))
        return name

    def number(self, values: int | list[int], dtype: torch.dtype = torch.int64) -> str:
        return self.unnamed(torch.tensor(values, dtype=dtype))

    def unnamed(self, values: Tensor) -> str:
        return self.constant(f"#{len(self._initializers)}", values)

    def weight(self, name: str) -> str:
        return self.constant(name, self._stacked(name))

    def _stacked(self, name: str) -> Tensor:
        return torch.cat([self._weights[part] for part in name.split("+")])

    def linear(self, source: str, *layers: str, reads: str = "") -> str:
        """Rounds its input by the range of what it `reads`, or of its first layer.

        Where no range was measured, the runtime takes one from each call's whole input.
        """
        name = "+".join(f"{layer}.weight" for layer in layers)
        bias = self.weight("+".join(f"{layer}.bias" for layer in layers))
        limits = (reads or layers[0]) + RANGE
        if limits not in self._weights:
            matrix = self._matrix(name, self._stacked(name))
            return self.node("DynamicQuantizeMatMul", source, *matrix, "", bias, domain=FUSED)
        self.weight(limits)
        fixed = ranges.rounding(self._weights[limits])
        gain = self.constant(name + GAIN, fixed.gain)
        step, zero = self.unnamed(fixed.step), self.unnamed(fixed.zero)
        rounded = self.node("QuantizeLinear", self.node("Mul", source, gain), step, zero)
        steps, scale = self._matrix(name, self._stacked(name) / fixed.gain)
        inputs = (rounded, steps, step, scale, zero, "", bias)
        return self.node("MatMulIntegerToFloat", *inputs, domain=FUSED)

    def _matrix(self, name: str, values: Tensor) -> tuple[str, str]:
        steps, scale = whole_steps(values, LARGEST_WEIGHT)
        return self.constant(name, steps.T), self.constant(name + SCALE, scale)

    def normalized_sum(self, first: str, second: str, layer: str, epsilon: float) -> str:
        gain, bias = (self.weight(f"{layer}.LayerNorm.{part}") for part in ("weight", "bias"))
        return self.node(
            "SkipLayerNormalization", first, second, gain, bias, domain=FUSED, epsilon=epsilon
        )

    def finish(self, input_type: int, output: str) -> bytes:
        graph = helper.make_graph(
            self._nodes,
            "lexicat",
            [helper.make_tensor_value_info("input", input_type, ["rows", "columns"])],
            [helper.make_tensor_value_info(output, TensorProto.FLOAT, ["places", "width"])],
            self._initializers,
        )
        versions = [helper.make_opsetid("", 18), helper.make_opsetid(FUSED, 1)]
        data: bytes = helper.make_model(
            graph, opset_imports=versions, ir_version=8
        ).SerializeToString()
        return data


def encoder(weights: dict[str, Tensor], size: EncoderSize, epsilon: float) -> bytes:
    """From a row of number, shape, role and position for each piece, to a vector for each place.

    A piece's role is 1 if a word begins with it, plus 2 if one ends with it. The rows may hold
    several sentences. Attention runs on each alone, so its result depends on no other.
    """
    graph = Graph(weights)
    pieces, shapes, roles, positions = (
        graph.node("Gather", "input", graph.number(i), axis=1) for i in range(4)
    )
    zero, one = (graph.number(value, torch.int32) for value in (0, 1))
    lasts = graph.node(
        "And", graph.node("Equal", shapes, zero), graph.node("Greater", positions, zero)
    )
    lengths = graph.node("Compress", graph.node("Add", positions, one), lasts)
    parts = _embed(graph, weights[WORD_EMBEDDINGS], pieces, shapes, positions)
    states = graph.normalized_sum(*parts, "encoder.embeddings", epsilon)
    for layer in range(size.num_hidden_layers):
        name = f"encoder.encoder.layer.{layer}"
        states = _attend(graph, states, lengths, name, size.num_attention_heads, epsilon)
    states = graph.node("Squeeze", states, graph.number([0]))
    two = graph.number(2, torch.int32)
    ends = [
        graph.node("Compress", states, graph.node("Cast", flags, to=TensorProto.BOOL), axis=0)
        for flags in (graph.node("Mod", roles, two), graph.node("Div", roles, two))
    ]
    words = graph.linear(graph.node("Concat", *ends, axis=1), "word")
    return graph.finish(TensorProto.INT32, graph.node("Gelu", words, domain=FUSED))


def _embed(graph: Graph, table: Tensor, pieces: str, shapes: str, places: str) -> tuple[str, str]:
    """The vectors of the pieces with their shapes, and those of their positions."""
    steps, scale = embedding_steps(table)
    rows = graph.node("Gather", graph.constant(WORD_EMBEDDINGS, steps), pieces)
    scales = graph.node("Gather", graph.constant(WORD_EMBEDDINGS + SCALE, scale[:, None]), pieces)
    words = graph.node("Mul", graph.node("Cast", rows, to=TensorProto.FLOAT), scales)
    words = graph.node("Add", words, graph.node("Gather", graph.weight("shapes"), shapes))
    positions = graph.node("Gather", graph.weight(POSITIONS), places)
    segments = graph.weight("encoder.embeddings.token_type_embeddings.weight")
    positions = graph.node("Add", positions, graph.node("Gather", segments, graph.number(0)))
    words, positions = (graph.node("Unsqueeze", x, graph.number([0])) for x in (words, positions))
    return words, positions


def _attention(heads: int) -> onnx.GraphProto:
    """From one sentence's queries, keys and values, side by side."""
    nodes = [
        helper.make_node("Split", ["all"], ["q", "k", "v"], axis=2, num_outputs=3),
        helper.make_node(
            "MultiHeadAttention", ["q", "k", "v"], ["mixed"], domain=FUSED, num_heads=heads
        ),
    ]
    given, made = (
        helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in ("all", "mixed")
    )
    return helper.make_graph(nodes, "attention", [given], [made])


def _attend(graph: Graph, states: str, lengths: str, layer: str, heads: int, epsilon: float) -> str:
    parts = [f"{layer}.attention.self.{part}" for part in ("query", "key", "value")]
    sentences = graph.node("SplitToSequence", graph.linear(states, *parts), lengths, axis=1)
    mixed = graph.node("SequenceMap", sentences, body=_attention(heads))
    mixed = graph.node("ConcatFromSequence", mixed, axis=1)
    mixed = graph.linear(mixed, f"{layer}.attention.output.dense")
    states = graph.normalized_sum(mixed, states, f"{layer}.attention.output", epsilon)
    inner = graph.node("Gelu", graph.linear(states, f"{layer}.intermediate.dense"), domain=FUSED)
    outer = graph.linear(inner, f"{layer}.output.dense")
    return graph.normalized_sum(outer, states, f"{layer}.output", epsilon)


def linear(weights: dict[str, Tensor], layer: str) -> bytes:
    """From a vector for each place, through one layer."""
    graph = Graph(weights)
    return graph.finish(TensorProto.FLOAT, graph.linear("input", layer, reads=ranges.PLACES))


def weights_of(definition: bytes) -> Iterator[tuple[str, Tensor]]:
    """The weights of a graph that this module wrote, as near to the trained ones as it has them."""
    stored = {
        tensor.name: torch.from_numpy(np.array(numpy_helper.to_array(tensor)))
        for tensor in onnx.load_from_string(definition).graph.initializer
    }
    for name, values in stored.items():
        if name.startswith("#") or name.endswith((SCALE, GAIN)):
            continue
        if name + SCALE in stored:
            scaled = values * stored[name + SCALE]
            values = scaled if name == WORD_EMBEDDINGS else scaled.T * stored.get(name + GAIN, 1)
        parts = name.split("+")
        yield from zip(parts, values.chunk(len(parts)), strict=True)
