"""Bidirectional LSTMs over the words' vectors, with the teacher's heads."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from lexicat_train.examples import ATTACHMENTS, CCG, POS, UD_RELATIONS
from lexicat_train.inventory import Inventory
from lexicat_train.network import REACH

# These heads shape the layers. The others learn afterwards, from the layers as they then are.
PARSING = {CCG, POS, ATTACHMENTS}
ARC_WIDTH = 40
SPAN_WIDTH = 24
OTHER_WIDTH = 256
OTHER_ARC_WIDTH = 96


@dataclass(frozen=True)
class Shape:
    """The units of a word's vector, of one direction of a layer, and of the hidden layer."""

    word: int = 96
    state: int = 96
    layers: int = 2
    hidden: int = 160


class Arcs(nn.Module):
    """As lexicat_train.network.Arcs, for sentences of one length."""

    def __init__(self, inputs: int, width: int) -> None:
        super().__init__()
        self.project = nn.Linear(inputs, 2 * width)
        near = -torch.arange(-REACH, REACH + 1).abs().clamp(min=1).log() * 1.5
        self.distances = nn.Parameter(torch.cat([near, torch.tensor([-2.0])]))

    def forward(self, places: Tensor) -> Tensor:
        """For each word of each sentence, the root's score and then each word's."""
        dependents, heads = self.project(places).transpose(0, 1).chunk(2, dim=-1)
        at = torch.arange(len(places) - 1)
        distance = (at[None, :] - at[1:, None]).clamp(-REACH, REACH) + REACH
        distance[:, 0] = -1
        scores: Tensor = dependents[:, 1:-1] @ heads[:, :-1].transpose(1, 2)
        scores = scores / heads.shape[-1] ** 0.5 + self.distances[distance]
        return torch.transpose(scores, 0, 1)


class Spans(nn.Module):
    """As lexicat_train.network.Spans, without categories. Only constituents have unary rules."""

    def __init__(self, inputs: int, changes: int) -> None:
        super().__init__()
        self.project = nn.Linear(inputs, 4 * SPAN_WIDTH)
        self.lengths = nn.Parameter(torch.zeros(REACH, SPAN_WIDTH))
        self.odds = nn.Linear(SPAN_WIDTH, 1 + changes)
        nn.init.constant_(self.odds.bias, -4)
        nn.init.constant_(self.odds.bias[:1], -2)

    def forward(self, places: Tensor, starts: Tensor, ends: Tensor) -> Tensor:
        """A vector for each of those spans, in each sentence."""
        before, first, last, after = self.project(places).chunk(4, dim=-1)
        return functional.relu(
            (before[:-1] + first[1:]).index_select(0, starts)
            + (last[:-1] + after[1:]).index_select(0, ends)
            + self.lengths[(ends - starts).clamp(max=REACH) - 1, None]
        )


class Parsing(nn.Module):
    """All that runs for each sentence that is parsed, but for the words' own vectors."""

    def __init__(self, shape: Shape, inventory: Inventory) -> None:
        super().__init__()
        self.ends = nn.Parameter(torch.randn(2, shape.word) * 0.5)
        self.layers = nn.ModuleList(
            nn.LSTM(2 * shape.state if i else shape.word, shape.state, bidirectional=True)
            for i in range(shape.layers)
        )
        self.hidden = nn.Linear(2 * shape.state, shape.hidden)
        self.tags = nn.ModuleDict(
            {name: nn.Linear(shape.hidden, len(inventory.tags[name])) for name in (CCG, POS)}
        )
        self.arcs = Arcs(shape.hidden, ARC_WIDTH)
        self.spans = Spans(shape.hidden, len(inventory.changes))

    def forward(self, words: Tensor) -> Tensor:
        """The states at the sentences' start, at each word, and at their end."""
        start, end = self.ends[:, None, None].expand(-1, 1, words.shape[1], -1)
        states = torch.cat([start, words, end])
        for index, layer in enumerate(self.layers):
            states = layer(states)[0] + states if index else layer(states)[0]
        return states


class Others(nn.Module):
    """The heads that do not parse. They read the states through a hidden layer of their own."""

    def __init__(self, shape: Shape, inventory: Inventory) -> None:
        super().__init__()
        self.hidden = nn.Linear(2 * shape.state + shape.word, OTHER_WIDTH)
        self.tags = nn.ModuleDict(
            {
                name: nn.Linear(OTHER_WIDTH, len(labels) * (2 if name == UD_RELATIONS else 1))
                for name, labels in inventory.tags.items()
                if name not in PARSING
            }
        )
        self.arcs = nn.ModuleDict(
            {n: Arcs(OTHER_WIDTH, OTHER_ARC_WIDTH) for n in inventory.trees if n not in PARSING}
        )

    def forward(self, states: Tensor, words: Tensor, ends: Tensor) -> Tensor:
        start, end = ends[:, None, None].expand(-1, 1, words.shape[1], -1)
        both = torch.cat([states, torch.cat([start, words, end])], dim=-1)
        return functional.relu(self.hidden(both))


class Student(nn.Module):
    """A word's vector is the sum of its features' rows in `table`.

    In training a whole word's row also gets a projection of what the teacher's encoder knows of
    it, so that a word that is rare in the corpora starts near its kin.
    """

    def __init__(self, shape: Shape, inventory: Inventory, pretrained: Tensor) -> None:
        super().__init__()
        self.shape = shape
        self.pretrained = pretrained
        self.table = nn.Buffer(torch.zeros(len(pretrained), shape.word))
        self.transfer = nn.Linear(pretrained.shape[1], shape.word, bias=False)
        self.parsing = Parsing(shape, inventory)
        self.others = Others(shape, inventory)

    def folded(self) -> Tensor:
        """The table, with the projections added."""
        rows: Tensor = self.table + self.transfer(self.pretrained)
        return rows.detach()
