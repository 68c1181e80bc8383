#!/usr/bin/env python3
"""Checks GBNF against llama.cpp's own reader. Usage: llama.py BINARY LIBLLAMA"""

import ctypes
import json
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

FORMS = "remove-useless remove-epsilon remove-units simplify cnf gnf remove-left-recursion left-factor expand-ebnf"
NAMES = ["root", "item", "a-b", "Part2"]
TERMINALS = ['"a"', '"b c"', '"\\""', '"\\n"', '"é😀"', '"\\x41"', '"#"', '""', "[a-z]", '[^"\\\\]', "[\\]-]", "."]
SIGNS = [*[""] * 12, "?", "*", "+", "{2}", "{0,3}", "{1,}"]
SLIPS = [
    *"| ( ) [ ] { } * ? _ \" ' \\ ; , - < > = : # ! ~ / . \n \r \t \u00a0 \ufeff é".split(" "),
    *["", "", " ", "\n|", "|\n", "::=", "\\d", "\\u12", "{,2}", "{3,1}", "{2500}", "{50}{50}", "// x", "/* x */"],
    *["root", "ε", "<item>", "<[12]>", "\nitem ::= item", "\nitem ::= \"z\"\n", "..", "#x41", "(* x *)", "%empty"],
]


class Llama:
    def __init__(self, path: str) -> None:
        self.library = ctypes.CDLL(path)
        self.library.llama_sampler_init_grammar.argtypes = [ctypes.c_void_p, ctypes.c_char_p, ctypes.c_char_p]
        self.library.llama_sampler_init_grammar.restype = ctypes.c_void_p

    def loads(self, text: str) -> bool:
        """It prints its reasons, which are not needed."""
        errors = os.dup(2)
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        sampler = self.library.llama_sampler_init_grammar(None, text.encode(), b"root")
        os.dup2(errors, 2)
        os.close(errors)
        return bool(sampler)


def cfgls(*arguments: str, text: str, name: str = "g.gbnf") -> subprocess.CompletedProcess[bytes]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_bytes(text.encode())
        return subprocess.run([sys.argv[1], *arguments, Path(folder, name)], capture_output=True)


def errors_in(texts: list[str]) -> dict[str, str]:
    """The messages for each text that has an error, or that some version of llama.cpp refuses."""
    with tempfile.TemporaryDirectory() as folder:
        for number, text in enumerate(texts):
            Path(folder, f"{number}.gbnf").write_bytes(text.encode())
        report = json.loads(subprocess.run([sys.argv[1], "check", "--format=json", folder], capture_output=True).stdout)
    errors: dict[str, str] = {}
    for found in report:
        if found["severity"] == "error" or "older versions" in found["message"]:
            text = texts[int(Path(found["file"]).stem)]
            errors[text] = errors.get(text, "") + f"{found['code']}: {found['message']}\n"
    return errors


def alternatives(rng: random.Random, depth: int, bar: str = " | ") -> str:
    def part() -> str:
        if depth > 0 and rng.random() < 0.2:
            return f"({alternatives(rng, depth - 1)})" + rng.choice(SIGNS)
        return rng.choice(NAMES if rng.random() < 0.25 else TERMINALS) + rng.choice(SIGNS)

    return bar.join(" ".join(part() for _ in range(rng.randint(1, 3))) for _ in range(rng.randint(1, 3)))


def random_grammar(rng: random.Random) -> str:
    bars = [" | ", " | ", " |\n  ", " |  # why\n  "]
    return "".join(f"{name} ::= {alternatives(rng, 2, rng.choice(bars))}\n" for name in NAMES)


def with_a_slip(rng: random.Random, text: str) -> str:
    at = rng.choice([0, len(text), *rng.choices(range(len(text)), k=20)])
    return text[:at] + rng.choice(SLIPS) + text[at + rng.randint(0, 1) :]


def main() -> None:
    llama, rng, faults = Llama(sys.argv[2]), random.Random(1), []
    sources = [random_grammar(rng) for _ in range(2000)]
    marked = errors_in(sources)
    clean = [text for text in sources if text not in marked]

    texts = sources + [with_a_slip(rng, text) for text in rng.choices(clean, k=5000)]
    marked = errors_in(texts)
    # Where llama.cpp overlooks one of these faults, it never answers.
    endless = ("nullable-repetition", "left recursion", "the smaller number first")
    may_hang = lambda text: any(words in marked.get(text, "") for words in endless)
    refused = {text for text in texts if not may_hang(text) and not llama.loads(text)}
    faults += [f"no error for what llama.cpp refuses:\n{text}" for text in refused if text not in marked]

    runs = [(["transform", form], text, "g.gbnf") for form in FORMS.split() for text in clean[:30]]
    as_ebnf = lambda text: text.replace("root", "top_rule").replace("a-b", "größe")
    runs += [(["convert", "--to=gbnf"], as_ebnf(text), "g.ebnf") for text in sources[:100]]
    written = 0
    for arguments, text, name in runs:
        done = cfgls(*arguments, text=text, name=name)
        written += done.returncode == 0
        if done.returncode == 0 and not llama.loads(done.stdout.decode()):
            faults.append(f"llama.cpp refuses {arguments} of\n{text}\nwhich is\n{done.stdout.decode()}")
        if done.returncode not in (0, 1) or b"read back" in done.stderr:
            faults.append(f"{arguments} failed on\n{text}\n{done.stderr.decode()}")

    assert not faults, f"{len(faults)} faults, the shortest first:\n" + "\n".join(sorted(faults, key=len)[:12])
    assert min(len(refused), len(texts) - len(marked), written) > 200, "each kind of file must occur"
    print(f"llama.cpp refuses {len(refused)} of {len(texts)} files, and loads all {written} that cfgls wrote")


if __name__ == "__main__":
    main()
