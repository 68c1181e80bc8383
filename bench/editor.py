"""Times a language server as an editor would see it. Memory is read from /proc, so this needs Linux."""

import json
import re
import subprocess
import threading
import time
from pathlib import Path
from typing import Any

CAPABILITIES = {
    "textDocument": {
        "publishDiagnostics": {"relatedInformation": True},
        "hover": {"contentFormat": ["markdown"]},
        "codeAction": {
            "codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}},
            "resolveSupport": {"properties": ["edit"]},
        },
    }
}

BEFORE_A_TERMINAL = re.compile(r'"(?=\w+")|<right>| (?=w\d)')
"""In quotes, in JFLAP's XML, or in a counted list."""

Change = tuple[tuple[int, int], tuple[int, int], str]
"""The line and column of its start and of its end, and the new text."""


def insertion(line: int, column: int, text: str) -> list[Change]:
    """A change, and the one that takes it back."""
    return [((line, column), (line, column), text), ((line, column), (line, column + len(text)), "")]


def keystrokes(lines: list[str], line: int, column: int) -> dict[str, list[Change]]:
    """Each kind is a round of changes, at or below `line`, that leaves the text as it was."""
    kinds = {"a letter of a terminal": insertion(line, column, "x")}
    # The last word of a plain rule that ends with a nonterminal.
    ends = ((n, re.search(r"-> (.* )?([A-Za-z_]\w*)\s*$", lines[n])) for n in range(line, len(lines)))
    if found := next(((n, match) for n, match in ends if match), None):
        line, end, name = found[0], found[1].end(2), found[1][2]
        letters = [insertion(line, end + index, letter) for index, letter in enumerate(" " + name)]
        kinds["typing a name"] = [typed for typed, _ in letters] + [deleted for _, deleted in reversed(letters)]
        kinds["adding an alternative"] = insertion(line, end, f' | "new" {name}')
        kinds["deleting a rule"] = [((line, 0), (line + 1, 0), ""), ((line, 0), (line, 0), lines[line] + "\n")]
    return kinds


class Editor:
    """Raises `TimeoutError` once the server has been killed for running longer than `cap` seconds."""

    def __init__(self, command: list[str], uri: str, cap: float) -> None:
        self.server = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.timer = threading.Timer(cap, self.server.kill)
        self.timer.start()
        self.document, self.version, self.place = {"uri": uri}, 0, {"line": 0, "character": 0}
        self.other_replies = 0
        self.keystrokes: dict[str, list[Change]] = {}
        self.request("initialize", {"capabilities": CAPABILITIES, "processId": None, "rootUri": None})
        self.exchange({"method": "initialized", "params": {}}, None)

    def __enter__(self) -> "Editor":
        return self

    def __exit__(self, *_: object) -> None:
        self.timer.cancel()
        self.server.kill()
        self.server.wait()

    def exchange(self, message: dict[str, Any], awaited: bytes | None) -> float:
        """Seconds from the first byte sent to the last byte of the first message that holds `awaited`."""
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        frame = b"Content-Length: %d\r\n\r\n%s" % (len(body), body)
        start = time.perf_counter()
        self.server.stdin.write(frame)
        self.server.stdin.flush()
        while awaited and awaited not in (reply := self.receive()):
            self.other_replies += b'"result"' in reply or b'"error"' in reply
        return time.perf_counter() - start

    def receive(self) -> bytes:
        header = self.server.stdout.readline()
        if not header:
            raise TimeoutError
        self.server.stdout.readline()
        return self.server.stdout.read(int(header.split(b":")[1]))

    def request(self, method: str, params: dict[str, Any]) -> float:
        return self.exchange({"id": 1, "method": method, "params": params}, b'"id":1}')

    def open(self, text: str, language: str) -> float:
        """Also puts the cursor at the start of a terminal in the middle of the file."""
        lines = text.splitlines()
        line = next(n for n in range(len(lines) // 2, len(lines)) if BEFORE_A_TERMINAL.search(lines[n]))
        self.place = {"line": line, "character": BEFORE_A_TERMINAL.search(lines[line]).end()}
        self.keystrokes = keystrokes(lines, line, self.place["character"])
        document = {**self.document, "languageId": language, "version": 0, "text": text}
        return self.exchange({"method": "textDocument/didOpen", "params": {"textDocument": document}}, b"publishDiagnostics")

    def change(self, change: Change, awaited: bytes | None = b"publishDiagnostics") -> float:
        self.version += 1
        start, end = ({"line": line, "character": column} for line, column in change[:2])
        params = {
            "textDocument": {**self.document, "version": self.version},
            "contentChanges": [{"range": {"start": start, "end": end}, "text": change[2]}],
        }
        return self.exchange({"method": "textDocument/didChange", "params": params}, awaited)

    def keystroke(self) -> float:
        """Types a letter and deletes it, in turn."""
        return self.change(self.keystrokes["a letter of a terminal"][self.version % 2])

    def rounds(self, kind: str, least: int) -> list[float]:
        """The times of at least `least` keystrokes of one kind."""
        changes = self.keystrokes[kind]
        return [self.change(change) for _ in range(0, least, len(changes)) for change in changes]

    def hover(self) -> float:
        return self.request("textDocument/hover", {"textDocument": self.document, "position": {**self.place, "character": 0}})

    def list_actions(self) -> float:
        head = {**self.place, "character": 0}
        params = {"textDocument": self.document, "range": {"start": head, "end": head}, "context": {"diagnostics": []}}
        return self.request("textDocument/codeAction", params)

    def invent_names(self, count: int) -> None:
        """Each edit puts a name in the file that has never been there."""
        for left in reversed(range(count)):
            # Unread diagnostics would pile up in the server, so the editor catches up now and then.
            awaited = None if left % 100 else b'"version":%d}' % (self.version + 1)
            line, column = self.place["line"], self.place["character"]
            self.change(((line, column), (line, column + 7 * bool(self.version)), f"{self.version:07}"), awaited)

    def close(self) -> None:
        self.exchange({"method": "textDocument/didClose", "params": {"textDocument": self.document}}, b'"diagnostics":[]')

    def megabytes(self, field: str) -> float:
        """`VmHWM` is the peak, and `VmRSS` what is resident now."""
        return int(re.search(rf"{field}:\s*(\d+)", Path(f"/proc/{self.server.pid}/status").read_text())[1]) * 1024 / 1e6
