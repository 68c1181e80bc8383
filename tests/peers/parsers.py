#!/usr/bin/env python3
"""Compiles a Yacc file before and after each edit that the server offers, and runs both parsers on every short input.
The new one must accept what the old one does, and run the same actions. Usage: parsers.py BINARY"""

import itertools
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from bison import Server, applied

PROLOGUE = """%{
#include <stdio.h>
static char line[64], *next;
static int yylex(void) { return *next == '\\n' ? 0 : *next++; }
static void yyerror(const char *message) { (void) message; }
%}
"""
EPILOGUE = """int main(void) {
  while ((next = fgets(line, sizeof line, stdin))) puts(yyparse() ? " no" : " yes");
}
"""
INPUTS = ["".join(letters) for length in range(7) for letters in itertools.product("abc", repeat=length)]
WRITTEN = [
    "s : t 'b' 'c' | u ;\nt : 'a' ;\nu : 'a' 'b' ;\n",
    "s : t 'a' ;\nt : 'a' { putchar('1'); } ;\n",
]
# Each with the inputs whose tree stays: those with one operator at most, or all.
WITH_CONFLICTS = {
    "s : s 'b' s { putchar('1'); } | s 'c' s { putchar('2'); } | 'b' s { putchar('3'); } | 'a' { putchar('4'); } ;\n": "a*[bc]?a*",
    "s : 'b' s { putchar('1'); } | 'b' s 'c' s { putchar('2'); } | 'a' { putchar('3'); } ;\n": ".*",
    "s : m 'a' n { putchar(48 + $1 + $3); } | 'a' 'c' { putchar('9'); } ;\nm : { $$ = 0; } | 'b' { $$ = 1; putchar('m'); } ;\n"
    "n : 'b' { $$ = 2; } ;\n": ".*",
}


def behaviour(text: str) -> dict[str, str] | None:
    """The actions for each input that is accepted. None if Bison refuses the file, or the parser loops."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "g.y").write_text(text)
        if subprocess.run("bison -Wnone -o g.c g.y && cc -w -o g g.c", shell=True, cwd=folder, capture_output=True).returncode:
            return None
        try:
            lines = subprocess.run([Path(folder, "g")], input="\n".join(INPUTS) + "\n", capture_output=True, text=True, timeout=2).stdout
        except subprocess.TimeoutExpired:
            return None
    return {given: line for given, line in zip(INPUTS, lines.splitlines()) if line.endswith(" yes")}


def random_rules(rng: random.Random) -> str:
    labels = iter("123456789")

    def alternative(lower: str) -> str:
        body = rng.choices([*lower, "'a'", "'a'", "'b'", "'c'"], k=rng.randint(1, 3))
        return " ".join(body) + (f" {{ putchar('{next(labels)}'); }}" if rng.random() < 0.25 else "")

    uses = {"s": "stu", "t": "u", "u": ""}
    return "".join(f"{head} : {' | '.join(alternative(lower) for _ in range(rng.randint(1, 3)))} ;\n" for head, lower in uses.items())


def check_disambiguate(rules: str, same_trees: str) -> None:
    text = f"{PROLOGUE}%%\n{rules}%%\n{EPILOGUE}"
    command = [sys.argv[1], "transform", "disambiguate", "-"]
    result = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    before, after = behaviour(text), behaviour(result)
    assert before and after and result != text, result
    for given, actions in before.items():
        # Another tree runs the same actions in another order.
        order = str if re.fullmatch(same_trees, given) else sorted
        assert order(after.get(given, "")) == order(actions), f"{given!r} in\n{result}"


def main() -> None:
    for rules, same_trees in WITH_CONFLICTS.items():
        check_disambiguate(rules, same_trees)
    rng, server, titles = random.Random(1), Server(), Counter()
    for rules in WRITTEN + [random_rules(rng) for _ in range(12)]:
        text = f"{PROLOGUE}%%\n{rules}%%\n{EPILOGUE}"
        if not (before := behaviour(text)):
            continue
        places = [len(PROLOGUE) + 3 + match.start() for match in re.finditer(r"\b[stu]\b|'[abc]'", rules)]
        results = {applied(text, edits): title for title, edits in server.edits(text, places)}
        for result, title in results.items():
            # These say in their titles that they change the language or the trees.
            if title in ("Rename", "Format") or title.startswith(("Make", "Read", "Allow", "Choose trees")):
                continue
            after = behaviour(result) or {}
            changed = [given for given in before if after.get(given) != before[given]]
            assert not changed, f"{title} changes the parser on {changed[0]!r}:\n{rules}\ngives\n{result}"
            titles[title.split()[0]] += 1
    assert titles.total() >= 30 and len(titles) >= 5, f"too few edits were offered: {titles}"
    print(f"compiled parsers agree before and after {titles.total()} edits: {dict(titles)}")


if __name__ == "__main__":
    main()
