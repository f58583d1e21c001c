"""Trains the networks that Lexicat runs. The command is `lexicat-train`."""
