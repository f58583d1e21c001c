"""Has the `lexicat` command turn corpora into examples."""

import hashlib
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from lexicat_train import examples
from lexicat_train.errors import UserError
from lexicat_train.examples import Example

CHECKOUT = Path(__file__).resolve().parent.parent.parent.parent.parent


@dataclass(frozen=True)
class Corpus:
    """Files or folders of a `kind` that `lexicat train examples` knows.

    `weight` is how much of the corpus one pass goes through. The `teacher` labels plain text.
    """

    kind: str
    paths: tuple[Path, ...]
    weight: float = 1
    options: tuple[str, ...] = ()
    teacher: Path | None = None

    def fingerprint(self) -> str:
        """Changes when the examples would."""
        digest = hashlib.sha256(repr((self.kind, self.options)).encode())
        for path in (*self.paths, self.teacher) if self.teacher else self.paths:
            if not path.exists():
                raise UserError(f"{path}: no such file or folder; check the path")
            for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
                digest.update(file.read_bytes() if file.is_file() else b"")
        return digest.hexdigest()[:16]

    def file(self, lexicat: str, folder: Path) -> Path:
        """The file of the examples, which is kept in the folder for a run that resumes."""
        file = folder / f"{self.kind}-{self.fingerprint()}.jsonl"
        if not file.exists():
            command = [lexicat, "train", "examples", "--kind", self.kind, *self.options]
            command += ["--teacher", str(self.teacher.resolve())] if self.teacher else []
            command += ["-o", str(file.resolve()), *(str(path.resolve()) for path in self.paths)]
            if subprocess.run(command, check=False).returncode != 0:
                raise UserError(f"{self.paths[0]}: lexicat cannot read this corpus; see above")
        if file.stat().st_size == 0 and self.kind not in ("made", "text"):
            raise UserError(f"{self.paths[0]}: there is no sentence in it; check the path")
        return file

    def read(self, lexicat: str, folder: Path) -> list[Example]:
        return examples.read(self.file(lexicat, folder), self.kind == "made")


def find_lexicat(named: str | None) -> str:
    """The command that is named, or that of this checkout, or the one on the path."""
    own = str(CHECKOUT / "bin" / "lexicat")
    found = shutil.which(named) if named else shutil.which(own) or shutil.which("lexicat")
    if found is None:
        raise UserError(f"cannot find {named or 'lexicat'}; give its path with --lexicat")
    return found
