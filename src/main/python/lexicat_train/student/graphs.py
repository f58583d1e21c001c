"""Writes a student's parts as ONNX graphs, as lexicat_train.graphs does for an encoder."""

import torch
from onnx import TensorProto
from torch import Tensor

from lexicat_train.graphs import FUSED, LARGEST_WEIGHT, Graph
from lexicat_train.student.network import ARC_WIDTH, Shape

DIRECTIONS = ("l0", "l0_reverse")
# PyTorch's gates are input, forget, cell and output. ONNX's are input, output, forget and cell.
GATES = (0, 3, 1, 2)
PARSING_LAYERS = ("parsing.tags.ccg", "parsing.tags.pos", "parsing.spans.project")


def encoder(weights: dict[str, Tensor], shape: Shape) -> bytes:
    """From each place's vector to its row, as io.lexicat.network.RecurrentEncoder reads it.

    That is the other heads' hidden layer, the outputs of the `PARSING_LAYERS`, and the arc scores.
    """
    scale = ARC_WIDTH**-0.25
    arcs = {name: scale * w for name, w in weights.items() if name.startswith("parsing.arcs")}
    graph = Graph(weights | arcs)
    states = graph.node("Unsqueeze", "input", graph.number([1]))
    for index in range(shape.layers):
        made = _lstm(graph, states, weights, f"parsing.layers.{index}", shape.state)
        states = graph.node("Add", made, states) if index else made
    states = graph.node("Squeeze", states, graph.number([1]))
    hidden = graph.node("Relu", graph.linear(states, "parsing.hidden"))
    outputs = graph.linear(hidden, *PARSING_LAYERS, "parsing.arcs.project")
    sizes = [sum(len(weights[f"{name}.bias"]) for name in PARSING_LAYERS), ARC_WIDTH, ARC_WIDTH]
    scores, dependents, heads = graph.nodes("Split", 3, outputs, graph.number(sizes), axis=1)
    products = graph.node("Gemm", dependents, heads, transB=1)
    both = graph.node("Concat", states, "input", axis=1)
    others = graph.node("Relu", graph.linear(both, "others.hidden"))
    row = graph.node("Concat", others, scores, products, axis=1)
    return graph.finish(TensorProto.FLOAT, row)


def _lstm(graph: Graph, source: str, weights: dict[str, Tensor], layer: str, units: int) -> str:
    def both(part: str) -> Tensor:
        stacked = torch.stack([weights[f"{layer}.{part}_{side}"] for side in DIRECTIONS])
        return torch.unflatten(stacked, 1, (len(GATES), -1))[:, GATES].flatten(1, 2)

    matrices, quantization = [], []
    for part in ("weight_ih", "weight_hh"):
        values = both(part)
        scale = values.abs().amax(dim=2).clamp(min=1e-8) / LARGEST_WEIGHT
        steps = (values / scale[..., None]).round().to(torch.int8)
        matrices.append(graph.constant(f"{layer}.{part}", steps.transpose(1, 2)))
        quantization.append(graph.constant(f"{layer}.{part}.scale", scale))
        quantization.append(graph.constant(f"{layer}.{part}.zero", torch.zeros_like(steps[..., 0])))
    bias = graph.constant(f"{layer}.bias", torch.cat([both("bias_ih"), both("bias_hh")], dim=1))
    states = graph.node(
        "DynamicQuantizeLSTM",
        source,
        *matrices,
        bias,
        *[""] * 4,
        *quantization,
        domain=FUSED,
        hidden_size=units,
        direction="bidirectional",
    )
    return graph.node("Reshape", states, graph.number([0, 1, -1]))


def other_head(weights: dict[str, Tensor], layer: str) -> bytes:
    """From each place's part of the other heads' hidden layer."""
    graph = Graph(weights)
    return graph.finish(TensorProto.FLOAT, graph.linear("input", layer))
