"""Puts the Java distribution into the wheel."""

import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class EngineHook(BuildHookInterface[Any]):
    """Builds it with Maven, unless the variable LEXICAT_DIST names its zip."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        archive = os.environ.get("LEXICAT_DIST") or self._built()
        unpacked = Path(self.root, "target", "wheel")
        shutil.rmtree(unpacked, ignore_errors=True)
        with zipfile.ZipFile(archive) as distribution:
            distribution.extractall(unpacked)
        for folder in ("bin", "lib"):
            (path,) = unpacked.glob(f"*/{folder}")
            build_data["force_include"][str(path)] = f"lexicat/java/{folder}"

    def _built(self) -> Path:
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit(
                "lexicat: a build from source needs Maven 3.8 or later; install it, or use a wheel"
            )
        command = [maven, "-B", "-q", "package", "-Dmaven.test.skip"]
        subprocess.run(command, cwd=self.root, check=True)
        built = Path(self.root, "target").glob("lexicat-*-dist.zip")
        return max(built, key=lambda path: path.stat().st_mtime)
