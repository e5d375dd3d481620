"""The commands and their flags."""

import argparse
from typing import Any

from uuic._version import __version__
from uuic.formats.graphs.meaning import MEANINGS
from uuic.formats.table import FORMATS
from uuic.solver.solve import TIME_LIMIT

_EXAMPLES = """examples:
  uuic example butterfly | uuic solve -
  uuic solve problem.txt --json > solution.json
  uuic verify problem.txt solution.json
  uuic rate problem.txt --size x1=2 --size x3=1/2
  uuic critical problem.txt --forget x3
  uuic storage problem.txt --budget 4
  nauty-geng -q 5 | nauty-directg -q | uuic solve - --json --jobs 2

A problem has a line for each receiver, such as:  D1 wants x1, x2 has x4
Tables and graph files are read too.

exit status: 0 an answer or proven bounds, 1 a false solution, 2 bad input, 130 Ctrl-C"""


def _seconds(text: str) -> float:
    try:
        if float(text) >= 0:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds, 0 or more")


def _jobs(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= 256):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of processes from 1 to 256")
    return int(text)


def parser() -> argparse.ArgumentParser:
    # Abbreviated flags would stop working whenever a flag is added.
    style: dict[str, Any] = {
        "epilog": _EXAMPLES,
        "formatter_class": argparse.RawDescriptionHelpFormatter,
        "allow_abbrev": False,
    }
    root = argparse.ArgumentParser(
        "uuic", description="Minrank, optimal index codes and critical side-information.", **style
    )
    root.add_argument("--version", action="version", version=f"uuic {__version__}")
    commands = root.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str, files: str | int | None = None, timed: bool = True) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=purpose, description=purpose, **style)
        if files:
            sub.add_argument("files", nargs=files, metavar="FILE", help="a problem; - is standard input")
            sub.add_argument("--format", choices=FORMATS, metavar="FORMAT", help=f"force one of: {', '.join(FORMATS)}")
            sub.add_argument("--graph", choices=MEANINGS, help="what a graph file means")
            sub.add_argument("--undirected", action="store_true", help="give each arc of a graph its reverse")
            sub.add_argument("--encoding", help="for a file that is neither Unicode nor Windows-1252")
            sub.add_argument(
                "--forget",
                action="append",
                default=[],
                metavar="MESSAGE",
                help="what if nobody held this message; may be repeated",
            )
        if files and timed:
            sub.add_argument(
                "--time-limit",
                type=_seconds,
                default=TIME_LIMIT,
                metavar="SECONDS",
                help="for each problem (default: 60; inf for none)",
            )
        if files and timed and name not in ("show", "rate"):
            sub.add_argument("--field", type=int, default=2, metavar="Q", help="its size: a prime power up to 256")
        if files == "+":
            sub.add_argument("--json", action="store_true", help="print one line of JSON for each problem")
            sub.add_argument(
                "--jobs",
                type=_jobs,
                default=1,
                metavar="N",
                help="work on N problems at once; the order is kept",
            )
        return sub

    solve = command("solve", "find the minrank, an optimal code and its proof", "+")
    solve.add_argument(
        "--method",
        choices=("exact", "tables", "brute-force"),
        default="exact",
        help="the paper's tables give an upper bound",
    )
    solve.add_argument(
        "--no-minimal", action="store_true", help="stop at the minrank; the critical set may have spares"
    )
    solve.add_argument("--literal", action="store_true", help="with --method tables: do not skip equivalent tables")
    verify = command("verify", "check a solution without the solver", 1, timed=False)
    verify.add_argument(
        "solution", metavar="SOLUTION", help="what `solve --json` or `rate --json` printed; - is standard input"
    )
    verify.add_argument("--json", action="store_true", help="print the outcome as JSON")
    rate = command("rate", "find the least that any code sends, when messages may be split", "+")
    rate.add_argument(
        "--size",
        action="append",
        default=[],
        metavar="MESSAGE=SIZE",
        help="such as x1=2 or x1=1/2; may be repeated; other messages have size 1",
    )
    rate.add_argument("--latex", action="store_true", help="print the code and the converse as LaTeX")
    instead = rate.add_mutually_exclusive_group()
    instead.add_argument(
        "--slice", nargs=2, metavar="GROUP", help="the capacity region for two groups of messages, such as x1,x2 x3"
    )
    rate.add_argument("--others", metavar="RATE", help="with --slice: each remaining message's rate (default: 0)")
    instead.add_argument(
        "--edge", nargs=2, metavar=("WANTED", "HELD"), help="the sizes at which removing this edge costs something"
    )
    verify.add_argument("--proof", metavar="PROOF.zip", help="also check the claims that rest on a search")
    critical = command("critical", "judge each held message", "+")
    for prover in (solve, critical):
        prover.add_argument("--proof", metavar="OUT.zip", help="write a proof for `uuic verify`, for one problem")
    command("compare", "put the bounds and methods side by side", "+")
    storage = command("storage", "choose what to store; without a limit, show the whole curve", "+")
    storage.add_argument("--budget", type=int, metavar="K", help="the most messages stored in all")
    storage.add_argument("--per-receiver", type=int, metavar="K", help="the most that one receiver stores")
    command("show", "list the paper's objects: split, graphs, matrices and unicycles", 1)
    export = command("export", "write the problem, its solution or a picture in another format", 1)
    export.add_argument(
        "--to",
        required=True,
        choices=("text", "json", "csv", "solution-csv", "solution-latex", "proposition", "svg", "tikz", "dot"),
    )
    export.add_argument(
        "--view",
        help="for a picture: demand, supergraph, side-information, bipartite, general-matrix or matrix",
    )
    export.add_argument("--layout", choices=("circle", "spring", "layers"), help="for a graph; by default the best")
    command("example", "print a built-in problem").add_argument(
        "name", help="example-1 to example-5, triangle, butterfly, pentagon, fano or non-fano"
    )
    generate = command("generate", "print a seeded problem")
    generate.add_argument("kind", help="random, ring, exchange, tournament or caching")
    generate.add_argument("receivers", type=int)
    generate.add_argument("messages", type=int, nargs="?", help="for random and ring")
    generate.add_argument("-t", "--t", type=int, help="for caching: how many users store each piece")
    generate.add_argument("--requests", help="for caching: each user's file, such as AABC")
    generate.add_argument("--seed", type=int, default=0)
    return root
