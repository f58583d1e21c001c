"""The `lexicat-train` command."""

import hashlib
import random
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import torch

from lexicat_train import batches, model_file, options, pretrained, ranges, training
from lexicat_train.batches import Batcher
from lexicat_train.corpora import find_lexicat
from lexicat_train.errors import UserError
from lexicat_train.model import Model, average
from lexicat_train.options import Options


def main(arguments: Sequence[str] | None = None) -> None:
    reporting("lexicat-train", lambda: run(options.parse(arguments)))


def reporting(command: str, work: Callable[[], None]) -> None:
    """Ends with one line where the user can mend the fault."""
    try:
        work()
    except (UserError, OSError) as error:
        sys.exit(f"{command}: {error}")
    except KeyboardInterrupt:
        sys.exit(f"{command}: stopped; run the same command again to resume")


def prepare(output: Path) -> None:
    """Refuses an output before any time is spent, and sets PyTorch up."""
    if output.is_dir() or not output.resolve().parent.is_dir():
        raise UserError(f"{output}: cannot write there; name a file in a folder that exists")
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)


def print_scores(corpus: Path, scores: dict[str, float]) -> None:
    if scores:
        print(
            corpus, *(f"{head} {score:.2f}" for head, score in scores.items()), sep="  ", flush=True
        )


def run(given: Options) -> None:
    prepare(given.output)
    stages = [model_file.load(path) for path in given.start] or [
        pretrained.load(given.encoder, given.layers)
    ]
    model = average(stages) if len(stages) > 1 else stages[0]
    model = replace(
        model, search=given.search(model.search), language=given.language or model.language
    )
    if not 0 <= given.freeze <= model.size.num_hidden_layers:
        raise UserError(f"--freeze takes 0 to {model.size.num_hidden_layers}, the encoder's layers")
    if given.corpora or given.dev:
        given.work.mkdir(parents=True, exist_ok=True)
    if given.corpora:
        model = _train(model, given)
    model_file.save(model, given.output)
    for corpus in given.dev:
        batcher = Batcher(model.vocabulary, model.inventory)
        examples = corpus.read(find_lexicat(given.lexicat), given.work)
        dealt = batcher.deal(examples, training.BATCH_PIECES, random.Random(given.seed))
        print_scores(corpus.paths[0], training.accuracies(model.network(), batcher, dealt))


def _train(start: Model, given: Options) -> Model:
    lexicat = find_lexicat(given.lexicat)
    corpora = [(c.read(lexicat, given.work), c.weight * given.passes) for c in given.corpora]
    inventory = start.inventory.extended(example for corpus, _ in corpora for example in corpus)
    torch.manual_seed(given.seed)
    network = replace(start, inventory=inventory).network()
    network.freeze(given.freeze)
    batcher = Batcher(start.vocabulary, inventory)
    rng = random.Random(given.seed)
    mixed = [batches.blank(example, given.blank, rng) for example in batches.mix(corpora, rng)]
    dealt = batcher.deal(mixed, training.BATCH_PIECES, rng)
    schedule = training.Schedule(given.rate, given.final_rate, -(-len(dealt) // training.SHARDS))
    training.Trainer(network, batcher).fit(dealt, schedule, _checkpoint(given))
    weights = {name: weight.detach() for name, weight in network.named_parameters()}
    sample = [example for batch in dealt for example in batch]
    weights |= ranges.measure(network, batcher, rng.sample(sample, min(len(sample), ranges.SAMPLE)))
    return replace(start, inventory=inventory, weights=weights)


def _checkpoint(given: Options) -> Path:
    """Named after all that decides the weights, so that only the same run resumes from it."""
    digest = hashlib.sha256(b"".join(map(Path.read_bytes, given.start)) or given.encoder.encode())
    corpora = [(corpus.fingerprint(), corpus.weight) for corpus in given.corpora]
    run = (corpora, given.passes, given.rate, given.final_rate, given.freeze, given.seed)
    digest.update(repr((*run, given.blank, given.layers)).encode())
    return given.work / f"checkpoint-{digest.hexdigest()[:16]}.pt"
