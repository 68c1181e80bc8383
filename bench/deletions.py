#!/usr/bin/env python3
"""Deletes each production of a grammar in turn, and counts how often `compare` notices. Usage: deletions.py BINARY GRAMMAR"""

import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import grammars


def main() -> None:
    binary, grammar = sys.argv[1:]
    info = json.loads(subprocess.check_output([binary, "info", "--format=json", grammar]))
    lines = grammars.plain(info).splitlines(keepends=True)
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{index}.cfg") for index in range(len(lines) + 1)]
        for index, file in enumerate(files):
            file.write_text("".join([f"%start {info['start']}\n", *lines[:index], *lines[index + 1 :]]), encoding="utf-8")
        whole = files.pop()
        rows = json.loads(subprocess.run([binary, "compare", "--format=json", whole, *files], capture_output=True).stdout)
    for line, row in zip(lines, rows):
        if row["verdict"] != "different":
            print(f"{row['verdict']:<12}{line}", end="")
    print(dict(Counter(row["verdict"] for row in rows)))


if __name__ == "__main__":
    main()
