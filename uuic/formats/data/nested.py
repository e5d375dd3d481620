"""What nested lists and dictionaries mean, whether they came as JSON or as a program's literal."""

import re
from collections.abc import Iterator
from typing import Any

from uuic.formats.account import Choice, ambiguous
from uuic.formats.data import literals, node_link
from uuic.formats.graphs import lists, matrices
from uuic.formats.graphs.meaning import Graph, is_number
from uuic.formats.names import HAS, WANTS
from uuic.formats.rows import Row, build
from uuic.formats.source import Claim, Source, claim_if
from uuic.model.errors import InputError
from uuic.model.problem import FORMAT, Problem
from uuic.model.wording import is_format, shown

_EDGES = Choice("edges", "pairs of vertices")
_VERTICES_AND_EDGES = re.compile(r"\s*V\s*=\s*([{\[][^]}]*[]}])[\s,;]*(?:and\s+)?[EA]\s*=\s*(.*)", re.S)


def recognise(source: Source) -> Claim:
    return claim_if(literals.is_literal(source), Claim.POSSIBLE)


def read(source: Source) -> Iterator[Problem | Graph]:
    if sets := _VERTICES_AND_EDGES.fullmatch(source.text):
        vertices = literals.rows_of([literals.parse(sets[1])])[0]
        graph = _edges(literals.parse("\n" * source.text.count("\n", 0, sets.start(2)) + sets[2]))
        for name in sorted(graph.vertices.keys() - set(vertices)):
            raise InputError(f"an edge names {shown(name)}, which is not among the vertices V")
        graph.vertices = dict.fromkeys(vertices)
        found: Problem | Graph = graph
    else:
        found = meaning_of(literals.parse(source.text), "a literal", source)
    if isinstance(found, Graph):
        found.undirected |= literals.is_undirected(source)
    yield found


def meaning_of(value: Any, form: str, source: Source) -> Problem | Graph:
    if isinstance(value, list):
        if all(isinstance(entry, dict) for entry in value):
            record = {"edges": value} if value and node_link.is_edge(value[0]) else {"receivers": value}
            return meaning_of(record, form, source)
        if all(isinstance(entry, list) and len(entry) in (2, 3) and isinstance(entry[-2], list) for entry in value):
            return build([Row(entry[0] if entry[2:] else None, *entry[-2:]) for entry in value], f"{form} of receivers")
        return _rows(value, source)
    if not isinstance(value, dict) or not value:
        raise InputError('this has no "receivers" (a problem), "nodes" (a node-link graph) or "arcs"')
    if "receivers" in value:
        return _problem(value, form)
    if node_link.is_graph(value):
        return node_link.read(value, form)
    if all(isinstance(entry, dict) and {"wants", "has"} & set(map(_role, entry)) for entry in value.values()):
        return _problem({"receivers": [{"name": name} | entry for name, entry in value.items()]}, form)
    if all(isinstance(entry, list) and len(entry) == 2 and isinstance(entry[0], list) for entry in value.values()):
        return build([Row(name, *entry) for name, entry in value.items()], f"{form} of receivers")
    return _adjacency(value, form)


def _rows(value: list[Any], source: Source) -> Graph:
    """Square rows are a matrix. Others are adjacency lists if they can be, and else edges."""
    if any(isinstance(row, list) and len(row) == 3 and isinstance(row[2], dict | list) for row in value):
        return literals.as_edges(value)
    rows, line = literals.rows_of(value), getattr(value, "line", None)
    numeric = all(is_number(word) for row in rows for word in row)
    pairs = all(len(row) == 2 for row in rows)
    tuples = all(getattr(row, "bracket", "[") == "(" for row in value)
    square = all(len(row) == len(rows) for row in rows)
    if square and (numeric or not pairs) and not (tuples and (pairs or not _has_zero_diagonal(rows))):
        if pairs and not _has_zero_diagonal(rows) and max(map(max, rows)) > "1":
            raise ambiguous(line, matrices.MATRIX, _EDGES)
        return matrices.read_grid(literals.as_grid(value), source.meaning)
    edge_like = pairs or all(len(row) == 3 for row in rows)
    try:
        graph = lists.graph_of(rows, line)
    except InputError:
        if not edge_like:
            raise
        return _edges(value)
    if edge_like and (tuples or graph.warnings):  # a list that names itself is hardly a list
        return _edges(value)
    if any(len(set(row)) < len(row) for row in rows):
        raise InputError("these rows are not square, so no matrix, and repeat an entry, so no adjacency lists", line)
    if pairs:
        graph.warn("The i-th pair was read as what receiver i holds. If the pairs are edges, use the format edges.")
        graph.others = (_EDGES,)
    return graph


def _has_zero_diagonal(rows: list[list[str]]) -> bool:
    return all(row[i].strip("0.") == "" for i, row in enumerate(rows))


def _edges(value: list[Any]) -> Graph:
    graph = literals.as_edges(value)
    if all(getattr(edge, "bracket", "") == "{" for edge in value):
        graph.warn("Each pair in braces was read as an arc from the first to the second. Are they undirected edges?")
    return graph


def _adjacency(value: dict[str, Any], form: str) -> Graph:
    graph = Graph(f"{form} of each vertex's neighbours", typed=True)
    graph.add_vertices(value)
    for tail, heads in value.items():
        listed = heads if isinstance(heads, dict) else {}
        if not isinstance(heads, list | dict) or _role(tail) in ("wants", "has"):
            raise InputError(
                f'{shown(tail)} is neither "receivers", "nodes" or "arcs", nor a vertex with its neighbours'
            )
        for head in literals.rows_of([list(heads)])[0]:
            if head not in value:
                graph.warn(f"{shown(head)} was read as a vertex, but has no entry of its own.")
            stated = listed.get(head) or {}
            graph.add_edge(tail, head, stated if isinstance(stated, dict) else {"weight": stated}, False)
    return graph


def _role(key: str) -> str:
    word = key.strip().lower()
    return "wants" if word in WANTS else "has" if word in HAS else word


def _problem(record: dict[str, Any], form: str) -> Problem:
    if not is_format(record.get("format", FORMAT), FORMAT):
        raise InputError(
            f"the problem has format {shown(record['format'])}, and this version of uuic reads format {FORMAT}"
        )
    entries, rows, ignored = record["receivers"], [], set[str]()
    if isinstance(entries, dict) and all(isinstance(entry, dict) for entry in entries.values()):
        entries = [{"name": name} | entry for name, entry in entries.items()]
    for number, entry in enumerate(node_link.entries_of({"receivers": entries}, "receivers", dict), 1):
        fields: dict[str, Any] = {}
        for key, value in entry.items():
            if (role := _role(key)) in fields:
                raise InputError(f'receiver {number} gives "{role}" twice')
            fields[role] = value
        unknown = sorted(fields.keys() - {"name", "wants", "has"})
        if unknown and not fields.keys() >= {"wants", "has"}:
            raise InputError(
                f'receiver {number} has the key {shown(unknown[0])}; the keys are "name", "wants" and "has"'
            )
        ignored.update(unknown)
        wants, has = (() if fields.get(role) is None else fields[role] for role in ("wants", "has"))
        rows.append(Row(fields.get("name"), wants, has))
    return build(rows, form, [f"The receivers' key {shown(key)} was ignored." for key in sorted(ignored)[:3]])
