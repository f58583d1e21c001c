"""Model files, as io.lexicat.learn.store.ModelFormat has them. Numbers are little-endian."""

import struct
import zlib
from collections.abc import Iterable
from pathlib import Path

import google_crc32c
import numpy as np
import torch
from torch import Tensor

from lexicat_train.errors import UserError

MAGIC = b"LEXICAT\0"
HEADER = len(MAGIC) + 8


class Output:
    """Collects a model's contents, for `Input` or Java to read in the same order."""

    def __init__(self, kind: str, version: int) -> None:
        self._body = bytearray()
        self.write_string(kind)
        self.write_int(version)

    def write_int(self, value: int) -> None:
        self._body += struct.pack("<i", value)

    def write_double(self, value: float) -> None:
        self._body += struct.pack("<d", value)

    def write_bytes(self, values: bytes) -> None:
        self.write_int(len(values))
        self._body += values

    def write_packed(self, values: bytes) -> None:
        """Their number, and their Huffman code: rounded weights have no repeats to find."""
        packer = zlib.compressobj(strategy=zlib.Z_HUFFMAN_ONLY)
        self.write_int(len(values))
        self.write_bytes(packer.compress(values) + packer.flush())

    def write_string(self, value: str) -> None:
        self.write_bytes(value.encode())

    def write_strings(self, values: list[str]) -> None:
        self.write_int(len(values))
        for value in values:
            self.write_string(value)

    def write_ints(self, values: Iterable[int]) -> None:
        numbers = np.fromiter(values, "<i4")
        self.write_int(len(numbers))
        self._body += numbers.tobytes()

    def write_floats(self, values: Tensor) -> None:
        self.write_int(values.numel())
        self._body += values.contiguous().numpy().astype("<f4").tobytes()

    def save(self, path: Path) -> None:
        """The file appears whole or not at all."""
        body = bytes(self._body)
        partial = path.with_name(path.name + ".part")
        header = struct.pack("<iI", HEADER + len(body), google_crc32c.value(body))
        partial.write_bytes(MAGIC + header + body)
        partial.replace(path)


class Input:
    """The contents of a model file whose checksum is right."""

    def __init__(self, path: Path, kind: str, version: int) -> None:
        data = path.read_bytes()
        if len(data) < HEADER or not data.startswith(MAGIC):
            raise UserError(f"{path}: not a Lexicat model; give a file made by lexicat-train")
        self._body = data[HEADER:]
        self._at = 0
        length, checksum = struct.unpack_from("<iI", data, len(MAGIC))
        if length != len(data) or checksum != google_crc32c.value(self._body):
            raise UserError(f"{path}: the model is damaged; restore the file")
        if (found := self.read_string()) != kind:
            raise UserError(f"{path}: this is a {found} model; give a {kind} model here")
        self.version = self.read_int()
        if self.version > version:
            raise UserError(f"{path}: the model is of a later format; upgrade lexicat-train")

    def _take(self, size: int) -> bytes:
        self._at += size
        return self._body[self._at - size : self._at]

    def read_int(self) -> int:
        return int.from_bytes(self._take(4), "little", signed=True)

    def read_double(self) -> float:
        return float(struct.unpack("<d", self._take(8))[0])

    def read_bytes(self) -> bytes:
        return self._take(self.read_int())

    def read_packed(self) -> bytes:
        size = self.read_int()
        return zlib.decompress(self.read_bytes(), bufsize=size)

    def read_string(self) -> str:
        return self.read_bytes().decode()

    def read_strings(self) -> list[str]:
        return [self.read_string() for _ in range(self.read_int())]

    def read_ints(self) -> list[int]:
        return [self.read_int() for _ in range(self.read_int())]

    def read_floats(self) -> Tensor:
        return torch.from_numpy(np.frombuffer(self._take(4 * self.read_int()), "<f4").copy())
