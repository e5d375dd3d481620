"""What a graph means as a problem. Every graph reader ends here."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import repeat

from uuic import limits
from uuic.formats import doubts
from uuic.formats.account import Account, Choice, record
from uuic.formats.rows import Row, build
from uuic.model.errors import InputError
from uuic.model.problem import Problem, from_arcs
from uuic.model.wording import shown

DEMAND = "demand"
SIDE_INFORMATION = "side-information"
COUNT = re.compile(r"\d+([.,]0{0,2}|(\.\d+)?[eE]\+?\d\d?)?")
MEANINGS = (DEMAND, SIDE_INFORMATION)
WEIGHTS_IGNORED = 'Edge weights were ignored. Use the attribute "count" for several messages on one edge.'
_BOTH_WAYS = {"undirected": True, "mutual": True, "bidirectional": True, "directed": False}
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_MOST_DOUBTED = 20_000
_DIRECTION = re.compile(r"(?i)(\bnot (?:an? )?|\bnon-?|\b)(un-?)?directed\b(\s*[:=]\s*(?:false|no|0)\b)?")


def check_meaning(meaning: str | None) -> None:
    if meaning is not None and meaning not in MEANINGS:
        raise InputError(f'a graph means "{DEMAND}" or "{SIDE_INFORMATION}", not {shown(meaning)}')


@dataclass
class Graph:
    """Vertices and arcs as a file gave them. `usual` is what such a file means unless the user says."""

    form: str
    usual: str = DEMAND
    undirected: bool = False
    """Each arc implies its reverse, whether or not that is listed too."""
    typed: bool = False
    """A person may have typed the names, so they deserve more doubt."""
    names_messages: bool = False
    """Its arcs' names are said to be messages, and not mere labels. So arcs with one name are one message."""
    nobody: set[str] = field(default_factory=set)
    """Vertices that only mark the loose end of a message."""
    vertices: dict[str, None] = field(default_factory=dict)
    arcs: list[tuple[str, str, int, str | None]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    others: tuple[Choice, ...] = ()
    _total: int = 0

    def warn(self, warning: str) -> None:
        if warning not in self.warnings and len(self.warnings) < 5:
            self.warnings.append(warning)

    def add_vertices(self, names: Iterable[str], line: int | None = None) -> None:
        self.vertices.update(dict.fromkeys(names))
        limits.check(len(self.vertices), limits.RECEIVERS, "vertices", line)

    def number_vertices(self, count: int, line: int | None, first: int = 1) -> None:
        limits.check(count, limits.RECEIVERS, "vertices", line)
        self.add_vertices(map(str, range(first, first + count)))

    def vertex(self, word: str, line: int | None) -> str:
        """A vertex of a file that numbers them in advance."""
        if word not in self.vertices:
            raise InputError(f"{shown(word)} is not one of the {len(self.vertices):,} vertices", line)
        return word

    def add_arc(
        self,
        tail: str,
        head: str,
        count: int = 1,
        name: str | None = None,
        both_ways: bool = False,
        line: int | None = None,
    ) -> None:
        self.vertices[tail] = self.vertices[head] = None
        self._total += count
        if self._total > limits.MESSAGES or len(self.vertices) > limits.RECEIVERS:
            limits.check(self._total, limits.MESSAGES, "messages", line)
            limits.check(len(self.vertices), limits.RECEIVERS, "vertices", line)
        self.arcs.append((tail, head, count, name))
        if both_ways and tail != head:
            self.add_arc(head, tail, count, line=line)

    def add_edge(
        self, tail: str, head: str, attributes: Mapping[str, object], both_ways: bool, line: int | None = None
    ) -> None:
        """An edge with attributes. `count` repeats it, `message` or `label` names it, and `type` may direct it."""
        name = attributes.get("message", attributes.get("label"))
        self.names_messages |= attributes.get("message") not in (None, "")
        if "count" not in attributes and str(attributes.get("weight", 1)) not in ("1", "1.0", ""):
            self.warn(WEIGHTS_IGNORED)
        count = count_of(str(attributes.get("count", 1)), line)
        both_ways = _BOTH_WAYS.get(str(attributes.get("type", attributes.get("Type"))).lower(), both_ways)
        for key, truth in (("directed", False), ("undirected", True)):
            if (stated := _TRUTH.get(str(attributes.get(key)).lower())) is not None:
                both_ways = stated == truth
        self.add_arc(tail, head, count, None if name in (None, "") else str(name), both_ways, line)

    def add_drawn(self, tail: str, head: str, attributes: Mapping[str, object], at_tail: bool, at_head: bool) -> None:
        """An edge whose arrowheads give its direction. With none it goes both ways."""
        self.add_edge(*((head, tail) if at_tail and not at_head else (tail, head)), attributes, at_tail == at_head)

    def _missing_reverses(self) -> Counter[tuple[str, str]]:
        counts: Counter[tuple[str, str]] = Counter()
        for tail, head, count, _ in self.arcs:
            counts[tail, head] += count
        return Counter({(b, a): count - counts[b, a] for (a, b), count in counts.items() if count > counts[b, a]})

    def problem(self, meaning: str | None, undirected: bool = False) -> Problem:
        form = self.form
        if undirected or self.undirected:
            for (tail, head), count in self._missing_reverses().items():
                self.add_arc(tail, head, count)
            form += "" if "undirected" in form else ", undirected"
        told, meaning = bool(meaning), meaning or self.usual
        small = len(self.arcs) <= _MOST_DOUBTED
        if small:
            self._doubt()
        one_way = bool(self._missing_reverses()) if small else not (undirected or self.undirected)
        account = Account(False, meaning, one_way, self.others, told)
        if meaning == SIDE_INFORMATION:
            read_as = f"{form}, as a side-information graph: i → j means that the wanter of i holds j"
            return build(self._side_information(), read_as, self.warnings, account)
        problem = self._demands()
        read_as = f"{form}, as a demand graph: each arc holder → wanter is one message"
        return record(problem, read_as, tuple(self.warnings), account)

    def _doubt(self) -> None:
        found = doubts.twins(self.vertices, "vertices")
        if self.typed:
            passing = {arc[0] for arc in self.arcs} & {arc[1] for arc in self.arcs}
            found += doubts.with_syntax(self.vertices, "vertex") + doubts.missing_values(self.vertices)
            found += [
                f"The vertex {shown(name)} is unlike the others, and no path leads through it. Is it a vertex?"
                for name in doubts.odd_ones((name for name in self.vertices if name not in passing), passing)
                if not found
            ]
            if not passing and len(self.arcs) > 1:
                found.append("No vertex has arcs both in and out, so nothing can be saved. Is this a graph?")
        for warning in found:
            self.warn(warning)

    def _demands(self) -> Problem:
        names = [name for _, _, _, name in self.arcs if name is not None]
        shared = len(set(names)) < len(names)
        named = (self.names_messages or not shared) and not any(name.isdecimal() for name in names)
        if named and shared:
            self.warn("Arcs with the same message name were read as one message, with all their holders and wanters.")
        if not named:
            self.warn("Edge labels are numbers or repeat, so they were ignored. They do not count messages.")
        arcs: list[tuple[str, str, str | None]] = []
        for tail, head, count, name in self.arcs:
            if count == 1:
                arcs.append((tail, head, name if named else None))
            else:
                arcs.extend(repeat((tail, head, None), count))
        problem = from_arcs(arcs, self.vertices)
        return Problem(r for r in problem.receivers if r.name not in self.nobody) if self.nobody else problem

    def _side_information(self) -> list[Row]:
        numbered = all(vertex.isdecimal() for vertex in self.vertices)
        message = {vertex: f"x{vertex}" if numbered else vertex for vertex in self.vertices}
        held: dict[str, list[str]] = {vertex: [] for vertex in self.vertices}
        for tail, head, count, _ in self.arcs:
            if count and tail != head:
                held[tail].append(message[head])
        loops = [tail for tail, head, count, _ in self.arcs if count and tail == head]
        # A full diagonal is a fitting matrix's; a stray loop is a receiver that holds what it wants.
        for vertex in loops if len(set(loops)) < len(held) or "matrix" not in self.form.lower() else ():
            held[vertex].append(message[vertex])
        return [Row(f"D{vertex}" if numbered else f"D({vertex})", [message[vertex]], held[vertex]) for vertex in held]


def count_of(text: str, line: int | None) -> int:
    """Also as spreadsheets and numpy write it: 2.0 or 2.0e+00. But 1.000 may mean a thousand."""
    if not is_count(text := text.strip()):
        raise InputError(f"{shown(text)} is not a count of messages: it must be a whole number, 0 or more", line)
    return int(float(text.replace(",", ".")))


def is_count(text: str) -> bool:
    return bool(COUNT.fullmatch(text)) and float(text.replace(",", ".")).is_integer()


def is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?(\d+[.,]?\d*|\.\d+)([eE][-+]?\d+)?", text))


def labelled(labels: Mapping[str, object]) -> dict[str, str]:
    """Each vertex's label as its name, if the labels tell the vertices apart. Otherwise its id."""
    names = {key: key if text is None else " ".join(str(text).split()) for key, text in labels.items()}
    return names if len(set(names.values()) - {""}) == len(names) else {key: key for key in labels}


def says_undirected(comments: Iterable[str]) -> bool:
    """As the headers of SNAP and KONECT do, and as a person would."""
    return any(
        re.match(r"(?i)\W*sym\b", comment)
        or any(sum(map(bool, denials)) % 2 for denials in _DIRECTION.findall(comment))
        for comment in comments
    )
