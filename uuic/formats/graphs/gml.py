"""GML, through networkx."""

import re

from uuic.formats.data.nesting import check_nesting
from uuic.formats.graphs.meaning import Graph
from uuic.model.errors import InputError
from uuic.model.optional import require


def read(text: str) -> Graph:
    check_nesting(text)
    networkx = require("networkx")
    # Without this flag networkx refuses parallel edges, which are separate messages here.
    text = re.sub(r"\bmultigraph\s+[01]\b", "", text, count=1)
    text = re.sub(r"\bgraph(\s*)\[", r"graph\1[ multigraph 1 ", text, count=1)
    try:
        parsed = networkx.parse_gml(text, label=None)
    except (networkx.NetworkXError, TypeError, ValueError, AttributeError, IndexError) as error:
        place = re.search(r" at \((\d+), \d+\)", str(error))
        cause = str(error).replace(place[0], "") if place else str(error)
        raise InputError(f"this is not valid GML: {cause[:200]}", int(place[1]) if place else None) from None
    names = {node: str(data.get("label", node)) for node, data in parsed.nodes(data=True)}
    if len(set(names.values())) < len(names) or "" in names.values():
        names = {node: str(node) for node in parsed}
    graph = Graph(f"{'directed' if parsed.is_directed() else 'undirected'} GML")
    graph.add_vertices(names.values())
    for tail, head, data in parsed.edges(data=True):
        graph.add_edge(names[tail], names[head], data, not parsed.is_directed())
    return graph
