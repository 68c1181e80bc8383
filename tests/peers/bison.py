#!/usr/bin/env python3
"""Checks Yacc files against Bison: the same states and conflicts, and a file that Bison accepts after each edit
that the server offers. Usage: bison.py BINARY [FILE]..., with random files if none is given."""

import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

URI = {"uri": "file:///g.y"}
CODE = re.compile(r"""\{(?!['"]).*\}""")


class Server:
    def __init__(self):
        self.process = subprocess.Popen([sys.argv[1]], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        actions = {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}, "resolveSupport": {"properties": ["edit"]}}
        capabilities = {"general": {"positionEncodings": ["utf-8"]}, "textDocument": {"codeAction": actions}}
        self.ask("initialize", capabilities=capabilities)

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def ask(self, method, **params):
        """None for a refusal."""
        self.send(id=1, method=method, params=params)
        while True:
            length = int(self.process.stdout.readline().split(b":")[1])
            message = json.loads(self.process.stdout.read(length + 2))
            if message.get("id") == 1 and "method" not in message:
                return message.get("result")

    def edits(self, text, places):
        """Each edit that is offered at one of `places`, with its title."""
        self.send(method="textDocument/didOpen", params={"textDocument": {**URI, "languageId": "yacc", "version": 1, "text": text}})
        yield "Format", self.ask("textDocument/formatting", textDocument=URI, options={"tabSize": 4, "insertSpaces": True}) or []
        seen = set()
        for offset in places:
            at = {"line": text.count("\n", 0, offset), "character": len(text[text.rfind("\n", 0, offset) + 1 : offset].encode())}
            if renamed := self.ask("textDocument/rename", textDocument=URI, position=at, newName="new.name"):
                yield "Rename", renamed["changes"][URI["uri"]]
            listed = self.ask("textDocument/codeAction", textDocument=URI, range={"start": at, "end": at}, context={"diagnostics": []})
            for action in listed or []:
                is_other_notation = "convert" in action["kind"]
                if action["title"] not in seen and not is_other_notation and (resolved := self.ask("codeAction/resolve", **action)):
                    yield action["title"], resolved["edit"]["changes"][URI["uri"]]
                seen.add(action["title"])


def applied(text, edits):
    data = text.encode()
    starts = [0] + [match.end() for match in re.finditer(b"\n", data)]
    offset = lambda position: starts[position["line"]] + position["character"]
    for edit in reversed(edits):
        data = data[: offset(edit["range"]["start"])] + edit["newText"].encode() + data[offset(edit["range"]["end"]) :]
    return data.decode()


def bison(text, *flags):
    """Its errors if it refuses the file, and else the states of its report."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "g.y").write_bytes(text.encode())
        done = subprocess.run(["bison", "-Wnone", "--xml=g.xml", *flags, "g.y"], cwd=folder, capture_output=True, errors="replace")
        if done.returncode:
            return done.stderr
        return [] if "-fsyntax-only" in flags else ElementTree.parse(Path(folder, "g.xml")).findall("automaton/state")


def counts(states):
    shift_reduce = reduce_reduce = 0
    for state in states:
        reductions = Counter(symbol.text for symbol in state.iterfind("itemset/item/lookaheads/symbol"))
        shifts = state.iterfind("actions/transitions/transition[@type='shift']")
        shift_reduce += sum(shift.get("symbol") in reductions for shift in shifts)
        reduce_reduce += sum(count - 1 for count in reductions.values())
    return [len(states) - 1, shift_reduce, reduce_reduce]


def check_counts(text):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "g.y").write_bytes(text.encode())
        table = json.loads(subprocess.run([sys.argv[1], "table", "lalr", "--format=json", Path(folder, "g.y")], capture_output=True).stdout)
    expected = counts(bison(re.sub(r"%expect \d+", "", text), "-Dlr.keep-unreachable-state=true"))
    assert [table[key] for key in ("states", "shift_reduce", "reduce_reduce")] == expected, text


def random_file(rng):
    """Some alternatives have code and some none, so that some edits are allowed and some not."""
    heads = ["top", "list.x", "item", "tail"]
    symbols = heads + ["WORD", '"word"', "'+'", "'\\n'", "error", "'b'", "'b'"]
    typed = rng.sample(heads, rng.randint(0, 1))

    def alternative(head):
        body = rng.choices(symbols, k=rng.randint(0, 3))
        if body and rng.random() < 0.1:
            body.insert(rng.randrange(len(body)), "{ mid('}'); }")
        endings = [f"{{ $[{head}] = {rng.random()}; }}"] if head in typed else ["", "", "", "", "%prec '+'", f"{{ f({rng.random()}); }}"]
        return " ".join([*(body or rng.choice([[], ["%empty"]])), rng.choice(endings)])

    rules = [f"{head}: " + "\n  | ".join(alternative(head) for _ in range(rng.randint(1, 3))) + rng.choice(["", ";", "\n  ;"]) for head in heads]
    declarations = ["%union { double d; }", '%token WORD "word"', rng.choice(["", "%left '+'", "%nonassoc '+' WORD\n%right 'b'"])]
    text = "\n".join([*declarations, *(f"%type <d> {head}" for head in typed), "%%", *rules, "%%", "int x; // end", ""])
    if not isinstance(states := bison(text), str) and rng.random() < 0.4 and counts(states)[2] == 0:
        return f"%expect {counts(states)[1]}\n{text}"
    return text


def main():
    rng, server, titles = random.Random(1), Server(), Counter()
    texts = [Path(path).read_bytes().decode(errors="replace") for path in sys.argv[2:]] or [random_file(rng) for _ in range(60)]
    accepted = [text for text in texts if not isinstance(bison(text), str)]
    for text in accepted:
        check_counts(text)
        rules = text.index("%%")
        places = [rules + match.start(1) for match in re.finditer(r"(?m)(?:^|[:|]\s*)([\w'\"])", text[rules:])]
        for title, edits in server.edits(text, rng.sample(places, min(8, len(places)))):
            result = applied(text, edits)
            assert not isinstance(errors := bison(result, "-fsyntax-only"), str), f"{title} on\n{text}\ngives\n{result}\n{errors}"
            # These remove useless rules with their code, or copy an alternative with its own.
            if title != "Rename" and not title.startswith(("Remove", "Simplify", "Tidy", "Convert", "Inline the empty")):
                assert Counter(CODE.findall(result)) == Counter(CODE.findall(text)), f"{title} on\n{text}"
            titles[title.split()[0]] += 1
    assert sys.argv[2:] or len(titles) >= 10, f"too few kinds of edit occur: {titles}"
    print(f"Bison agrees on {len(accepted)} files, and accepts each after {titles.total()} edits: {dict(titles)}")


if __name__ == "__main__":
    main()
