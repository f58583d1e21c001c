"""Runs the command as `python -m lexicat_train`."""

from lexicat_train.cli import main

main()
