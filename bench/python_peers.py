"""One job for one Python peer, on a file with one `head -> body` a line: python_peers.py JOB FILE [SENTENCES]"""

import sys
import time
from pathlib import Path
from typing import Any


def nltk_grammar(text: str) -> Any:
    import nltk

    return nltk.CFG.fromstring(text)


def nltk_cnf(text: str) -> Any:
    """NLTK fails on a terminal in a long body, so each gets a nonterminal first."""
    rules, stand_ins = [line.split() for line in text.splitlines()], {}
    isolated = lambda word: stand_ins.setdefault(word, f"T_{len(stand_ins)}") if word[0] in "'\"" else word
    lines = [" ".join(map(isolated, rule) if len(rule) > 3 else rule) for rule in rules]
    return nltk_grammar("\n".join(lines + [f"{name} -> {word}" for word, name in stand_ins.items()])).chomsky_normal_form()


def pyformlang_grammar(text: str) -> Any:
    from pyformlang.cfg import CFG, Production, Terminal, Variable

    rules = [line.split() for line in text.splitlines()]
    symbol = lambda word: Terminal(word) if word[0] in "'\"" else Variable(word)
    productions = {Production(Variable(rule[0]), [symbol(word) for word in rule[2:]]) for rule in rules}
    return CFG(start_symbol=Variable(rules[0][0]), productions=productions)


def chart_parse(text: str, sentences: list[str]) -> float:
    """Builds the charts, and lists no tree. Loading the grammar is not counted."""
    from nltk.parse.chart import LeftCornerChartParser

    parser = LeftCornerChartParser(nltk_grammar(text))
    start = time.perf_counter()
    for sentence in sentences:
        try:
            parser.chart_parse(sentence.split())
        except ValueError:
            pass  # A word that the grammar lacks.
    return time.perf_counter() - start


def viterbi_parse(text: str, sentences: list[str]) -> float:
    """Loading the grammar is not counted."""
    import nltk

    parser = nltk.ViterbiParser(nltk.PCFG.fromstring(text))
    start = time.perf_counter()
    for sentence in sentences:
        list(parser.parse(sentence.split()))
    return time.perf_counter() - start


def size(bodies: list[Any]) -> int:
    return sum(1 + len(body) for body in bodies)


if __name__ == "__main__":
    source = Path(sys.argv[2]).read_text(encoding="utf-8")
    jobs = {
        "pyformlang-useless": lambda: len(pyformlang_grammar(source).remove_useless_symbols().productions),
        "pyformlang-cnf": lambda: size([p.body for p in pyformlang_grammar(source).to_normal_form().productions]),
        "nltk-cnf": lambda: size([p.rhs() for p in nltk_cnf(source).productions()]),
        "nltk-viterbi": lambda: viterbi_parse(source, Path(sys.argv[3]).read_text(encoding="utf-8").splitlines()),
        "nltk-parse": lambda: chart_parse(source, Path(sys.argv[3]).read_text(encoding="utf-8").splitlines()),
    }
    print(jobs[sys.argv[1]]())
