"""The sections of the benchmark that take megabytes of input."""

import json
import random
import shutil
import subprocess

import grammars
from measure import CFGLS, HERE, WORK, Inputs, peak_megabytes, peer, row, whole_process, written

OPERATORS = ["||", "&&", "|", "^", "&", "== !=", "< >", "<< >>", "+ -", "* / %"]

SMALL_C = """unit -> function | unit function
function -> type IDENTIFIER '(' parameters ')' block
type -> 'int' | 'void' | 'static' type
parameters -> type IDENTIFIER | parameters ',' type IDENTIFIER
block -> '{' declarations statements '}'
declarations -> declarations type IDENTIFIER '=' value ';' |
statements -> statements statement |
statement -> block | value ';' | 'return' value ';' | 'while' '(' value ')' statement
statement -> 'if' '(' value ')' statement | 'if' '(' value ')' statement 'else' statement
value -> level0 | postfix '=' value
level10 -> postfix | '-' level10 | '!' level10
postfix -> primary | postfix '[' value ']' | postfix '(' arguments ')' | postfix '++'
arguments -> value | arguments ',' value
primary -> IDENTIFIER | CONSTANT | '(' value ')'
""" + "".join(
    f"level{n} -> level{n + 1}" + "".join(f" | level{n} '{sign}' level{n + 1}" for sign in signs.split()) + "\n"
    for n, signs in enumerate(OPERATORS)
)

C_FUNCTION = """static int IDENTIFIER ( int IDENTIFIER , int IDENTIFIER ) {
  int IDENTIFIER = CONSTANT ;
  while ( IDENTIFIER < IDENTIFIER && IDENTIFIER [ IDENTIFIER ] != CONSTANT ) {
    if ( IDENTIFIER % CONSTANT == CONSTANT ) { IDENTIFIER = IDENTIFIER ( IDENTIFIER , - CONSTANT ) + CONSTANT ; }
    else IDENTIFIER ++ ;
  }
  return ( IDENTIFIER << CONSTANT ) / IDENTIFIER ;
}
"""

JSON = r"""root ::= item
item ::= ( table | list | text | figure | "true" | "false" | "null" ) gap
table ::= "{" gap ( field ( "," gap field )* )? "}"
field ::= text gap ":" gap item
list ::= "[" gap ( item ( "," gap item )* )? "]"
text ::= "\"" ( [^"\\] | "\\" . )* "\""
figure ::= "-"? [0-9]+ ( "." [0-9]+ )?
gap ::= [ \n]*
"""


def c_tokens(inputs: Inputs) -> None:
    """Parse a million tokens of C, whole process"""
    grammar = inputs.c_grammar or written("c.cfg", SMALL_C)
    tokens = written("c.txt", C_FUNCTION * (1_000_000 // len(C_FUNCTION.split()) + 1))
    command = [CFGLS, "parse", "--text", tokens, grammar]
    ours = whole_process(command, inputs.cap)
    row("cfgls", ours, f"peak memory {peak_megabytes(command):.0f} MB   ({(WORK / 'output').read_text().strip()})")
    info = json.loads(subprocess.check_output([CFGLS, "info", "--format=json", grammar]))
    if inputs.with_peers and shutil.which("bison"):
        subprocess.run(["bison", "-Wnone", "-o", WORK / "c.c", written("c.y", bison_program(info))], check=True)
        subprocess.run(["cc", "-O2", "-o", WORK / "c", WORK / "c.c"], check=True)
        peer(inputs, "Bison's compiled parser", [WORK / "c", tokens], ours)
    peer(inputs, "Marpa::R2", ["perl", HERE / "marpa.pl", written("c.json", json.dumps(info)), tokens], ours)


def bison_program(info: grammars.Info) -> str:
    """Like cfgls, it reads the whole file and looks each word up in a hash table."""
    words = sorted({s["terminal"] for p in info["productions"] for s in p["body"] if "terminal" in s})
    spell = lambda s: f"T{words.index(s['terminal'])}" if "terminal" in s else s["nonterminal"]
    rules = "".join(f"{p['head']} : {' '.join(map(spell, p['body']))} ;\n" for p in grammars.start_first(info))
    entries = "".join(f"hsearch((ENTRY){{{json.dumps(word)}, (void *)T{n}}}, ENTER);\n" for n, word in enumerate(words))
    return f"""%{{
#include <search.h>
#include <stdio.h>
#include <string.h>
static char text[1 << 26], *rest = text;
static void yyerror(const char *message) {{ puts(message); }}
static int yylex(void) {{
  char *word = strtok_r(rest, " \\n", &rest);
  return word ? (long)hsearch((ENTRY){{word, 0}}, FIND)->data : 0;
}}
%}}
%token {" ".join(f"T{n}" for n in range(len(words)))}
%%
{rules}%%
int main(int count, char **arguments) {{
fread(text, 1, sizeof text - 1, fopen(arguments[1], "r"));
hcreate(1000);
{entries}return yyparse() ? 2 : 0;
}}
"""


def json_text(inputs: Inputs) -> None:
    """Parse 1 MB of JSON by a GBNF grammar, whole process"""
    rng = random.Random(1)
    record = lambda n: {"id": n, "name": f"item {rng.random()}", "tags": ["a", 'b"c'], "price": rng.randrange(10**4) / 100, "sold": None}
    text = written("records.json", json.dumps({"records": [record(n) for n in range(9_700)]}))
    command = ["parse", "--text", text, written("json.gbnf", JSON)]
    ours = whole_process([CFGLS, *command], inputs.cap)
    row("cfgls", ours, f"peak memory {peak_megabytes([CFGLS, *command]):.0f} MB   ({(WORK / 'output').read_text().strip()})")
    if inputs.earlier:
        peer(inputs, "the earlier build", [inputs.earlier, *command], ours)


def flood(inputs: Inputs) -> None:
    """Check 300,000 lines of `S -> a | a | S`, whole process"""
    command = ["check", written("flood.cfg", "S -> a | a | S\n" * 300_000)]
    ours = whole_process([CFGLS, *command], inputs.cap)
    row("cfgls", ours, f"peak memory {peak_megabytes([CFGLS, *command]):.0f} MB")
    if inputs.earlier:
        peer(inputs, "the earlier build", [inputs.earlier, *command], ours)
