"""Starts `lexicat serve` as a user does. The variable LEXICAT may name another launcher."""

import os
import subprocess
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import pytest

LEXICAT = os.environ.get("LEXICAT", str(Path(__file__).parents[3] / "bin" / "lexicat"))


@dataclass(frozen=True)
class Server:
    process: subprocess.Popen[str]
    address: str


@pytest.fixture(scope="session")
def serve() -> Iterator[Callable[..., Server]]:
    started: list[subprocess.Popen[str]] = []

    def start(*flags: str) -> Server:
        process = subprocess.Popen(
            [LEXICAT, "serve", "--port", "0", *flags], stdout=subprocess.PIPE, text=True
        )
        started.append(process)
        assert process.stdout
        line = process.stdout.readline()
        assert line.startswith("Lexicat is at http://127.0.0.1:")
        return Server(process, line.split()[-1])

    yield start
    for process in started:
        process.kill()
        process.communicate()


@pytest.fixture(scope="session")
def address(serve: Callable[..., Server]) -> str:
    return serve().address


@pytest.fixture(scope="session")
def locked(serve: Callable[..., Server]) -> str:
    """The address of a server whose token is `sesame`."""
    return serve("--token", "sesame", "--model", "fast").address
