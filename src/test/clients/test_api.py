"""The API as Python programs meet it, and the server as a process."""

import re
import socket
from collections.abc import Callable
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest
import requests
from conftest import Server
from openapi_spec_validator import validate


def test_the_manuals_lines_give_its_table(address: str, capsys: pytest.CaptureFixture[str]) -> None:
    manual = (Path(__file__).parents[3] / "docs" / "server.md").read_text()
    ((code, shown),) = re.findall(r"(?s)```python\n(.*?)```\n\n```text\n(.*?)```", manual)
    assert len(code.splitlines()) <= 10
    exec(code.replace("http://127.0.0.1:8080/", address), {})
    assert capsys.readouterr().out == shown


def test_the_description_is_valid_and_true(address: str, locked: str) -> None:
    described = requests.get(address + "openapi.json").json()
    validate(described)
    assert "security" not in described
    assert "security" in requests.get(locked + "openapi.json").json()
    extract = described["paths"]["/extract"]["post"]
    (formats,) = (one["schema"]["enum"] for one in extract["parameters"] if one["name"] == "to")
    replies = [
        requests.post(address + "extract", b"Kim left.", params={"to": to}) for to in formats
    ]
    assert {reply.headers["Content-Type"].split(";")[0] for reply in replies} == set(
        extract["responses"]["200"]["content"]
    )


def test_on_sigterm_it_finishes_what_it_has_accepted(serve: Callable[..., Server]) -> None:
    server = serve()
    body = b"Kim fed the goats.\n" * 50
    connection = HTTPConnection(urlsplit(server.address).netloc)
    connection.putrequest("POST", "/parse?from=lines&to=stagged")
    connection.putheader("Content-Length", str(len(body)))
    connection.endheaders(body[:10])
    # A later request that has had its reply shows that the first has been taken up.
    assert requests.post(server.address + "parse", b"Kim left.").ok
    server.process.terminate()
    while (status := requests.get(server.address + "health").status_code) == 200:
        pass
    assert status == 503
    connection.send(body[10:])
    assert connection.getresponse().read().decode().count("goats|NNS|N") == 50
    assert server.process.wait(60) == 0


def test_a_client_that_stalls_is_cut_off(serve: Callable[..., Server]) -> None:
    address = serve("--timeout", "1", "--model", "classic").address
    with socket.create_connection(("127.0.0.1", urlsplit(address).port), timeout=60) as stalled:
        stalled.sendall(b"POST /parse HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nKim")
        assert requests.get(address + "health").ok
        assert stalled.recv(100) == b""
    assert requests.get(address + "health").ok
