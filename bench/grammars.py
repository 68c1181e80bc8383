"""The benchmark's inputs: a generated grammar, and one grammar in each peer's notation."""

import json
import random
import string
from collections import Counter
from typing import Any

Info = dict[str, Any]
"""The output of `cfgls info --format json`."""


def generated() -> tuple[str, list[str]]:
    """About 29,000 productions in layers, like a grammar for speech, and 50 of its sentences."""
    rng = random.Random(1)
    layers = [[f"PHRASE_OF_LEVEL_{level}_NUMBER_{n}" for n in range(10 + 190 * level)] for level in range(7)]
    word = lambda: f'"w{rng.randrange(2000)}"'
    rules: dict[str, list[list[str]]] = {"START": [[name] for name in layers[0]]}
    for layer, below in zip(layers, layers[1:] + [[]]):
        symbol = lambda: rng.choice(below) if below and rng.random() < 0.7 else word()
        for head in layer:
            rules[head] = [[symbol() for _ in range(rng.randint(1, 4))] for _ in range(rng.randint(2, 12))]

    def derive(name: str) -> list[str]:
        return [w for part in rng.choice(rules[name]) for w in derive(part)] if name in rules else [name.strip('"')]

    text = "".join(f"{head} -> {' '.join(body)}\n" for head, bodies in rules.items() for body in bodies)
    return text, [" ".join(derive("START")) for _ in range(50)]


def ebnf(count: int) -> str:
    """Rules like a programming language's, each with an option, a repetition and a group."""
    rng = random.Random(1)
    word = lambda: f'"w{rng.randrange(2000)}"'

    def rule(number: int) -> str:
        later = lambda: f"rule_{rng.randrange(number, count)}"
        following = f"rule_{number + 1}" if number + 1 < count else word()
        first = f"{word()} {following}? ( {word()} {later()} )*"
        return f"rule_{number} ::= {first}\n    | ( {word()} | {word()} ) [a-z]+ {word()}\n"

    return "".join(map(rule, range(count)))


def gbnf(count: int) -> str:
    return "root ::= rule-0\n" + ebnf(count).replace("_", "-").replace("\n    |", " |")


def jflap(count: int) -> str:
    rng = random.Random(1)
    body = lambda: "".join(rng.choices(string.ascii_letters, [3] * 26 + [1] * 26, k=rng.randint(2, 8)))
    elements = (f"<production>\n<left>{string.ascii_uppercase[n % 26]}</left>\n<right>{body()}</right>\n</production>\n" for n in range(count))
    return f"<structure>\n<type>grammar</type>\n{''.join(elements)}</structure>\n"


def counted(count: int) -> str:
    rng = random.Random(1)
    words, names = [f"w{n}" for n in range(1000)], [f"N{n}" for n in range(2000)]
    symbol = lambda: rng.choice(words if rng.random() < 0.7 else names)
    productions = [" ".join([names[n % len(names)], *(symbol() for _ in range(rng.randint(2, 5)))]) for n in range(count)]
    return "".join(f"{line}\n" for line in [len(words), *words, len(names), *names, names[0], count, *productions])


def yacc(statements: int = 175) -> str:
    """The size of PostgreSQL's grammar, and like it in what costs time: a name can be one of hundreds of keywords."""
    rng = random.Random(1)
    keywords, action = [f"KEY{n}" for n in range(480)], "\n\t\t{\n\t\t\t$$ = make_node(\"w\", @$); /* a node */\n\t\t}"
    operators = [f"OP{n}" for n in range(24)]
    rules = {"script": ["statement", "script ';' statement"], "statement": [f"statement_{n}" for n in range(statements)]}
    for n in range(statements):
        part = lambda: rng.choice(["name", "name", "expression", "'(' names ')'", f"option_{rng.randrange(statements)}"])
        clause = lambda index: " ".join(f"CLAUSE{index}_{k} {part()}" for k in range(rng.randint(1, 2)))
        rules[f"statement_{n}"] = [f"VERB{n} {clause(index)} option_{n}" if index % 2 else f"VERB{n} {clause(index)}" for index in range(7)]
        rules[f"option_{n}"] = [f"FLAG{n} {rng.choice(keywords)} {rng.choice(keywords)}", f'FLAG{n} "w{n}"', f"WITH{n}", f"WITHOUT{n}"]
    rules["expression"] = [f"expression {sign} expression" for sign in operators] + ["name", "NUMBER", "'(' expression ')'"]
    rules |= {"names": ["name", "names ',' name"], "name": ["NAME", "keyword"], "keyword": keywords}
    tokens = sorted({word for bodies in rules.values() for body in bodies for word in body.split() if word.isupper()})
    declarations = [f"%token {token}" for token in tokens] + [f"%left {sign}" for sign in operators]
    written = [f"{head}:\n\t  " + "\n\t| ".join(body + action for body in bodies) + "\n\t;" for head, bodies in rules.items()]
    return "\n".join([*declarations, "%%", *written, "%%", ""])


def levels(count: int) -> str:
    """Each state predicts hundreds of nonterminals."""
    tokens = " ".join(f"O{n} K{n}" for n in range(count))
    rules = "".join(f"e{n} : e{n} O{n} e{n + 1} | e{n + 1} | K{n} '(' e0 ')' ;\n" for n in range(count))
    return f"%token ID {tokens}\n%%\n{rules}e{count} : ID ;\n"


def yacc_with_conflicts() -> str:
    """Statements with a dangling `else` and operators with no precedence, which are ambiguous."""
    binary = " | ".join(f"value '{sign}' value" for sign in "+-*/<>=&|")
    return f"""%token IF ELSE WHILE NAME
%%
block: %empty | block statement ;
statement: IF '(' value ')' statement | IF '(' value ')' statement ELSE statement
         | WHILE '(' value ')' statement | '{{' block '}}' | NAME ':' value ';' ;
value: {binary} | '!' value | value '[' value ']' | '(' value ')' | NAME ;
"""


def treebank() -> tuple[str, list[str]]:
    """12,000 flat phrase rules and a lexicon, with weights that fall off as a treebank's do, and three sentences."""
    rng = random.Random(1)
    phrases, tags = [f"P{n}" for n in range(26)], [f"T{n}" for n in range(45)]
    skewed = lambda names: rng.choices(names, [1 / rank for rank in range(1, len(names) + 1)])[0]
    rules: dict[str, dict[str, float]] = {head: {skewed(tags): 1} for head in phrases}
    while sum(map(len, rules.values())) < 12_000:
        body = [skewed(phrases if rng.random() < 0.45 else tags) for _ in range(rng.choice([1, 2, 2, 3, 3, 3, 4, 4, 5, 6]))]
        rule = rules[skewed(phrases)]
        rule[" ".join(body)] = rule.get(" ".join(body), 0) + 1
    rules |= {tag: {f'"w{rng.randrange(2500)}"': 1 / rank for rank in range(1, 90)} for tag in tags}
    totals = {head: sum(rule.values()) for head, rule in rules.items()}
    text = "".join(f"{head} -> {body} [{count / totals[head]:.10f}]\n" for head, rule in rules.items() for body, count in rule.items())
    return text, [" ".join(rng.choice(list(rules[skewed(tags)])).strip('"') for _ in range(length)) for length in (8, 10, 12)]


def start_first(info: Info) -> list[Info]:
    return sorted(info["productions"], key=lambda production: production["head"] != info["start"])


def plain(info: Info, suffix: str = "") -> str:
    """One production a line, which NLTK reads too."""
    quoted = lambda text: f"'{text}'" if '"' in text else f'"{text}"'
    spell = lambda s: quoted(s["terminal"].replace(" ", "_")) if "terminal" in s else s["nonterminal"] + suffix
    return "".join(f"{p['head']}{suffix} -> {' '.join(map(spell, p['body']))}\n" for p in start_first(info))


def copies(info: Info, count: int) -> str:
    """Renamed copies under a new start symbol."""
    suffixes = [f"_{n}" for n in range(count)]
    return "".join([f"ALL -> {info['start']}{s}\n" for s in suffixes] + [plain(info, s) for s in suffixes])


def weighted(text: str) -> str:
    """Gives the productions of each head equal weights."""
    lines = text.splitlines()
    counts = Counter(line.split()[0] for line in lines)
    return "".join(f"{line} [{1 / counts[line.split()[0]]:.6f}]\n" for line in lines)


def langium(info: Info) -> str:
    """Langium has no empty alternative, so those are left out. Without assignments it takes minutes longer."""
    spell = lambda s: "p+=" + (json.dumps(s["terminal"]) if "terminal" in s else "R_" + s["nonterminal"])
    rules: dict[str, list[str]] = {}
    for production in filter(lambda production: production["body"], start_first(info)):
        rules.setdefault(production["head"], []).append(" ".join(map(spell, production["body"])))
    return "grammar Bench\nentry " + "".join(f"R_{head}:\n  " + "\n  | ".join(bodies) + ";\n" for head, bodies in rules.items())


EQUAL_PAIRS = {
    "regular": ("S → aS | bS | cS | ε", "S → Sa | Sb | Sc | ε"),
    "bounded": ("S → aSb | aSbb | ε", "S → aSb | T; T → aTbb | ε"),
    "counting": ("S → aSc | bSc | cSa | cSb | SS | ε", "S → XScS | cSXS | ε; X → a | b"),
    "expressions": ("E → E+T | T; T → T*F | F; F → (E) | x", "S → S+S | S*S | (S) | x"),
    "brackets": ("S → (S)S | [S]S | ε", "S → SS | (S) | [S] | ε"),
    "palindromes": ("S → aSa | bSb | a | b | ε", "S → E | O; E → aEa | bEb | ε; O → aOa | bOb | a | b"),
    "without a proof": ("S → aSa | bSb | T; T → Ta | Tb | c", "S → aSa | bSb | cX; X → aX | bX | ε"),
}
