"""Nested brackets as Python, MATLAB, Mathematica and blackboards have them. No library reads all four."""

import ast
import re
from typing import Any

from uuic import limits
from uuic.formats.decoding import line_at
from uuic.formats.graphs.meaning import Graph, is_number, says_undirected
from uuic.formats.names import Quoted, has_syntax, label, outside_quotes, plain, split_comment
from uuic.formats.source import Source
from uuic.formats.tables.grids import Grid, Line
from uuic.model.errors import InputError
from uuic.model.wording import shown

_CALL = r"(?:[\w.]*?(?:[aA]rray|[mM]atrix|Graph|EdgeView|Problem)[(\[]\s*)"
_OPENING = re.compile(rf"\s*(?:\w+\s*(?::=|=|<-|:)\s*)?({_CALL})?(?=[\[{{(])")
_CLOSING = re.compile(r"(?:,\s*(?:dtype\s*=\s*)?[\w.'\"]+\s*)?[)\]][\s;]*\Z")
_TOKEN = re.compile(r"""[][{}(),;:\n]|set\(\)|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*'|[^][{}(),;:\s]+""")
_CLOSERS = {"[": "]", "{": "}", "(": ")"}
_CONSTANTS = {"True": True, "False": False, "None": None, "true": True, "false": False, "null": None}


class Nest(list[Any]):
    """The items between two brackets."""

    bracket = "["
    line: int | None = None


def is_literal(source: Source) -> bool:
    return bool(_OPENING.match(source.start)) and not source.start.startswith("[,1]") and not _is_adjacency(source)


def is_undirected(source: Source) -> bool:
    """Whether a comment says so, or the call around the literal: `Graph(…)` and not `DiGraph(…)`."""
    call = opening[1] if (opening := _OPENING.match(source.start)) else None
    named = call and re.search(r"\b(?:Multi)?(?:Graph|EdgeView)\b", call)
    directed = re.search(r",\s*True\s*\)\W*\Z", source.text[-80:])  # igraph's last argument
    return bool(named and not directed) or says_undirected(source.comments)


def _is_adjacency(source: Source) -> bool:
    """Lines such as `1: [2, 4]`."""
    return sum(bool(re.match(r"\w+\s*:", line)) for line in source.start.split("\n")[:2]) == 2 or bool(
        re.match(r"\d+\s*:", source.start)
    )


def parse(typed: str) -> Any:
    """The one value in a text, as dictionaries, `Nest`s and words. A row of values at the top is a list too."""
    text = "\n".join(outside_quotes(split_comment(line)[0], plain) for line in typed.split("\n"))
    opening = _OPENING.match(text)
    start, end = opening.end() if opening else 0, len(text.rstrip(" \t\n;."))
    if opening and opening[1] and (closing := _CLOSING.search(text, max(start, end - 80))):
        end = closing.start()
    stack, line = [Nest()], line_at(text, start)
    for token in _TOKEN.findall(text, start, end):
        line += token == "\n"
        if token in _CLOSERS:
            limits.check(len(stack), limits.NESTING, "levels of brackets", line)
            stack.append(Nest())
            stack[-1].bracket, stack[-1].line = token, line
        elif token in _CLOSERS.values():
            if len(stack) == 1 or _CLOSERS[stack[-1].bracket] != token:
                raise InputError(f"the bracket {token} closes nothing", line)
            inner = stack.pop()
            stack[-1].append(_finished(inner))
        elif token != ",":
            stack[-1].append(token if token.isalnum() or token in ";:\n" else _word(token, line))
    if len(stack) > 1:
        raise InputError(f"the bracket {stack[-1].bracket} is not closed", stack[-1].line)
    values = [item for item in stack[0] if not _is_sign(item, ";\n")]
    for word in (item for item in values if isinstance(item, str)):
        raise InputError(f"{shown(word)} stands outside the brackets", line_at(text, text.rindex(word)))
    return values[0] if len(values) == 1 else Nest(values)


def _is_sign(item: Any, signs: str) -> bool:
    return type(item) is str and item in signs


def _word(token: str, line: int) -> Any:
    if token in ("set()", "∅", "\\emptyset"):
        return Nest()
    word = label(token, line)
    if not isinstance(word, Quoted) and (has_syntax(word) or ".." in word or "…" in word):
        raise InputError(f"{shown(token)} is neither a name nor a number", line)
    return word


def _finished(nest: Nest) -> Any:
    """A dictionary if it has colons, rows if semicolons or line ends part plain words, and else a list."""
    items = [item for item in nest if not _is_sign(item, ";\n")]
    if any(_is_sign(item, ":") for item in items):
        keys, colons, values = items[::3], items[1::3], items[2::3]
        if len(items) % 3 or not all(_is_sign(c, ":") for c in colons) or not all(isinstance(k, str) for k in keys):
            raise InputError("each key needs one colon and one value", nest.line)
        if len(set(keys)) < len(keys):
            raise InputError("a key stands twice in one dictionary", nest.line)
        return {key: _CONSTANTS.get(value, value) if type(value) is str else value for key, value in zip(keys, values)}
    rows = [Nest()]
    for item in nest if all(isinstance(item, str) for item in items) and nest.bracket == "[" else ():
        rows += [Nest()] if _is_sign(item, ";\n") else []
        rows[-1] += [] if _is_sign(item, ";\n") else [item]
    rows = [row for row in rows if row]
    # numpy wraps a long row, which then has lines of different lengths.
    is_matrix = len(rows) > 1 and (";" in nest or len({len(row) for row in rows}) == 1 < len(rows[0]))
    nest[:] = rows if is_matrix else items
    return nest


def rows_of(value: Any) -> list[list[str]]:
    """A list of lists of words."""
    if not isinstance(value, list) or not all(isinstance(row, list) for row in value):
        raise InputError("expected a list of lists, such as [[1, 2], [2, 1]]", getattr(value, "line", None))
    for row in value:
        if any(isinstance(item, list | dict) or item is None for item in row):
            raise InputError(f"{shown(row)} is not a list of names or numbers", getattr(row, "line", None))
    return [[item if isinstance(item, str) else str(item) for item in row] for row in value]


def as_grid(value: Any) -> Grid:
    rows = [[{"True": "1", "False": "0"}.get(word, word) for word in row] for row in rows_of(value)]
    if not all(rows):
        raise InputError("a row of the matrix is empty", getattr(value, "line", None))
    return Grid("brackets", [Line(getattr(typed, "line", None) or 1, row) for typed, row in zip(value, rows)])


def as_edges(value: Any, graph: Graph | None = None, both_ways: bool = False) -> Graph:
    """From pairs, each perhaps with a count or with networkx's attributes."""
    graph = graph or Graph("pairs of vertices", typed=True)
    for number, edge in enumerate(value if isinstance(value, list) else [value], 1):
        line = getattr(edge, "line", None)
        ends, more = (edge[:2], edge[2:]) if isinstance(edge, list) else ([], [])
        stated = more[0] or {} if len(more) == 1 and isinstance(more[0], dict | Nest) else None if more else {}
        if len(more) == 1 and is_number(str(more[0])):
            stated = {"weight" if "." in str(more[0]) else "count": more[0]}
        if len(ends) < 2 or not isinstance(stated, dict):
            raise InputError(f"edge {number} must be [holder, wanter], not {shown(edge)}", line)
        tail, head = rows_of([ends])[0]
        graph.add_edge(tail, head, stated, both_ways, line)
    return graph


def attributes(text: str, line: int) -> dict[str, object]:
    """The dictionary that networkx writes after an edge."""
    try:
        value = ast.literal_eval(text) if len(text) < 10_000 and text.count("{") + text.count("[") < 20 else None
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        value = None
    if not isinstance(value, dict):
        raise InputError(f"{shown(text)} is not a dictionary of the edge's attributes", line)
    return value
