"""Edges drawn with arrows: `a -> b -> c`, `1 -- 2`, `1 <-> 2, 3`, and the same in Mathematica or Mermaid."""

import re
from collections.abc import Iterator
from itertools import pairwise

from uuic import limits
from uuic.formats.graphs.meaning import Graph, count_of, is_number, says_undirected
from uuic.formats.names import NOTHING, QUOTED, Quoted, has_syntax, label, outside_quotes, plain, without_quotations
from uuic.formats.source import Claim, Source, claim_if
from uuic.formats.text.titles import BULLET
from uuic.model.errors import InputError
from uuic.model.wording import shown

_BOTH = r"<-+>|<=+>|[↔⟷⇄⇆⇌⇔\uf3d4]|\\(?:long)?leftrightarrow\b|\\\[UndirectedEdge\]"
_FORWARD = r"[-–—]+>|=+>|[→⟶⇒➔➝↦\uf3d5\uf522]|\\(?:(?:long)?rightarrow|to|mapsto)(?![a-z])|\\\[(?:DirectedEdge|Rule)\]"
_BACK = r"<-+|[←⟵]|\\(?:leftarrow|gets)(?![a-z])"
_LINE = r"--+|(?<=\s)[–—](?=\s)"
_ARROW = re.compile(rf"{_BOTH}|{_FORWARD}|{_BACK}|{_LINE}")
_TOKEN = re.compile(
    rf"(?P<both>{_BOTH}|(?:{_LINE})(?![->]))|(?P<forward>{_FORWARD})|(?P<back>{_BACK})|\|(?P<label>[^|]+)\|"
    rf"|(?P<sign>[,;{{}}\[\]]|:(?=\s))|(?P<word>{QUOTED}|(?:(?!{_ARROW.pattern}|:\s)[^\s,;{{}}\[\]])+)"
)
_DASHED_LINE = re.compile(r"(?:\s*[^\W_]+ ?[-–—] ?[^\W_]+(?:[-–—][^\W_]+)*\s*(?:[,;.]|$))+")
_WRAPPER = re.compile(r"\A(\s*)(?:\w+\s*=\s*)?(?:Graph\[\s*\{(.*)\}\s*\]|\{([^{}]*)\}|\[([^][]*)\])\s*;?\s*\Z", re.S)
_MERMAID = re.compile(r"(?:graph|flowchart) (?:LR|RL|TD|TB|BT);?")
_R_POSITION = re.compile(r"^\[\d+\] +(?=\w)")
"""R starts each printed line with the position of its first item."""
_WAYS = ("both", "forward", "back")
Token = tuple[str, str]


def has_arrows(source: Source) -> bool:
    lines = [without_quotations(line) for line in _functions_as_arrows(source.start).split("\n")]
    return any(_ARROW.search(line) and re.search(r"\w", line) for line in lines)


def _is_dashed(source: Source) -> bool:
    """`1-2, 2-3`, where a vertex recurs. With one comma a line it may also be a table of names such as `a-1`."""
    lines = source.start.split("\n")
    ends = re.findall(r"[^\W_]+", source.start)
    return len(set(ends)) < len(ends) and all(map(_DASHED_LINE.fullmatch, lines))


def recognise(source: Source) -> Claim:
    if _is_dashed(source):
        return Claim.POSSIBLE if len(source.sample) > 1 and all("," in line for line in source.sample) else Claim.LIKELY
    return claim_if(has_arrows(source), Claim.POSSIBLE)


def _functions_as_arrows(text: str) -> str:
    if "irectedEdge[" not in text:
        return text
    return re.sub(
        r"(Und|D)irectedEdge\[([^][,]+),([^][,]+)\]", lambda m: m[2] + (" -> " if m[1] == "D" else " -- ") + m[3], text
    )


def read(source: Source) -> Iterator[Graph]:
    text = _functions_as_arrows(source.text)
    if wrapped := _WRAPPER.match(text):
        text = wrapped[1] + (wrapped[2] or wrapped[3] or wrapped[4] or "")
    dashed = not has_arrows(source)
    reader = _Reader(Graph("arrows", undirected=says_undirected(source.comments), typed=True))
    for number, typed in Source(text).lines():
        line = BULLET.sub("", outside_quotes(typed, plain).strip()).rstrip(".")
        line = _R_POSITION.sub("", line)
        if dashed:
            line = re.sub(r"[-–—]", " -- ", line)
        if not _MERMAID.fullmatch(line):
            reader.add_line(
                [(match.lastgroup or "", match[match.lastgroup or 0]) for match in _TOKEN.finditer(line)], number
            )
    if not (graph := reader.finished()).arcs:
        raise InputError("there is no arrow here, such as a -> b")
    yield graph


class _Reader:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self._loose: dict[str, int] = {}
        """Vertices that only a space or a line's end sets apart, which may be stray words."""
        self._counts: dict[str, int] = {}
        """The numbers that were read as counts, with their lines."""
        self._lines: list[tuple[list[Token], int]] = []

    def add_line(self, tokens: list[Token], line: int) -> None:
        start = 0
        for position, token in enumerate([*tokens, ("sign", ";")]):
            if token == ("sign", ";"):
                self._lines += [(tokens[start:position], line)] * (position > start)
                start = position + 1

    def finished(self) -> Graph:
        arrowed = [tokens for tokens, _ in self._lines if any(kind in _WAYS for kind, _ in tokens)]
        known = {text for tokens in arrowed for _, text in tokens}
        # A name has spaces in it if several words stand before a line's first arrow.
        spaced = any([kind for kind, _ in tokens[:2]] == ["word", "word"] for tokens in arrowed)
        for position, (tokens, line) in enumerate(self._lines):
            if tokens[-2:] == [("sign", "{"), ("sign", "}")] and tokens[-3:] != tokens[-2:] and tokens[-3][0] == "word":
                tokens = tokens[:-2]  # networkx's empty attributes
            found = [text for kind, text in tokens if kind == "word"]
            if len(found) == len(tokens) in (2, 3) and not known.isdisjoint(found[:2]) and not spaced:
                tokens = [tokens[0], ("forward", ""), *tokens[1:]]  # a line of a plain edge list
            elif not any(kind in _WAYS for kind, _ in tokens) and (
                len(found) == len(tokens) > 1 or (not position and any(len(word) > 2 for word in found))
            ):
                raise InputError(f"{shown(' '.join(found))} has no arrow", line)
            self._add_statement(_with_spaced_names(tokens) if spaced else _with_commas_for_and(tokens), line)
        tails, heads = ({arc[end] for arc in self.graph.arcs} for end in (0, 1))
        for name, line in self._loose.items():
            if name not in tails or name not in heads:
                self.graph.warn(f"line {line}: {shown(name)} was read as a vertex of its own.")
        for name, line in self._counts.items():
            if name in self.graph.vertices:
                self.graph.warn(f"line {line}: {shown(name)} was read as a count. Put a comma before a second vertex.")
        for name in self.graph.vertices if spaced else ():
            if " " in name and not set(name.split()).isdisjoint(self.graph.vertices):
                self.graph.warn(f"{shown(name)} was read as one vertex.")
        return self.graph

    def _add_statement(self, tokens: list[Token], line: int) -> None:
        count, name = 1, None
        kinds = [kind for kind, _ in tokens]
        if tokens[-2:-1] == [("sign", ":")] and kinds[-1] == "word":
            name, tokens = label(tokens[-1][1], line), tokens[:-2]
        elif len(tokens) == 4 and kinds[2:] == ["word", "word"] and is_number(tokens[3][1]):
            self._counts.setdefault(tokens[3][1], line)
            count, tokens = count_of(tokens[3][1], line), tokens[:3]
        ends: list[list[list[str]]] = [[]]
        arrows: list[tuple[str, str | None]] = []
        inside, parted = False, True
        for (_, previous), (kind, text) in pairwise([("", ""), *tokens]):
            if kind == "word":
                if not inside:
                    ends[-1].append([])
                if isinstance(vertex := self._vertex(text, line), Quoted) or vertex.lower() not in NOTHING:
                    ends[-1][-1].append(vertex)
                    if not parted and not inside:
                        self._loose.setdefault(vertex, line)
                parted = False
                continue
            parted = True
            if kind == "label" and arrows and not ends[-1]:
                arrows[-1] = arrows[-1][0], label(text, line)
            elif kind in _WAYS and not inside and previous != ",":
                arrows.append((kind, name))
                ends.append([])
            elif text in ("{", "[") and not inside:
                inside = True
                ends[-1].append([])
            elif text in ("}", "]") and inside:
                inside = False
            elif text != ",":
                raise InputError(f"{shown(text)} is out of place among the arrows", line)
        if inside or not all(ends):
            raise InputError("a bracket is not closed" if inside else "an arrow lacks one of its ends", line)
        self._join(ends, arrows, count, line)

    def _join(self, ends: list[list[list[str]]], arrows: list[tuple[str, str | None]], count: int, line: int) -> None:
        """In `1 -> 2, 3 -> 4` the last vertex before an arrow starts a new edge."""
        left = [vertex for group in ends[0] for vertex in group]
        self.graph.add_vertices(left, line)
        if not arrows:
            self._loose.update(dict.fromkeys(left, line))
        for position, ((kind, name), groups) in enumerate(zip(arrows, ends[1:]), 1):
            starts_anew = position < len(arrows) and len(groups) > 1
            right = [vertex for group in groups[: len(groups) - starts_anew] for vertex in group]
            limits.check(len(left) * len(right), limits.MESSAGES, "messages", line)
            for a in left:
                for b in right:
                    tail, head = (b, a) if kind == "back" else (a, b)
                    self.graph.add_arc(tail, head, count, name, kind == "both", line)
            left = groups[-1] if starts_anew else right

    def _vertex(self, text: str, line: int) -> str:
        name = label(text, line)
        if not isinstance(name, Quoted) and name.lower() not in NOTHING and has_syntax(name):
            raise InputError(f"{shown(text)} is not a vertex's name; put a name like that in quotes", line)
        if ".." in name or "…" in name:
            raise InputError("a range is not read among arrows: list every vertex", line)
        return name


def _with_commas_for_and(tokens: list[Token]) -> list[Token]:
    """Next to an arrow or at an end, "and" is a vertex."""
    if ("word", "and") not in tokens:
        return tokens
    kinds = ["forward", *(kind for kind, _ in tokens), "forward"]
    return [
        ("sign", ",") if token == ("word", "and") and before not in _WAYS and after not in _WAYS else token
        for before, token, after in zip(kinds, tokens, kinds[2:])
    ]


def _with_spaced_names(tokens: list[Token]) -> list[Token]:
    joined: list[Token] = []
    for kind, text in tokens:
        if kind == "word" and joined and joined[-1][0] == "word":
            text = f"{joined.pop()[1]} {text}"
        joined.append((kind, text))
    return joined
