"""The `lexicat` command."""

import os
import subprocess
import sys

from lexicat.engine import LexicatError, launcher


def main() -> None:
    try:
        command = launcher() + sys.argv[1:]
    except LexicatError as missing:
        sys.exit(f"lexicat: {missing}")
    if os.name == "nt":
        sys.exit(subprocess.run(command).returncode)
    os.execvp(command[0], command)


if __name__ == "__main__":
    main()
