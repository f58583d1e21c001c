"""Runs commands in one Java process, which is reached through pipes and ends with Python."""

import atexit
import json
import os
import shutil
import subprocess
import tempfile
import threading
import warnings
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import IO, Any, cast

Record = dict[str, Any]

_GET_JAVA = "install Java 17 or later, such as Eclipse Temurin, or set JAVA_HOME to it"
_PREFIX = "lexicat: "
_WRONG_USAGE = 2


class LexicatError(Exception):
    """The message gives the cause and the remedy."""


class LexicatWarning(UserWarning):
    """Something was doubtful, or one text among several failed."""


def launcher() -> list[str]:
    """What starts the command. The variable LEXICAT may name another launcher."""
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=Path(home, "bin") if home else None):
        raise LexicatError(f"cannot find Java; {_GET_JAVA}")
    if other := os.environ.get("LEXICAT"):
        return [other]
    script = Path(__file__).parent / "java" / "bin" / "lexicat"
    return [f"{script}.cmd"] if os.name == "nt" else ["sh", str(script)]


def flags(options: Mapping[str, object]) -> list[str]:
    """Keyword arguments as the command's options. A list repeats its option."""
    spelt = []
    for name, given in options.items():
        flag = "--" + name.replace("_", "-")
        for value in given if isinstance(given, list | tuple | set) else [given]:
            if value is not None and value is not False:
                spelt.append(flag if value is True else f"{flag}={value}")
    return spelt


class _Worker:
    """The protocol is described in the Java class WorkerCommand."""

    def __init__(self) -> None:
        self.log = tempfile.TemporaryFile()  # noqa: SIM115
        # In a session of its own, it does not hear a Ctrl-C that is meant for other work.
        self.process = subprocess.Popen(
            [*launcher(), "worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.log,
            start_new_session=True,
        )
        self.requests = cast(IO[bytes], self.process.stdin)
        self.replies = cast(IO[bytes], self.process.stdout)

    def run(self, request: list[str], heard: Callable[[str], object]) -> tuple[int, list[Record]]:
        records = []
        try:
            self.requests.write(json.dumps(request).encode() + b"\n")
            self.requests.flush()
        except BrokenPipeError:
            raise self._ended() from None
        for line in self.replies:
            if line.startswith(b"o"):
                records.append(json.loads(line[1:]))
            elif line.startswith(b"m"):
                heard(line[1:].decode().rstrip())
            elif line.startswith(b"x"):
                return int(line[1:]), records
        raise self._ended()

    def _ended(self) -> LexicatError:
        code = self.process.wait()
        self.log.seek(0)
        said = self.log.read().decode(errors="replace").strip()[-2000:]
        if "UnsupportedClassVersionError" in said or "Unrecognized option: -" in said:
            return LexicatError(f"this Java is too old; {_GET_JAVA}")
        return LexicatError(f"Java ended with code {code}: {said}")

    def close(self) -> None:
        self.process.terminate()
        try:
            self.process.communicate(timeout=10)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.communicate()
        self.log.close()


_worker: _Worker | None = None
_lock = threading.RLock()


@atexit.register
def stop() -> None:
    """Ends the Java process and frees its memory. The next call starts another."""
    global _worker
    worker, _worker = _worker, None
    if worker:
        worker.close()


def _forget() -> None:
    """A forked child starts its own."""
    global _worker, _lock
    _worker, _lock = None, threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)


def run(
    arguments: list[str], given: str = "", progress: Callable[[str], object] = len
) -> tuple[list[Record], list[str]]:
    """The records that a command writes as JSON Lines, and its warnings."""
    global _worker
    messages: list[str] = []

    def heard(line: str) -> None:
        if line.startswith(_PREFIX):
            messages.append(line.removeprefix(_PREFIX))
        else:
            progress(line)

    with _lock:
        try:
            if _worker and _worker.process.poll() is not None:
                stop()
            _worker = _worker or _Worker()
            code, records = _worker.run([given, *arguments, "--to=json"], heard)
        except BaseException:
            # The rest of its reply would be taken for the next one's.
            stop()
            raise
    if code == _WRONG_USAGE or (code and not records):
        raise LexicatError("\n".join(messages))
    return records, messages


def warn(message: str) -> None:
    warnings.warn(message, LexicatWarning, stacklevel=2)
