"""Timing whole processes, and printing the rows."""

import statistics
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path

import grammars

HERE = Path(__file__).resolve().parent
WORK = HERE.parent / "target" / "bench"
CFGLS = HERE.parent / "target" / "release" / "cfgls"


@dataclass
class Inputs:
    grammar: Path
    text: str
    info: grammars.Info
    plain: Path
    sentences: Path | None
    yacc: Path | None
    cap: float
    with_peers: bool
    earlier: Path | None
    c_grammar: Path | None


def written(name: str, text: str) -> Path:
    (WORK / name).write_text(text, encoding="utf-8")
    return WORK / name


def whole_process(command: list, cap: float, stdin: Path | None = None) -> float:
    """The median of up to 21 runs within two seconds. Output goes to a file."""
    times: list[float] = []
    while len(times) < 21 and sum(times) < 2:
        with open(WORK / "output", "wb") as output, open(stdin or "/dev/null", "rb") as source:
            start = time.perf_counter()
            process = subprocess.Popen(command, stdin=source, stdout=output, stderr=subprocess.PIPE)
            # Python's own timeout polls, which would round short times up.
            timer = threading.Timer(cap, process.kill)
            timer.start()
            errors = process.communicate()[1].decode()
            times.append(time.perf_counter() - start)
            timer.cancel()
        if times[-1] >= cap:
            raise TimeoutError
        if process.returncode not in (0, 1) or "Traceback" in errors or "too-large" in errors:
            raise RuntimeError((errors.strip() or f"exit status {process.returncode}").splitlines()[-1])
    return statistics.median(times)


def row(label: str, seconds: float, note: str = "") -> None:
    print(f"  {label:<34}{seconds * 1000:>10.1f} ms   {note}", flush=True)


def peer(inputs: Inputs, label: str, command: list, ours: float, is_self_timed: bool = False) -> None:
    if not inputs.with_peers:
        return
    try:
        seconds = whole_process(command, inputs.cap)
        printed = (WORK / "output").read_text().strip()
        seconds = float(printed) if is_self_timed else seconds
        row(label, seconds, f"{seconds / ours:.2f}× cfgls" + (f"   ({printed.splitlines()[0][:80]})" if printed and not is_self_timed else ""))
    except TimeoutError:
        row(label, inputs.cap, f"stopped: over {inputs.cap / ours:.0f}× cfgls")
    except RuntimeError as error:
        print(f"  {label}: failed: {error}")


def peak_megabytes(command: list, stdin: Path | None = None) -> float:
    """A child's peak counts the memory that it inherits, so a fresh interpreter starts it."""
    script = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL); print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    with open(stdin or "/dev/null", "rb") as source:
        return int(subprocess.check_output([sys.executable, "-S", "-c", script, *command], stdin=source)) * 1024 / 1e6
