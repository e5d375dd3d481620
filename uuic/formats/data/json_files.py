"""JSON: uuic's own form, node-link graphs, and several of either in a row."""

import json
import re
from collections.abc import Iterator
from typing import Any

from uuic import limits
from uuic.formats.data.nesting import check_nesting
from uuic.formats.decoding import line_at
from uuic.formats.graphs.meaning import Graph
from uuic.formats.names import HAS, WANTS
from uuic.formats.rows import Row, build
from uuic.model.errors import InputError
from uuic.model.problem import FORMAT, Problem
from uuic.model.wording import shown

_CONTENT = re.compile(r"\S")


def values(text: str) -> Iterator[Any]:
    """Each JSON value in the text."""
    check_nesting(text)
    limits.check(text.count(","), limits.MESSAGES + limits.HOLDINGS, "JSON values")
    decoder, offset = json.JSONDecoder(object_pairs_hook=_object), 0
    while start := _CONTENT.search(text, offset):
        try:
            value, offset = decoder.raw_decode(text, start.start())
        except json.JSONDecodeError as error:
            raise InputError(
                f"this is not valid JSON: {error.msg.lower()} at column {error.colno}", error.lineno
            ) from None
        except InputError:
            raise
        except ValueError:
            raise InputError("a number in this JSON is too long", line_at(text, offset)) from None
        yield value


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record: dict[str, Any] = {}
    for key, value in pairs:
        if key in record:
            raise InputError(f"the key {shown(key)} stands twice in one JSON object")
        record[key] = value
    return record


def read(text: str) -> Iterator[Problem | Graph]:
    for value in values(text):
        record = {"receivers": value} if isinstance(value, list) else value
        if not isinstance(record, dict) or not record.keys() & {"receivers", "nodes", "arcs"}:
            raise InputError('this JSON has no "receivers" (a problem), "nodes" (a node-link graph) or "arcs"')
        yield (_problem(record) if "receivers" in record else _arcs(record) if "arcs" in record else _node_link(record))


def _entries(record: dict[str, Any], key: str, kind: type) -> list[Any]:
    entries = record.get(key)
    if not isinstance(entries, list):
        raise InputError(f'"{key}" must be a list')
    for number, entry in enumerate(entries, 1):
        if not isinstance(entry, kind):
            raise InputError(
                f'entry {number} of "{key}" must be {"an object" if kind is dict else "a list"}, not {shown(entry)}'
            )
    return entries


def _problem(record: dict[str, Any]) -> Problem:
    if record.get("format", FORMAT) != FORMAT:
        raise InputError(
            f"the problem has format {shown(record['format'])}, and this version of uuic reads format {FORMAT}"
        )
    rows = []
    for number, entry in enumerate(_entries(record, "receivers", dict), 1):
        fields: dict[str, Any] = {}
        for key, value in entry.items():
            word = key.strip().lower()
            role = "wants" if word in WANTS else "has" if word in HAS else word
            if role in fields:
                raise InputError(f'receiver {number} gives "{role}" twice')
            fields[role] = value
        unknown = sorted(fields.keys() - {"name", "wants", "has"})
        if unknown and not fields.keys() >= {"wants", "has"}:
            raise InputError(
                f'receiver {number} has the key {shown(unknown[0])}; the keys are "name", "wants" and "has"'
            )
        wants, has = (() if fields.get(role) is None else fields[role] for role in ("wants", "has"))
        rows.append(Row(fields.get("name"), wants, has))
    return build(rows, "JSON")


def _vertex(value: Any, place: str) -> str:
    if value is None or isinstance(value, dict):
        raise InputError(f"{place} is missing or is not a name")
    return str(value)


def _arcs(record: dict[str, Any]) -> Graph:
    graph = Graph("JSON arcs")
    for number, arc in enumerate(_entries(record, "arcs", list), 1):
        if len(arc) != 2:
            raise InputError(f"arc {number} must be [holder, wanter], not {shown(arc)}")
        graph.add_arc(_vertex(arc[0], f"arc {number}'s tail"), _vertex(arc[1], f"arc {number}'s head"))
    return graph


def _node_link(record: dict[str, Any]) -> Graph:
    directed = record.get("directed", True)
    if not isinstance(directed, bool):
        raise InputError(f'"directed" must be true or false, not {shown(directed)}')
    if "links" in record and "edges" in record:
        raise InputError('the graph has both "links" and "edges"; keep one')
    graph = Graph(f"{'directed' if directed else 'undirected'} node-link JSON")
    nodes = _entries(record, "nodes", dict)
    graph.add_vertices(_vertex(node.get("id", i), f"node {i + 1}'s id") for i, node in enumerate(nodes))
    if len(graph.vertices) < len(nodes):
        raise InputError("two nodes have the same id")
    for number, edge in enumerate(_entries(record, "links" if "links" in record else "edges", dict), 1):
        tail, head = (_vertex(edge.get(end), f"edge {number}'s {end}") for end in ("source", "target"))
        for end in (tail, head):
            if end not in graph.vertices:
                raise InputError(f"edge {number} names {shown(end)}, which is not the id of a node")
        graph.add_edge(tail, head, edge, not directed)
    return graph
