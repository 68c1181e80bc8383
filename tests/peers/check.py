#!/usr/bin/env python3
"""Checks what cfgls writes against real NLTK, Bison, git and patch. Usage: check.py BINARY"""

import json
import math
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import nltk

FORMS = "remove-useless remove-epsilon remove-units simplify cnf gnf remove-left-recursion left-factor".split()
NAMES = ["E'", "S₁", "a b", "error", "1st", "NP-SBJ", "größe", "VP/NP", "x.y", "名", "token", "ALL", "eps", "नाम"]
TERMINALS = ["a", "if", "|", "#", "it's", '"', "\\", "a b", "->", "é", "/*", "%%", ";", "ID", "😀", "error", "\\n"]


def cfgls(*arguments, text, exits=(0,)):
    done = subprocess.run([sys.argv[1], *arguments, "-"], input=text, capture_output=True, encoding="utf-8")
    assert done.returncode in exits, f"{arguments} on\n{text}\n{done.stderr}"
    return done.stdout


def info(text):
    return json.loads(cfgls("info", "--format", "json", text=text))


def random_grammar(rng):
    """BNF with awkward names and terminals. The last name has no rule."""
    names = rng.sample(NAMES, rng.randint(3, 6))
    quoted = [json.dumps(terminal, ensure_ascii=False) for terminal in rng.sample(TERMINALS, 4)]
    symbols = [f"<{name}>" for name in names] + quoted
    body = lambda: " ".join(rng.choices(symbols, k=rng.randint(0, 3))) or '""'
    rules = [f"<{name}> ::= {' | '.join(body() for _ in range(rng.randint(1, 3)))}" for name in names[:-1]]
    return f"/* top\n */\n%start <{names[0]}>\n" + "  // why\n".join(rules) + f"\n<{names[0]}> ::= {quoted[0]}\n"


def check_nltk_reads_the_same(text):
    loaded, ours = nltk.CFG.fromstring(text), info(text)
    symbol = lambda s: {"terminal": s} if isinstance(s, str) else {"nonterminal": s.symbol()}
    theirs = [{"head": p.lhs().symbol(), "body": [symbol(s) for s in p.rhs()]} for p in loaded.productions()]
    assert (loaded.start().symbol(), theirs) == (ours["start"], ours["productions"]), text


def useless_for_bison(text):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "g.y").write_text(text, encoding="utf-8")
        done = subprocess.run(["bison", "--report=state", "g.y"], cwd=folder, capture_output=True, errors="replace")
        assert done.returncode == 0, f"{text}\n{done.stderr}"
        report = Path(folder, "g.output").read_text(errors="replace")
    section = re.search(r"Nonterminals useless in grammar\n\n(.*?)\n\n", report, re.DOTALL)
    return set(section[1].split()) if section else set()


def check_nltk_reads_tiny_weights():
    text = cfgls("convert", "--to", "nltk", text='<S> ::= "a" [1e-7] | "b" [0.9999999]\n')
    assert [production.prob() for production in nltk.PCFG.fromstring(text).productions()] == [1e-7, 0.9999999], text


def random_pcfg(rng, shortest_body):
    """Each rule ends in a likely terminal, so that derivations end. Unit productions lead only to later heads."""
    heads, rules = ["S", "A", "B"], []
    for position, head in enumerate(heads):
        bodies = {" ".join(rng.choices(heads + ["'a'", "'b'"], k=rng.randint(shortest_body, 3))) for _ in range(3)}
        bodies = sorted(bodies - set(heads[: position + 1]) - {"'a'"})
        shares = [rng.randint(1, 2) / 20 for _ in bodies]
        rules.append(f"{head} -> " + " | ".join(f"{body} [{share}]" for body, share in zip([*bodies, "'a'"], [*shares, round(1 - sum(shares), 2)])))
    return "\n".join(rules) + "\n"


def check_weights(rng):
    """NLTK's parsers know no empty bodies, so only its reader gets those."""
    for form in ["remove-useless", "remove-epsilon", "remove-units", "simplify", "cnf", "left-factor"]:
        nltk.PCFG.fromstring(cfgls("transform", form, text=random_pcfg(rng, 0)))
    text, compared = random_pcfg(rng, 1), 0
    for version in [text, cfgls("transform", "cnf", text=text)]:
        grammar = nltk.PCFG.fromstring(version)
        for sentence in set(cfgls("generate", "--count", "4", text=version).splitlines()):
            done = subprocess.run([sys.argv[1], "parse", "--probability", "-", sentence], input=version, capture_output=True, encoding="utf-8")
            total, best = map(float, done.stdout.split())
            assert math.isclose(best, next(nltk.ViterbiParser(grammar).parse(sentence.split())).prob(), rel_tol=1e-8), version
            assert math.isclose(total, sum(tree.prob() for tree in nltk.InsideChartParser(grammar).parse(sentence.split())), rel_tol=1e-8), version
            compared += 1
    return compared


def check_nltk_reads_trees():
    command = [sys.argv[1], "parse", "--format=brackets", "-", "( 'a b' )"]
    done = subprocess.run(command, input="S -> '(' S T ')' | 'a b'\nT ->\n", capture_output=True, encoding="utf-8")
    assert nltk.Tree.fromstring(done.stdout) == nltk.Tree("S", ["-LRB-", nltk.Tree("S", ["a␠b"]), nltk.Tree("T", []), "-RRB-"])


def check_diffs_apply():
    files = {
        "sub/a.cfg": "S -> a b\nU -> u\n",
        "my grammars/two words.cfg": "S -> a b\r\nU -> u\r\n",
        "marked.cfg": "\ufeffS -> a b | U\nU -> U u\n",
        "unended.cfg": "S -> a T\nU -> u\nT -> b | U V",
    }
    transform = [Path(sys.argv[1]).resolve(), "transform", "remove-useless"]
    for name, text in files.items():
        for tool in (["git", "apply"], ["patch", "-p1", "--binary"]):
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder, name)
                path.parent.mkdir(exist_ok=True)
                path.write_bytes(text.encode())
                expected = subprocess.check_output([*transform, name], cwd=folder)
                diff = subprocess.check_output([*transform, "--diff", name], cwd=folder)
                subprocess.run(tool, input=diff, cwd=folder, check=True, capture_output=True)
                assert path.read_bytes() == expected != text.encode(), (tool, diff)


def main():
    check_diffs_apply()
    check_nltk_reads_trees()
    check_nltk_reads_tiny_weights()
    check_nltk_reads_the_same("S \\\n  -> 'a' S | 'b'\n")
    rng, with_useless = random.Random(1), 0
    print(f"NLTK's Viterbi and inside parsers agree on {sum(check_weights(rng) for _ in range(40))} sentences")
    for _ in range(100):
        source = random_grammar(rng)
        original = info(source)

        text = cfgls("convert", "--to", "nltk", text=source)
        for result in [text] + [cfgls("transform", form, text=text) for form in FORMS]:
            check_nltk_reads_the_same(result)

        text = cfgls("convert", "--to", "yacc", text=source)
        ours = info(text)
        useless = set(ours["non_generating"] + ours["unreachable"])
        assert useless_for_bison(text) == useless, text
        assert len(useless) == len(original["non_generating"] + original["unreachable"]), text
        with_useless += bool(useless)
    assert 0 < with_useless < 100, "both kinds of grammar must occur"
    print(f"NLTK {nltk.__version__} and Bison agree on 100 grammars, {with_useless} of them with useless symbols")


if __name__ == "__main__":
    main()
