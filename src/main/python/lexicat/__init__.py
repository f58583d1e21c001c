"""CCG parsing, statements, logic and rewording for English text. See docs/python.md."""

from lexicat.engine import LexicatError, LexicatWarning, stop
from lexicat.objects import Answer, Dependency, Derivation, Sentence, Token
from lexicat.sentences import entail, parse, realize, reword
from lexicat.tables import extract, to_graph

__all__ = [
    "Answer",
    "Dependency",
    "Derivation",
    "LexicatError",
    "LexicatWarning",
    "Sentence",
    "Token",
    "entail",
    "extract",
    "parse",
    "realize",
    "reword",
    "stop",
    "to_graph",
]
