"""The spaCy component `lexicat`, which adds `token._.category` and `doc._.statements`."""

from collections.abc import Iterable, Iterator

from spacy.language import Language
from spacy.tokens import Doc, Token
from spacy.util import minibatch

from lexicat.engine import flags
from lexicat.sentences import parse
from lexicat.tables import statements


class Lexicat:
    """A token gets the category of the last of Lexicat's tokens that it overlaps."""

    def __init__(self, model: str | None) -> None:
        self.model = model
        Token.set_extension("category", default=None, force=True)
        Doc.set_extension("statements", default=None, force=True)

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 256) -> Iterator[Doc]:
        for batch in minibatch(docs, batch_size):
            texts = [doc.text for doc in batch]
            parsed = parse(texts, model=self.model, progress=False)
            stated = statements(texts, flags({"model": self.model}), progress=False)
            for doc, sentences, rows in zip(batch, parsed, stated, strict=True):
                for word in (word for sentence in sentences for word in sentence.tokens):
                    for token in doc.char_span(word.begin, word.end, alignment_mode="expand") or ():
                        token._.category = word.category
                doc._.statements = rows
                yield doc


@Language.factory("lexicat", default_config={"model": None})
def make(nlp: Language, name: str, model: str | None) -> Lexicat:
    return Lexicat(model)
