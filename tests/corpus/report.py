#!/usr/bin/env python3
"""Lists the grammars on which two builds of cfgls differ: in how they read it, in their remarks, or in their rewrite.

Exits 1 if there is any. The files are never changed, since each build works on a copy.
"""

from __future__ import annotations

import argparse
import difflib
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

MOST_SECONDS = 120
LINES_SHOWN = 12


def run(binary: Path, arguments: list[str], file: Path) -> tuple[int, str]:
    """The exit code and the output, from the file's own folder so that no message holds a path."""
    try:
        done = subprocess.run([binary, *arguments, file.name], cwd=file.parent, capture_output=True, timeout=MOST_SECONDS)
    except subprocess.TimeoutExpired:
        return -1, ""
    return done.returncode, done.stdout.decode(errors="replace")


def reading(binary: Path, file: Path) -> list[str]:
    code, printed = run(binary, ["info", "--format", "json"], file)
    if code != 0:
        return [f"not read: exit code {code}"]
    info = json.loads(printed)
    lines = [f"notation: {info['notation']['description']}", f"start: {info['start']}"]
    for production in info["productions"]:
        body = [repr(symbol["terminal"]) if "terminal" in symbol else symbol["nonterminal"] for symbol in production["body"]]
        weight = f" [{production['weight']}]" if "weight" in production else ""
        lines.append(f"{production['head']} -> {' '.join(body)}{weight}")
    return lines


def remarks(binary: Path, file: Path) -> list[str]:
    code, printed = run(binary, ["check", "--format", "json"], file)
    found = json.loads(printed or "[]")
    return [f"exit code {code}"] + [f"{it['line']}: {it['severity']}[{it['code']}] {it['message']}" for it in found]


def rewrite(binary: Path, file: Path) -> list[str]:
    code, _ = run(binary, ["transform", "simplify", "--write"], file)
    return [f"exit code {code}"] + file.read_bytes().decode(errors="backslashreplace").splitlines(keepends=True)


ASPECTS: dict[str, Callable[[Path, Path], list[str]]] = {"reading": reading, "remarks": remarks, "rewrite": rewrite}


def on_a_copy(aspect: str, binary: Path, file: Path) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        return ASPECTS[aspect](binary, Path(shutil.copyfile(file, Path(folder, file.name))))


def differences(old: Path, new: Path, file: Path, aspects: list[str]) -> dict[str, list[str]]:
    """For each aspect that has changed, the lines that only one build gives."""
    changed = {}
    for aspect in aspects:
        before, after = on_a_copy(aspect, old, file), on_a_copy(aspect, new, file)
        if before != after:
            lines = list(difflib.unified_diff(before, after, n=0))[2:]
            changed[aspect] = [line.rstrip() for line in lines if not line.startswith("@@")]
    return changed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    parser.add_argument("folder", type=Path, help="searched with its subfolders; all but .json and .tsv files are taken")
    parser.add_argument("--only", action="append", choices=ASPECTS, help="compare this alone; may be given several times")
    parser.add_argument("--show", action="store_true", help="print the first lines of each difference")
    options = parser.parse_args()
    old, new, aspects = options.old.resolve(), options.new.resolve(), options.only or list(ASPECTS)
    files = sorted(path for path in options.folder.rglob("*") if path.is_file() and path.suffix not in (".json", ".tsv"))
    if not files:
        parser.error(f"{options.folder} holds no file")

    counts = dict.fromkeys(aspects, 0)
    with ThreadPoolExecutor() as pool:
        for file, changed in zip(files, pool.map(lambda file: differences(old, new, file, aspects), files)):
            if changed:
                print(f"{file.relative_to(options.folder)}: {', '.join(changed)}")
            for aspect, lines in changed.items():
                counts[aspect] += 1
                if options.show:
                    show(lines)
    print(f"{len(files)} files; changed: " + ", ".join(f"{aspect} {count}" for aspect, count in counts.items()))
    return int(any(counts.values()))


def show(lines: list[str]) -> None:
    for sign in "-+":
        own = [line for line in lines if line.startswith(sign)]
        for line in own[:LINES_SHOWN // 2]:
            print(f"    {line}")
        if len(own) > LINES_SHOWN // 2:
            print(f"    {sign}… and {len(own) - LINES_SHOWN // 2} more")


if __name__ == "__main__":
    sys.exit(main())
