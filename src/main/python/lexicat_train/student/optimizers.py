"""How a student's weights move. A state is a tensor that a checkpoint holds."""

import torch
from torch import Tensor

MOMENTUM = 0.9
SECOND_MOMENT = 0.99
DECAY = 0.05
# Of the Newton-Schulz iteration, from Jordan et al. (2024).
COEFFICIENTS = (3.4445, -4.7750, 2.0315)
ITERATIONS = 4
# Gives an orthogonal step the size of a usual step of Adam (Liu et al. 2025).
STEP_SIZE = 0.2


class Muon:
    """Momentum, made orthogonal (Jordan et al. 2024). PyTorch's own is slow without bfloat16."""

    def __init__(self, weight: Tensor) -> None:
        self.state = torch.zeros_like(weight)

    def step(self, weight: Tensor, gradient: Tensor, rate: float) -> None:
        self.state.lerp_(gradient, 1 - MOMENTUM)
        ahead = gradient.lerp(self.state, MOMENTUM)
        tall = len(ahead) > ahead.shape[1]
        wide = (ahead.T if tall else ahead) / (ahead.norm() + 1e-12)
        a, b, c = COEFFICIENTS
        for _ in range(ITERATIONS):
            square = wide @ wide.T
            wide = torch.addmm(
                wide, torch.addmm(square, square, square, beta=b, alpha=c), wide, beta=a
            )
        weight.mul_(1 - rate * DECAY)
        weight.sub_(wide.T if tall else wide, alpha=rate * STEP_SIZE * max(weight.shape) ** 0.5)


class Adam:
    """Kingma and Ba (2015). The warm-up stands in for their correction of the first steps."""

    def __init__(self, weight: Tensor) -> None:
        self.state = torch.zeros(2, *weight.shape)

    def step(self, weight: Tensor, gradient: Tensor, rate: float) -> None:
        mean, square = self.state
        mean.lerp_(gradient, 1 - MOMENTUM)
        square.lerp_(gradient.square(), 1 - SECOND_MOMENT)
        weight.addcdiv_(mean, square.sqrt().add_(1e-8), value=-rate)


class RowSteps:
    """RMSProp with one scale for each row, which touches only the rows of a batch."""

    def __init__(self, table: Tensor) -> None:
        # A row's mean square, and the same mean of ones.
        self.state = torch.zeros(2, len(table))

    def step(self, table: Tensor, rows: Tensor, gradient: Tensor, rate: float) -> None:
        seen = torch.stack([gradient.square().mean(1), torch.ones(len(rows))])
        self.state[:, rows] = state = self.state[:, rows].lerp(seen, 1 - SECOND_MOMENT)
        # A row's first gradients count as if it had had a typical one before them.
        typical = seen[0].median() * (1 - SECOND_MOMENT)
        scale = ((state[0] + typical) / state[1]).sqrt() + 1e-12
        table.index_add_(0, rows, gradient / scale[:, None], alpha=-rate)
        table[0] = 0
