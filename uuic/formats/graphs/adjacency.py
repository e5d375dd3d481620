"""A line for each vertex with its neighbours: `1: 2 4`, or `1 2 4` as networkx writes it."""

import re
from collections.abc import Iterator

from uuic.formats.graphs.meaning import Graph, says_undirected
from uuic.formats.names import Quoted, has_syntax, label, messages, without_quotations, words
from uuic.formats.source import Claim, Source, claim_if
from uuic.formats.text.ranges import Ranges, cut_at_dots
from uuic.model.errors import InputError
from uuic.model.wording import shown

_LEAD = re.compile(r"\s*([\w.'-]+?(?: \w+)?)\s*(?::(?![/\d:]*[/:])|->|→)")
_NETWORKX = re.compile(r"# GMT \w{3} \w{3} ")
_HINT = re.compile(rf"(?i)adjacency|adjlist|neighbou?r|successor|{_NETWORKX.pattern}")


def _parts(line: str, number: int | None) -> tuple[str, list[str]]:
    if lead := _LEAD.match(without_quotations(line)):
        return label(line[lead.start(1) : lead.end(1)], number), words(line[lead.end() :].rstrip(". "), number)
    vertex, *heads = words(line, number) or [line]
    return vertex, heads


def recognise(source: Source) -> Claim:
    lines = source.start.split("\n")
    leads = [lead for line in lines if (lead := _LEAD.match(without_quotations(line)))]
    if len(leads) == len(lines) and all(lead[0].endswith(":") for lead in leads):
        return claim_if(not re.search(r"[|=<>→]|\w:\w.*\w:\w", source.start), Claim.POSSIBLE)
    if leads and (len(leads) < len(lines) or not any(re.search(r"(?:->|→)\s*\w+ +\w", line) for line in lines)):
        return Claim.NO
    try:
        rows = [_parts(line, None) for line in lines]
    except InputError:
        return Claim.NO
    tails = [tail for tail, _ in rows]
    if len(set(tails)) < len(tails) or all(len(heads) == 1 for _, heads in rows) or len(rows) < 2:
        return Claim.NO
    hinted = any(map(_HINT.search, source.comments))
    return claim_if(hinted or len(rows) < 50 or any(len(heads) > 2 for _, heads in rows), Claim(1 + hinted))


def read(source: Source) -> Iterator[Graph]:
    graph = Graph("adjacency lines", undirected=says_undirected(source.comments), typed=True)
    rows = [(number, *_parts(line, number)) for number, line in source.lines()]
    trusted = source.named == "adjlist" or any(map(_HINT.search, source.comments))
    marked = all(":" in line for line in source.sample)
    tails = {tail for _, tail, _ in rows}
    graph.add_vertices(tail for _, tail, _ in rows)
    ranges = Ranges((head for _, _, heads in rows for head in heads), tails)
    for number, tail, typed in rows:
        heads = messages(typed if tails.issuperset(typed) else ranges.expand(cut_at_dots(typed), number))
        for name in (tail, *heads):
            if not isinstance(name, Quoted) and has_syntax(name):
                raise InputError(f"{shown(name)} is not a vertex's name; put a name like that in quotes", number)
        # Without colons, only a list that is whole and has no repeats can be told from other columns of numbers.
        if not trusted and not marked and (len({tail, *heads}) <= len(heads) or not tails.issuperset(heads)):
            raise InputError("this line is not a vertex with its neighbours, each of which has its own line", number)
        for head in heads:
            if head not in tails:
                graph.warn(f"line {number}: {shown(head)} was read as a vertex, but has no line of its own.")
            graph.add_arc(tail, head, line=number)
    if not graph.arcs:
        raise InputError("no vertex has a neighbour here", rows[0][0] if rows else None)
    doubt_direction(graph, source)
    yield graph


def doubt_direction(graph: Graph, source: Source) -> None:
    """networkx writes an undirected edge once, under its earlier end, and does not say that it is undirected."""
    if not graph.undirected and any(map(_NETWORKX.match, source.comments)):
        position = {vertex: i for i, vertex in enumerate(graph.vertices)}
        if all(position[tail] <= position[head] for tail, head, _, _ in graph.arcs):
            graph.warn("Every arc leads to a later vertex. If networkx wrote an undirected graph, use --undirected.")
