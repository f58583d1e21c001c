"""What a teacher's encoder knows of words out of context."""

import torch
from torch import Tensor

from lexicat_train.graphs import WORD_EMBEDDINGS
from lexicat_train.model import Model
from lexicat_train.pieces import Pieces

WIDTH = 256


def vectors(teacher: Model, features: list[str]) -> Tensor:
    """For each whole word among the features, its pieces' mean on the principal axes; else 0."""
    pieces = Pieces(teacher.vocabulary)
    table = teacher.weights[WORD_EMBEDDINGS]
    table = table - table.mean(0)
    _, spreads, axes = torch.linalg.svd(table, full_matrices=False)
    # Half whitened, so that the lesser axes are neither lost nor as loud as the greater.
    table = table @ axes[:WIDTH].T / (spreads[:WIDTH] + 1e-6).sqrt()
    table = table / table.std()
    rows = [pieces.of(feature[1:]) if feature.startswith("w") else [] for feature in features]
    starts = torch.tensor([0, *map(len, rows)]).cumsum(0)[:-1]
    flat = torch.tensor([piece for row in rows for piece in row])
    return torch.nn.functional.embedding_bag(flat, table, starts, mode="mean")
