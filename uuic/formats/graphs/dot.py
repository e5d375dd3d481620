"""Graphviz's DOT, through pydot."""

import re
from collections.abc import Iterator
from typing import Any

from uuic import limits
from uuic.formats.data.nesting import check_nesting
from uuic.formats.graphs.meaning import Graph
from uuic.formats.names import QUOTED
from uuic.model.errors import InputError
from uuic.model.optional import require
from uuic.model.wording import shown

_DEFAULTS = ("node", "edge", "graph")


def read(text: str) -> Iterator[Graph]:
    limits.check(len(text), limits.DOT_BYTES, "characters of DOT")
    check_nesting(text, limits.DOT_NESTING)
    failure, grammar = require("pyparsing").ParseBaseException, require("pydot.dot_parser").GraphParser.parser
    try:
        # pydot's own entry point prints its errors, and ignores whatever follows the last graph it can read.
        parsed = list(grammar.parse_string(text, parse_all=True))
    except failure as error:
        raise InputError(f"this is not valid DOT, near {shown(error.line.strip())}", error.lineno) from None
    except (RecursionError, TypeError, ValueError, AttributeError) as error:
        raise InputError(f"this DOT cannot be read: {error}") from None
    for dot in parsed:
        directed = dot.get_type() == "digraph"
        if len(parsed) == 1 and ("--" if directed else "->") in re.sub(
            rf"{QUOTED}|/\*.*?\*/|(//|#)[^\n]*|<[^<>\n]*>", "", text, flags=re.S
        ):
            raise InputError("a DOT digraph joins vertices by ->, and a graph by --; this file mixes them")
        graph = Graph(f"{'directed' if directed else 'undirected'} DOT")
        seen: set[object] = set()
        for tail, head, attributes in _edges(dot.obj_dict, graph, []):
            key = (tail, head) if directed else frozenset((tail, head))
            if not (dot.obj_dict.get("strict") and key in seen):
                seen.add(key)
                ends = (head, tail) if attributes.get("dir") == "back" else (tail, head)
                graph.add_edge(*ends, attributes, not directed or attributes.get("dir") == "both")
        yield graph


def _name(identifier: object) -> str:
    text = str(identifier)
    if quoted := re.match(r'"((?:[^"\\]|\\.)*)"', text, re.S):
        return re.sub(r'\\(["\\])', r"\1", quoted[1]).replace("&amp;", "&")
    return text if text.startswith("<") else text.partition(":")[0]


def _edges(body: Any, graph: Graph, members: list[str]) -> list[tuple[str, str, dict[str, object]]]:
    """The edges of a graph or subgraph in file order. Its vertices go into `graph` and `members`."""
    found: list[tuple[str, str, dict[str, object]]] = []
    statements = [s for kind in ("nodes", "edges", "subgraphs") for group in body[kind].values() for s in group]

    def vertices(end: Any) -> list[str]:
        names = [_name(end)] if isinstance(end, str | int | float) else []
        if not names:
            found.extend(_edges(end, graph, names))
        graph.add_vertices(names)
        members.extend(names)
        return list(dict.fromkeys(names))

    for statement in sorted(statements, key=lambda s: s.get("sequence") or 0):
        if "points" in statement:
            tails, heads = map(vertices, statement["points"])
            attributes: dict[str, object] = {key: _name(value) for key, value in statement["attributes"].items()}
            found.extend((tail, head, attributes) for tail in tails for head in heads)
        elif "nodes" in statement:
            vertices(statement)
        elif statement["name"].lower() not in _DEFAULTS:
            vertices(statement["name"])
    return found
