#!/usr/bin/env python3
"""Compiles each kind of LaTeX that cfgls writes with pdflatex. Usage: latex.py BINARY"""

import subprocess
import sys
import tempfile
from pathlib import Path

GRAMMARS = {
    "S → aSb | ε\n": "ab",
    "E -> T E′\nE′ -> + T E′ | λ\nT -> id | A_10\nA_10 -> ( E )\n": "id + id",
    "Φ -> Φ '∧' A_b_c | '¬' Φ | A_b_c\nA_b_c -> 'α' | 'λ' | 'größe' | '中' | 'ж' | '«'\n": "α ∧ λ",
    "<a b> ::= '#' '$' '%' '&' <a b> | '_' '{' '}' '~' '^' '\\\\' | '<' '|' '>' | '[' '*' 'x y'  # why ≠\n": "< | >",
    "S -> 'a' S [0.25] | 'b' [0.75]\n": "a b",
    "list ::= '[' ( item ( ',' item )* )? ']'\nitem ::= [0-2]+\n": "[ 1 ]",
}


def cfgls(*arguments: str, text: str, sentences: tuple[str, ...] = ()) -> str:
    command = [sys.argv[1], *arguments, "-", *sentences]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    assert done.stdout, f"{arguments} printed nothing for\n{text}\n{done.stderr}"
    return done.stdout


def outputs(text: str, sentence: str) -> list[str]:
    normal = cfgls("transform", "cnf", text=text)
    found = [cfgls("convert", "--to=latex", text=grammar) for grammar in (text, normal)]
    # CYK takes no class of characters.
    tables = [] if "[0-" in text else [(normal, ["--cyk"])]
    for grammar, options in [(text, []), (text, ["--derivation"]), *tables]:
        found.append(cfgls("parse", "--format=latex", *options, text=grammar, sentences=(sentence,)))
    for method in ("ll1", "lalr"):
        found.append(cfgls("table", method, "--format=latex", text=text))
        found.append(cfgls("table", method, "--format=latex", f"--trace={sentence}", text=text))
    return found


def main() -> None:
    pieces = [piece for text, sentence in GRAMMARS.items() for piece in outputs(text, sentence)]
    document = "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n" + "\n".join(pieces) + "\\end{document}\n"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "all.tex").write_text(document, encoding="utf-8")
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex"]
        done = subprocess.run(command, cwd=folder, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    print(f"pdflatex compiles all {len(pieces)} outputs")


if __name__ == "__main__":
    main()
