"""The `lexicat-distill` command."""

import hashlib
import random
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import torch
from tqdm import tqdm

from lexicat_train import cli, model_file
from lexicat_train.corpora import find_lexicat
from lexicat_train.errors import UserError
from lexicat_train.examples import ATTACHMENTS, CCG
from lexicat_train.student import model_file as student_file
from lexicat_train.student import options, packs, training, transfer
from lexicat_train.student.features import Vocabulary, Words
from lexicat_train.student.network import Student
from lexicat_train.student.options import Options
from lexicat_train.student.packs import Pack
from lexicat_train.training import SHARDS

# A category is kept if one in so many words has it. Each costs the same time, however rare.
RAREST = 250_000


def main(arguments: Sequence[str] | None = None) -> None:
    cli.reporting("lexicat-distill", lambda: run(options.parse(arguments)))


def run(given: Options) -> None:
    cli.prepare(given.output)
    teacher = model_file.load(given.teacher)
    inventory = teacher.inventory
    if ATTACHMENTS not in inventory.trees:
        raise UserError(f"{given.teacher}: this network cannot parse; train it with --trees")
    given.work.mkdir(parents=True, exist_ok=True)
    lexicat = find_lexicat(given.lexicat)
    words = Words()
    weighted = [(pack, 1.0) for pack in packs.read(_labelled(given, lexicat), inventory, words)]
    if not weighted:
        raise UserError(f"{given.text[0].paths[0]}: no sentence in it parses; check the path")
    for corpus in given.corpora:
        read = packs.read([corpus.file(lexicat, given.work)], inventory, words)
        weighted += [(pack, corpus.weight) for pack in read]
    dev = [packs.read([c.file(lexicat, given.work)], inventory, words) for c in given.dev]
    numbers = torch.cat([pack.words.all()[:, 0] for pack, _ in weighted])
    counts = torch.bincount(numbers, minlength=len(words.numbers))
    vocabulary = Vocabulary(words, counts, teacher.vocabulary.whole_words())

    torch.manual_seed(given.seed)
    student = Student(given.shape, inventory, transfer.vectors(teacher, vocabulary.features))
    rng = random.Random(given.seed)
    run_so_far: list[object] = [given.shape, given.rate, given.seed]
    run_so_far += [(corpus.fingerprint(), corpus.weight) for corpus in given.text + given.corpora]
    all_passes = (given.passes, given.other_passes)
    for stage, passes in zip(training.stages(student), all_passes, strict=True):
        run_so_far.append(passes)
        name = hashlib.sha256(repr(run_so_far).encode()).hexdigest()[:16]
        useful = [(pack, w * passes) for pack, w in weighted if pack.heads() & stage.heads]
        trainer = training.Trainer(student, vocabulary, stage)
        draws = packs.deal(useful, training.BATCH_WORDS, rng)
        trainer.fit(draws, given.rate, given.work / f"checkpoint-{name}.pt")
        for corpus, read in zip(given.dev, dev, strict=True):
            whole = packs.deal([(p, 1) for p in read], training.BATCH_WORDS, random.Random(1))
            cli.print_scores(corpus.paths[0], trainer.accuracies(whole))
    kept = _common_categories([pack for pack, _ in weighted])
    student_file.save(
        student, vocabulary.keys, inventory, kept, given.search, teacher.language, given.output
    )


def _labelled(given: Options, lexicat: str) -> list[Path]:
    pool = ThreadPoolExecutor(SHARDS)
    try:
        files = pool.map(lambda part: part.file(lexicat, given.work), given.text)
        return list(tqdm(files, "labelling", len(given.text), unit="part"))
    finally:
        pool.shutdown(cancel_futures=True)


def _common_categories(all_packs: list[Pack]) -> list[int]:
    """Their numbers, the commonest first."""
    labels = torch.cat([pack.hard[CCG].all()[:, 0] for pack in all_packs if CCG in pack.hard])
    counts = torch.bincount(labels[labels >= 0].long())
    order: list[int] = counts.argsort(descending=True, stable=True).tolist()
    return [number for number in order if counts[number] * RAREST >= len(labels)]
