"""The entry points for reading problems. A reader's module is imported only when its format is met."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, count, islice
from typing import BinaryIO

from uuic import limits
from uuic.formats.data import json_files
from uuic.formats.decoding import decode
from uuic.formats.detection import FORMATS, by_suffix, detect
from uuic.formats.doubts import typo_warnings
from uuic.formats.graphs import graph6
from uuic.formats.graphs.meaning import Graph, check_meaning
from uuic.formats.text import sentences as text
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import listed, shown

Source = str | os.PathLike[str] | BinaryIO


def loads(
    data: str | bytes,
    *,
    format: str | None = None,
    graph: str | None = None,
    encoding: str | None = None,
    name: str | None = None,
) -> Problem:
    """Read one problem from text or from a file's bytes. Its `read_as` says how it was understood.

    Args:
        data: The problem, in any format that uuic reads.
        format: Forces a format, such as `"csv"` or `"edges"`. Otherwise the name and the content decide.
        graph: What a graph means: `"demand"` or `"side-information"`.
        encoding: The encoding of bytes that are neither Unicode nor Windows-1252.
        name: The file's name, as a hint and for error messages.

    Raises:
        InputError: The input is malformed, ambiguous or too large. The message names the cause and the place.

    Examples:
        >>> loads("(1|2,3), (2|3), (3|1)").messages
        ('x1', 'x2', 'x3')
    """
    if not isinstance(data, str | bytes):
        raise InputError(f"loads reads text or bytes, not a {type(data).__name__}")
    with _errors_of(name):
        _check_options(format, graph)
        return _only(_problems(data, name, format, graph, encoding))


def load(
    source: Source, *, format: str | None = None, graph: str | None = None, encoding: str | None = None
) -> Problem:
    """Read one problem from a path or an open binary file. The options are those of `loads`."""
    with _errors_of(_name(source)):
        return _only(load_all(source, format=format, graph=graph, encoding=encoding))


def load_all(
    source: Source, *, format: str | None = None, graph: str | None = None, encoding: str | None = None
) -> Iterator[Problem]:
    """Each problem in a file. graph6 and digraph6 are streamed, so such a file may be endless."""
    name = _name(source)
    with _errors_of(name), _opened(source) as file:
        _check_options(format, graph)
        first = file.readline(limits.GRAPH6_LINE)
        if (
            isinstance(first, bytes)
            and (format or by_suffix(name)) in (None, "graph6", "digraph6")
            and _starts_stream(first)
        ):
            rest = iter(lambda: file.readline(limits.GRAPH6_LINE), b"")
            lines = (line.decode("latin-1") for line in chain([first], rest))
            yield from (found.problem(graph) for found in graph6.read(lines))
        else:
            yield from _problems(first + file.read(limits.BYTES + 1 - len(first)), name, format, graph, encoding)


def read_bytes(source: Source) -> bytes:
    with _errors_of(_name(source)), _opened(source) as file:
        data = file.read(limits.BYTES + 1)
        limits.check(len(data), limits.BYTES, "bytes")
        return data


def _starts_stream(line: bytes) -> bool:
    return line.isascii() and graph6.is_graph6(line.decode())


def _name(source: Source) -> str | None:
    name = os.fspath(source) if isinstance(source, str | os.PathLike) else getattr(source, "name", None)
    return "standard input" if name == "<stdin>" else name if isinstance(name, str) else None


@contextmanager
def _opened(source: Source) -> Iterator[BinaryIO]:
    if not isinstance(source, str | os.PathLike):
        if not hasattr(source, "readline"):
            raise InputError(f"expected a path or an open file, not a {type(source).__name__}")
        yield source
        return
    try:
        with open(source, "rb") as file:
            if by_suffix(os.fspath(source)) != "graph6":
                limits.check(os.fstat(file.fileno()).st_size, limits.BYTES, "bytes")
            yield file
    except OSError as error:
        raise InputError(f"the file cannot be read: {error.strerror}") from None


@contextmanager
def _errors_of(name: str | None) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        error.source = error.source or name
        raise


def _check_options(form: str | None, meaning: str | None) -> None:
    check_meaning(meaning)
    if form is not None and form not in FORMATS:
        raise InputError(f"{shown(form)} is not a format; choose from {listed(FORMATS, 20)}")


def _only(problems: Iterable[Problem]) -> Problem:
    first, *more = islice(problems, 2)
    if more:
        raise InputError(
            "there are several problems here, and this reads one; `uuic solve` and uuic.load_all read them all"
        )
    return first


def _problems(
    data: str | bytes, name: str | None, form: str | None, meaning: str | None, encoding: str | None
) -> Iterator[Problem]:
    limits.check(len(data), limits.BYTES, "bytes")
    warnings: list[str] = []
    found: Iterable[Problem | Graph]
    if isinstance(data, bytes) and data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or encrypted Excel file; save it as xlsx or CSV")
    if form == "xlsx" or (isinstance(data, bytes) and data.startswith(b"PK\x03\x04")):
        from uuic.formats.tables import cells as columns
        from uuic.formats.tables import workbooks

        found = [columns.read_workbook(workbooks.read(data if isinstance(data, bytes) else b""), meaning)]
    else:
        content, warnings = decode(data, encoding)
        found = (
            _parsed(content, form or detect(content, name), meaning)
            if next(text.numbered_lines(content[: 10**6]), None)
            else []
        )
    seen = count()
    for item, _ in zip(found, seen):
        problem = item.problem(meaning) if isinstance(item, Graph) else item
        problem.warnings = (*warnings, *problem.warnings, *typo_warnings(problem))
        yield problem
    if not next(seen):
        raise InputError(f"there is no problem here yet. Write a line as: {text.EXAMPLE}")


def _parsed(content: str, form: str, meaning: str | None) -> Iterable[Problem | Graph]:
    if form == "json":
        return json_files.read(content)
    limits.check(content.count("\n"), limits.LINES, "lines")
    if form == "text":
        return [text.read(content)]
    if form in ("graph6", "digraph6"):
        return graph6.read(content.split("\n"))
    from uuic.formats.graphs import dot, gml, graphml
    from uuic.formats.tables import cells as columns
    from uuic.formats.text import pairs as notation

    match form:
        case "pairs":
            return [notation.read_pairs(content)]
        case "lists":
            return notation.read_lists(content)
        case "dot":
            return dot.read(content)
        case "graphml":
            return graphml.read(content)
        case "gml":
            return [gml.read(content)]
    return [columns.read(content, form, meaning)]
