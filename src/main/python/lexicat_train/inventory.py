"""What a network can say, and what its treebanks say of the grammar."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from lexicat_train import dictionary
from lexicat_train.examples import CCG, LTAG, POS, Example

# Labels rarer than this are left out, but only where a corpus is large enough to spare them.
CUTOFFS = {CCG: 5, LTAG: 5}
PHRASE_CUTOFF = 20
LARGE_CORPUS = 100_000

# The first label of a phrase stands for every category that has no label of its own.
OTHER_PHRASE = ""


@dataclass
class Inventory:
    """The labels of each head, and the counts that the parser needs beside the network."""

    tags: dict[str, list[str]] = field(default_factory=dict)
    trees: list[str] = field(default_factory=list)
    phrases: list[str] = field(default_factory=lambda: [OTHER_PHRASE])
    changes: list[str] = field(default_factory=list)
    rules: Counter[tuple[str, ...]] = field(default_factory=Counter)
    roots: Counter[str] = field(default_factory=Counter)
    pos_by_category: Counter[tuple[str, str]] = field(default_factory=Counter)
    dictionaries: dict[str, Counter[tuple[int, str]]] = field(default_factory=dict)

    def extends(self, other: "Inventory") -> bool:
        """Whether all of the other's labels have the same numbers here."""
        pairs = [(self.tags.get(name, []), labels) for name, labels in other.tags.items()]
        pairs += [(self.phrases, other.phrases), (self.changes, other.changes)]
        return all(new[: len(old)] == old for new, old in pairs)

    def extended(self, examples: Iterable[Example]) -> "Inventory":
        """This inventory and the examples'. Old labels keep their numbers.

        A count is the larger of the old and the new, so that training again on the same
        corpus does not make its rare rules look common.
        """
        tags: dict[str, Counter[str]] = defaultdict(Counter)
        words: dict[str, Counter[tuple[int, str]]] = defaultdict(Counter)
        phrases: Counter[str] = Counter()
        changes: Counter[str] = Counter()
        new = Inventory()
        trees: set[str] = set()
        for example in examples:
            keys = [dictionary.key(word) for word in example.words]
            for name, labels in example.tags.items():
                tags[name].update(labels)
                if name in dictionary.HEADS and not example.made:
                    words[name].update(zip(keys, labels, strict=True))
            trees.update(example.heads)
            if derivation := example.derivation:
                phrases.update(phrase.category for phrase in derivation.phrases)
                changes.update(change.category for change in derivation.changes)
                new.rules.update(derivation.rules)
                new.roots[derivation.root] += 1
                new.pos_by_category.update(zip(example.tags[CCG], example.tags[POS], strict=True))
        return Inventory(
            {
                name: _labels(self.tags.get(name, []), tags[name], CUTOFFS.get(name, 1))
                for name in sorted({*self.tags, *tags})
            },
            sorted({*self.trees, *trees}),
            _labels(self.phrases, phrases, PHRASE_CUTOFF),
            _labels(self.changes, changes, 1),
            self.rules | new.rules,
            self.roots | new.roots,
            self.pos_by_category | new.pos_by_category,
            {
                name: self.dictionaries.get(name, Counter()) | words[name]
                for name in sorted({*self.dictionaries, *words})
            },
        )


def _labels(old: list[str], counts: Counter[str], cutoff: int) -> list[str]:
    least = cutoff if counts.total() >= LARGE_CORPUS else 1
    known = set(old)
    return old + [name for name, n in counts.most_common() if n >= least and name not in known]
