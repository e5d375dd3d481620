"""Pajek. networkx's reader drops `*Arcslist` sections, and gives one direction to a file that has both kinds."""

import re
from collections.abc import Iterator

from uuic.formats.graphs.meaning import Graph, count_of, is_number, labelled
from uuic.formats.source import Claim, Source, claim_if
from uuic.model.errors import InputError
from uuic.model.wording import shown

_SECTIONS = ("network", "vertices", "arcs", "edges", "arcslist", "edgeslist", "matrix")


def recognise(source: Source) -> Claim:
    return claim_if(re.match(r"(?i)\*(network|vertices)\b", source.start), Claim.SIGNED)


def read(source: Source) -> Iterator[Graph]:
    ids, section, row = Graph("the vertices"), "", 0
    labels: dict[str, str | None] = {}
    edges: list[tuple[str, str, dict[str, object], bool, int]] = []
    for number, line in source.lines():
        cells = [quoted or bare for quoted, bare in re.findall(r'"([^"]*)"|(\S+)', line)]
        if line.startswith("*"):
            section, row = cells[0][1:].lower(), 0
            if section not in _SECTIONS or (section == "vertices" and (labels or len(cells) != 2)):
                raise InputError(f"the section {shown(line)} is not part of one plain Pajek network", number)
            if section == "vertices":
                ids.number_vertices(count_of(cells[1], number), number)
                labels = dict.fromkeys(ids.vertices)
        elif section == "vertices":
            labels[ids.vertex(cells[0], number)] = cells[1] if cells[1:] else None
        elif section == "matrix" and len(cells) == len(labels) > row:
            row += 1
            counts = enumerate((count_of(cell, number) for cell in cells), 1)
            edges += [(str(row), str(j), {"count": count}, False, number) for j, count in counts if count]
        elif section.endswith("list"):
            edges += [(cells[0], head, {}, section == "edgeslist", number) for head in cells[1:]]
        elif section in ("arcs", "edges") and len(cells) > 1 and all(map(is_number, cells[:3])):
            edges.append((cells[0], cells[1], {"weight": cells[2] if cells[2:] else 1}, section == "edges", number))
        else:
            raise InputError(f"{shown(line)} does not belong in the section *{section}", number)
    names, graph = labelled(labels), Graph("Pajek")
    graph.add_vertices(names.values())
    for tail, head, attributes, both_ways, number in edges:
        graph.add_edge(names[ids.vertex(tail, number)], names[ids.vertex(head, number)], attributes, both_ways, number)
    yield graph
