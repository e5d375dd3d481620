"""Graphs as records: networkx's and D3's node-link form, and those of graphology, Cytoscape and vis."""

from typing import Any

from uuic.formats.data import literals
from uuic.formats.graphs.meaning import Graph
from uuic.model.errors import InputError
from uuic.model.wording import shown

_EDGE_KEYS = ("arcs", "links", "edges", "adjacency")
_ENDS = (("source", "target"), ("from", "to"), ("holder", "wanter"))


def is_graph(record: dict[str, Any]) -> bool:
    inner = record.get("graph", record.get("elements"))
    return not record.keys().isdisjoint(("nodes", *_EDGE_KEYS)) or (isinstance(inner, dict) and "edges" in inner)


def is_edge(record: dict[str, Any]) -> bool:
    return any(tail in record for tail, _ in _ENDS)


def entries_of(record: dict[str, Any], key: str, kind: type) -> list[Any]:
    entries = record.get(key)
    if not isinstance(entries, list):
        raise InputError(f'"{key}" must be a list')
    for number, entry in enumerate(entries, 1):
        if not isinstance(entry, kind):
            raise InputError(
                f'entry {number} of "{key}" must be {"an object" if kind is dict else "a list"}, not {shown(entry)}'
            )
    return entries


def _vertex(value: Any, place: str) -> str:
    if value is None or isinstance(value, dict):
        raise InputError(f"{place} is missing or is not a name")
    return str(value)


def _flat(entry: dict[str, Any]) -> dict[str, Any]:
    """Cytoscape keeps the fields under `data`, and graphology under `attributes`."""
    inner = [entry[key] for key in ("data", "attributes") if isinstance(entry.get(key), dict)]
    return {key: value for fields in (*inner, entry) for key, value in fields.items()}


def _is_directed(record: dict[str, Any]) -> bool:
    options = record.get("options")
    kind = str((options if isinstance(options, dict) else record).get("type")).lower()
    directed = record.get("directed", kind != "undirected" and record.get("undirected") is not True)
    if not isinstance(directed, bool):
        raise InputError(f'"directed" must be true or false, not {shown(directed)}')
    return directed


def _names(record: dict[str, Any]) -> dict[str, None]:
    """The nodes' ids. A node without an id is known by its position."""
    nodes = record.get("nodes", record.get("vertices", []))
    if isinstance(nodes, dict):
        nodes = list(nodes)
    nodes = [_flat(n) if isinstance(n, dict) else {"id": n} for n in entries_of({"nodes": nodes}, "nodes", object)]
    ids = [_vertex(node.get("id", node.get("key", i)), f"node {i + 1}'s id") for i, node in enumerate(nodes)]
    if len(set(ids)) < len(ids):
        raise InputError("two nodes have the same id")
    return dict.fromkeys(ids)


def read(outer: dict[str, Any], form: str) -> Graph:
    inner = outer.get("graph", outer.get("elements"))
    record = outer | inner if isinstance(inner, dict) and "edges" in inner else outer
    keys = [key for key in _EDGE_KEYS if key in record]
    if len(keys) != 1:
        raise InputError(
            f'the graph has both "{keys[0]}" and "{keys[1]}"; keep one' if keys else '"edges" must be a list'
        )
    directed, names, edges = _is_directed(record), _names(record), entries_of(record, keys[0], object)
    kind = f"{'directed' if directed else 'undirected'} node-link {form.removeprefix('a ')}"
    graph = Graph(f"{form} arcs" if keys == ["arcs"] and directed else kind)
    graph.add_vertices(names)
    if keys == ["adjacency"]:
        lists = entries_of(record, "adjacency", list)
        if len(lists) != len(names):
            raise InputError('"adjacency" must have a list for each node')
        heads = [(tail, entries_of({"adjacency": row}, "adjacency", dict)) for tail, row in zip(names, lists)]
        edges = [edge | {"source": tail, "target": edge.get("id")} for tail, row in heads for edge in row]
        directed = True  # each undirected edge is listed from both ends
    for number, edge in enumerate(edges, 1):
        if isinstance(edge, dict):
            fields = _flat(edge)
            ends = next((pair for pair in _ENDS if pair[0] in fields), _ENDS[0])
            tail, head = (_vertex(fields.get(end), f"edge {number}'s {end}") for end in ends)
            graph.add_edge(tail, head, fields, not directed)
        else:
            literals.as_edges([edge], graph, not directed)
        for end in graph.arcs[-1][:2] if names else ():
            if end not in names:
                raise InputError(f"edge {number} names {shown(end)}, which is not the id of a node")
    return graph
