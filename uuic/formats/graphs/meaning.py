"""What a graph means as a problem. Every graph reader ends here."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from uuic import limits
from uuic.formats.rows import Row, build
from uuic.model.errors import InputError
from uuic.model.problem import Problem, from_arcs
from uuic.model.wording import shown

DEMAND = "demand"
SIDE_INFORMATION = "side-information"
COUNT = re.compile(r"\d+([.,]0{0,2}|(\.\d+)?[eE]\+?\d\d?)?")
MEANINGS = (DEMAND, SIDE_INFORMATION)


def check_meaning(meaning: str | None) -> None:
    if meaning is not None and meaning not in MEANINGS:
        raise InputError(f'a graph means "{DEMAND}" or "{SIDE_INFORMATION}", not {shown(meaning)}')


@dataclass
class Graph:
    """Vertices and arcs as a file gave them. `usual` is what such a file means unless the user says."""

    form: str
    usual: str = DEMAND
    vertices: dict[str, None] = field(default_factory=dict)
    arcs: list[tuple[str, str, int, str | None]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    _total: int = 0

    def add_vertices(self, names: Iterable[str], line: int | None = None) -> None:
        self.vertices.update(dict.fromkeys(names))
        limits.check(len(self.vertices), limits.RECEIVERS, "vertices", line)

    def add_arc(
        self,
        tail: str,
        head: str,
        count: int = 1,
        name: str | None = None,
        both_ways: bool = False,
        line: int | None = None,
    ) -> None:
        self.add_vertices((tail, head), line)
        self._total += count
        limits.check(self._total, limits.MESSAGES, "messages", line)
        self.arcs.append((tail, head, count, name))
        if both_ways and tail != head:
            self.add_arc(head, tail, count, line=line)

    def add_edge(self, tail: str, head: str, attributes: dict[str, object], both_ways: bool) -> None:
        """An edge of a file that has attributes. `count` repeats it, and `message` or `label` names it."""
        name = attributes.get("message", attributes.get("label"))
        if "count" not in attributes and not self.warnings and str(attributes.get("weight", 1)) not in ("1", "1.0"):
            self.warnings.append(
                'Edge weights were ignored. Use the attribute "count" for several messages on one edge.'
            )
        count = count_of(str(attributes.get("count", 1)), None)
        self.add_arc(tail, head, count, None if name in (None, "") else str(name), both_ways)

    def problem(self, meaning: str | None) -> Problem:
        if (meaning or self.usual) == SIDE_INFORMATION:
            return self._side_information()
        names = [name for _, _, _, name in self.arcs if name is not None]
        named = len(set(names)) == len(names) and not any(name.isdecimal() for name in names)
        if not named:
            self.warnings.append("Edge labels are numbers or repeat, so they were ignored. They do not count messages.")
        arcs = (
            (tail, head, name if named and count == 1 else None)
            for tail, head, count, name in self.arcs
            for _ in range(count)
        )
        problem = from_arcs(arcs, self.vertices)
        problem.read_as = f"{self.form}, as a demand graph: each arc holder → wanter is one message"
        problem.warnings = tuple(self.warnings)
        return problem

    def _side_information(self) -> Problem:
        numbered = all(vertex.isdecimal() for vertex in self.vertices)
        message = {vertex: f"x{vertex}" if numbered else vertex for vertex in self.vertices}
        held: dict[str, list[str]] = {vertex: [] for vertex in self.vertices}
        for tail, head, count, _ in self.arcs:
            if count and tail != head:
                held[tail].append(message[head])
        loops = [tail for tail, head, count, _ in self.arcs if count and tail == head]
        # A full diagonal is a fitting matrix's; a stray loop is a receiver that holds what it wants.
        for vertex in loops if len(set(loops)) < len(held) or "matrix" not in self.form else ():
            held[vertex].append(message[vertex])
        rows = [Row(f"D{vertex}" if numbered else f"D({vertex})", [message[vertex]], held[vertex]) for vertex in held]
        read_as = f"{self.form}, as a side-information graph: i → j means that the wanter of i holds j"
        return build(rows, read_as, self.warnings)


def count_of(text: str, line: int | None) -> int:
    """Also as spreadsheets and numpy write it: 2.0 or 2.0e+00. But 1.000 may mean a thousand."""
    if not COUNT.fullmatch(text := text.strip()) or not (value := float(text.replace(",", "."))).is_integer():
        raise InputError(f"{shown(text)} is not a count of messages: it must be a whole number, 0 or more", line)
    return int(value)
