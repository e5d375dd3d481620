"""Find the one reading of a text. A format must understand all of it, and there is none to fall back on."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from uuic.formats import unread
from uuic.formats.account import AmbiguousError, Choice, ambiguous
from uuic.formats.graphs.meaning import Graph, says_undirected
from uuic.formats.source import Claim, Source
from uuic.formats.table import FORMATS, Format
from uuic.formats.text import titles
from uuic.formats.text.sentences import EXAMPLE, has_keyword
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import shown

Found = Problem | Graph
_MOST_TITLES = 2


def by_suffix(name: str | None) -> str | None:
    suffix = os.path.splitext(name or "")[1].lower()
    return next((row.name for row in FORMATS.values() if suffix in row.suffixes.split()), None)


def read(text: str, name: str | None, meaning: str | None) -> tuple[Format, Iterable[Found]]:
    """The format and what it reads. Lines that no format understands may be a title above one that does."""
    try:
        return _decided(Source(text, meaning, by_suffix(name), suffixed=True))
    except AmbiguousError:
        raise
    except InputError as error:
        lines, passed = text.split("\n", 50), []
        for number, line in islice(Source(text).lines(), _MOST_TITLES):
            if number >= len(lines) or has_keyword(line) or not titles.is_title(line):
                break
            lines[number - 1] = ""
            passed.append(f"line {number}, {shown(line, 40)}, was passed over as a title.")
            try:
                row, found = _decided(Source("\n".join(lines), meaning))
            except InputError:
                continue
            return row, (_warned(item, passed) for item in found)
        raise error


def _warned(item: Found, warnings: list[str]) -> Found:
    if isinstance(item, Graph):
        item.warnings += warnings
        item.undirected |= says_undirected(warnings)  # they quote the titles
    else:
        item.warnings += tuple(warnings)
    return item


def _started(row: Format, source: Source) -> tuple[Found, Iterator[Found]]:
    """A format's first problem, which has been read whole, and the others to come."""
    found = row.read(source)
    for first in found:
        return first, found
    raise InputError(f"there is no problem here yet. Write a line as: {EXAMPLE}")


def _decided(source: Source) -> tuple[Format, Iterable[Found]]:
    if not source.sample:
        raise InputError(f"there is no problem here yet. Write a line as: {EXAMPLE}")
    unread.refuse_text(source.start)
    failures: list[tuple[Format, InputError]] = []
    readings: list[tuple[Format, Found, Iterator[Found]]] = []
    for rows in _contenders(source):
        for row in rows:
            try:
                readings.append((row, *_started(row, source)))
            except AmbiguousError:
                raise
            except InputError as error:
                failures.append((row, error))
        if readings:
            break
    if not readings:
        raise _refusal(source, failures)
    distinct = readings[:1] if len(readings) == 1 else list({_content(r[1]): r for r in reversed(readings)}.values())
    if len(distinct) > 1:
        choices = (Choice(row.name, row.title) for row, _, _ in reversed(distinct))
        raise ambiguous(next(source.lines())[0], *choices)
    row, first, rest = readings[0]
    return row, chain([first], rest)


def _contenders(source: Source) -> Iterator[list[Format]]:
    """The formats to try, in rounds: a signed one alone, or else the suffix's, and then those with the best claim."""
    claims: dict[Claim, list[Format]] = {claim: [] for claim in Claim}
    for row in FORMATS.values():
        # Signatures are cheap, and come first in the table. After a likely claim, no later row can win.
        if row.recognise and not claims[Claim.SIGNED] and not claims[Claim.LIKELY]:
            claims[row.recognise(source)].append(row)
    if claims[Claim.SIGNED]:
        yield claims[Claim.SIGNED]
        return
    if source.named:
        yield [FORMATS[source.named]]
    yield [row for row in claims[Claim.LIKELY] or claims[Claim.POSSIBLE] if row.name != source.named]


def _content(found: Found) -> object:
    if isinstance(found, Problem):
        return found
    return frozenset(found.vertices), frozenset(Counter(arc[:3] for arc in found.arcs).items()), found.undirected


def _refusal(source: Source, failures: list[tuple[Format, InputError]]) -> InputError:
    """The nearest format is the one that got furthest."""
    if not failures:
        number, line = next(source.lines())
        cause = f"{shown(line)} is not in a format that uuic reads. The nearest is text, such as: {EXAMPLE}"
        return InputError(cause, number)
    row, error = max(failures, key=lambda failure: (failure[0].name == source.named, failure[1].line or 0))
    if error.cause.startswith("too many") or EXAMPLE in error.cause or not row.example:
        return error
    example = row.example.replace("\n", " ⏎ ")
    also = f". Or write a line as: {EXAMPLE}" * (row.name == "edges")
    return InputError(f"{error.cause}. The nearest format is {row.title}, such as: {example}{also}", error.line)
