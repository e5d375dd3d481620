"""The literature's two shorthands: `(1|2,3), (2|3), (3|1)` and `{[2,3],[3],[1]}`."""

import re
from collections.abc import Iterator

from uuic import limits
from uuic.formats.graphs.meaning import SIDE_INFORMATION, Graph, count_of
from uuic.formats.names import messages, split_comment, words
from uuic.formats.rows import Row, build
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import shown

_LISTS = re.compile(r"[\[{]((?:[\s,]*[\[{][^][{}]*[\]}])+)[\s,]*[\]}]")


def _pieces(text: str, pattern: re.Pattern[str], example: str) -> Iterator[tuple[int, re.Match[str]]]:
    """Each match with its line. Only punctuation may stand between two."""
    text = "\n".join(split_comment(line)[0] for line in text.split("\n")).replace("\\mid", "|")
    gap, offset, line = re.compile(r"[\s,;.$]*"), 0, 1
    while True:
        skipped = gap.match(text, offset)
        start = skipped.end() if skipped else offset
        line += text.count("\n", offset, start)
        if start == len(text):
            return
        if not (match := pattern.match(text, start)):
            raise InputError(f"expected the form {example}, not {shown(text[start : start + 30].strip())}", line)
        yield line, match
        line, offset = line + match[0].count("\n"), match.end()


def read_pairs(text: str) -> Problem:
    rows = []
    for line, match in _pieces(text, re.compile(r"\(([^()|]*)(?:\|([^()|]*))?\)"), "(1|2,3), (2|3), (3|1)"):
        wants, has = (
            [f"x{m}" if m.isdecimal() else m for m in messages(words(part or "", line))] for part in match.groups()
        )
        rows.append(Row(None, wants, has, line))
        limits.check(len(rows), limits.RECEIVERS, "receivers", line)
    return build(rows, "(wants | has) pairs, one a receiver")


def read_lists(text: str) -> Iterator[Graph]:
    for line, match in _pieces(text, _LISTS, "{[2,3],[3],[1]}"):
        limits.check(match[1].count("]"), limits.RECEIVERS, "vertices", line)
        lists = [
            [count_of(word, line) for word in words(inner, line)] for inner in re.findall(r"[\[{]([^][{}]*)", match[1])
        ]
        first = 0 if any(0 in heads for heads in lists) else 1
        graph = Graph(f"adjacency lists numbered from {first}", SIDE_INFORMATION)
        graph.add_vertices(str(first + i) for i in range(len(lists)))
        for tail, heads in enumerate(lists, first):
            for head in heads:
                if str(head) not in graph.vertices:
                    raise InputError(
                        f"list {tail} names {head}, but the lists are numbered {first} to {first + len(lists) - 1}",
                        line,
                    )
                graph.add_arc(str(tail), str(head), line=line)
        yield graph
