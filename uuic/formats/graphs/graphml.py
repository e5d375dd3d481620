"""GraphML. The XML is parsed by defusedxml; networkx's reader would merge edges that share an id."""

import io
from collections.abc import Iterator
from typing import Any

from uuic import limits
from uuic.formats.graphs.meaning import Graph
from uuic.model.errors import InputError
from uuic.model.optional import require
from uuic.model.wording import shown


def _root(text: str) -> Any:
    tree, depth, element = require("defusedxml.ElementTree"), 0, None
    try:
        for event, element in tree.iterparse(io.StringIO(text.lstrip()), ("start", "end")):
            depth += 1 if event == "start" else -1
            limits.check(depth, limits.NESTING, "levels of XML nesting")
            element.tag = element.tag.rpartition("}")[2]
    except tree.ParseError as error:
        raise InputError(f"this is not well-formed XML: {str(error).partition(':')[0]}", error.position[0]) from None
    except require("defusedxml").DefusedXmlException:
        raise InputError("the XML declares entities, which uuic does not expand; remove the DOCTYPE") from None
    return element


def read(text: str) -> Iterator[Graph]:
    root = _root(text)
    if root.tag != "graphml":
        raise InputError(f"this XML is {shown(root.tag)}, not GraphML")
    keys = {key.get("id"): key.get("attr.name", key.get("id")) for key in root.findall("key")}
    defaults = {
        keys[key.get("id")]: key.findtext("default") for key in root.findall("key[default]") if key.get("for") != "node"
    }
    for element in root.findall("graph"):
        if element.find(".//hyperedge") is not None:
            raise InputError("the graph has a hyperedge, which is not a message")
        directed = element.get("edgedefault", "directed") == "directed"
        graph = Graph(f"{'directed' if directed else 'undirected'} GraphML")
        graph.add_vertices(node.get("id", "") for node in element.iter("node"))
        for number, edge in enumerate(element.iter("edge"), 1):
            tail, head = edge.get("source"), edge.get("target")
            if not tail or not head:
                raise InputError(f"edge {number} lacks its source or its target")
            data = {keys.get(item.get("key"), ""): (item.text or "").strip() for item in edge.findall("data")}
            graph.add_edge(tail, head, defaults | data, edge.get("directed", str(directed)).lower() in ("false", "0"))
        yield graph
