"""The entry points for reading problems."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import BinaryIO, NamedTuple

from uuic import limits
from uuic.formats import detection, doubts, unread
from uuic.formats.account import account_of
from uuic.formats.decoding import decode
from uuic.formats.graphs import graph6
from uuic.formats.graphs.meaning import Graph, check_meaning
from uuic.formats.source import Source
from uuic.formats.table import FORMATS, STREAMED
from uuic.formats.text.sentences import EXAMPLE
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import listed, shown

File = str | os.PathLike[str] | BinaryIO


class _Options(NamedTuple):
    format: str | None
    graph: str | None
    encoding: str | None
    undirected: bool

    def check(self) -> None:
        check_meaning(self.graph)
        if self.format is not None and self.format not in FORMATS:
            raise InputError(f"{shown(self.format)} is not a format; choose from {listed(list(FORMATS), 40)}")


def loads(
    data: str | bytes,
    *,
    format: str | None = None,
    graph: str | None = None,
    encoding: str | None = None,
    name: str | None = None,
    undirected: bool = False,
) -> Problem:
    """Read one problem from text or from a file's bytes. Its `read_as` says how it was understood.

    Args:
        data: The problem, in any format that uuic reads.
        format: Forces a format, such as `"csv"` or `"edges"`. Otherwise the name and the content decide.
        graph: What a graph means: `"demand"` or `"side-information"`.
        encoding: The encoding of bytes that are neither Unicode nor Windows-1252.
        name: The file's name, as a hint and for error messages.
        undirected: Give each arc of a graph its reverse, unless that is there already.

    Raises:
        InputError: The input is malformed, ambiguous or too large. The message names the cause and the place.

    Examples:
        >>> loads("(1|2,3), (2|3), (3|1)").messages
        ('x1', 'x2', 'x3')
    """
    if not isinstance(data, str | bytes):
        raise InputError(f"loads reads text or bytes, not a {type(data).__name__}")
    with _errors_of(name):
        return _only(_problems(data, name, _Options(format, graph, encoding, undirected)))


def load(
    source: File,
    *,
    format: str | None = None,
    graph: str | None = None,
    encoding: str | None = None,
    undirected: bool = False,
) -> Problem:
    """Read one problem from a path or an open binary file. The options are those of `loads`."""
    with _errors_of(_name(source)):
        return _only(load_all(source, format=format, graph=graph, encoding=encoding, undirected=undirected))


def load_all(
    source: File,
    *,
    format: str | None = None,
    graph: str | None = None,
    encoding: str | None = None,
    undirected: bool = False,
) -> Iterator[Problem]:
    """Each problem in a file. graph6, digraph6 and sparse6 are streamed, so such a file may be endless."""
    name, options = _name(source), _Options(format, graph, encoding, undirected)
    with _errors_of(name), _opened(source) as file:
        options.check()
        first = file.readline(limits.GRAPH6_LINE)
        if (
            isinstance(first, bytes)
            and (format or detection.by_suffix(name)) in (None, *STREAMED)
            and _starts_stream(first)
        ):
            rest = iter(lambda: file.readline(limits.GRAPH6_LINE), b"")
            lines = (line.decode("latin-1") for line in chain([first], rest))
            yield from (found.problem(graph, undirected) for found in graph6.read_lines(lines))
        else:
            yield from _problems(first + file.read(limits.BYTES + 1 - len(first)), name, options)


def read_bytes(source: File) -> bytes:
    with _errors_of(_name(source)), _opened(source) as file:
        data = file.read(limits.BYTES + 1)
        limits.check(len(data), limits.BYTES, "bytes")
        return data


def _starts_stream(line: bytes) -> bool:
    return line.isascii() and graph6.is_graph6(line.decode())


def _name(source: File) -> str | None:
    name = os.fspath(source) if isinstance(source, str | os.PathLike) else getattr(source, "name", None)
    return "standard input" if name == "<stdin>" else name if isinstance(name, str) else None


@contextmanager
def _opened(source: File) -> Iterator[BinaryIO]:
    if not isinstance(source, str | os.PathLike):
        if not hasattr(source, "readline"):
            raise InputError(f"expected a path or an open file, not a {type(source).__name__}")
        yield source
        return
    try:
        with open(source, "rb") as file:
            if detection.by_suffix(os.fspath(source)) not in STREAMED:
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


def _only(problems: Iterable[Problem]) -> Problem:
    first, *more = islice(problems, 2)
    if more:
        raise InputError(
            "there are several problems here, and this reads one; `uuic solve` and uuic.load_all read them all"
        )
    return first


def _problems(data: str | bytes, name: str | None, options: _Options) -> Iterator[Problem]:
    options.check()
    limits.check(len(data), limits.BYTES, "bytes")
    form, warnings, found = _read(data, name, options)
    empty = True
    for item in found:
        problem = item.problem(options.graph, options.undirected) if isinstance(item, Graph) else item
        more = [] if isinstance(item, Graph) else doubts.about_messages(problem, typed=form != "json")
        if options.undirected and not isinstance(item, Graph):
            more.append("This is not a graph, so it was not made undirected.")
        problem.warnings = (*warnings, *problem.warnings, *more)
        problem._account = account_of(problem)._replace(format=form)
        empty = False
        yield problem
    if empty:
        raise InputError(f"there is no problem here yet. Write a line as: {EXAMPLE}")


def _read(data: str | bytes, name: str | None, options: _Options) -> tuple[str, list[str], Iterable[Problem | Graph]]:
    """The format's name, warnings about the encoding, and what was read."""
    raw = data if isinstance(data, bytes) else b""
    unread.refuse_bytes(raw)
    if options.format == "xlsx" or raw.startswith(b"PK\x03\x04"):
        return "xlsx", [], FORMATS["xlsx"].read(Source("", options.graph, data=raw))
    text, warnings = decode(data, options.encoding)
    source = Source(text, options.graph, options.format)
    if not source.start.startswith(("{", "[")):
        limits.check(text.count("\n"), limits.LINES, "lines")
    if options.format:
        return options.format, warnings, FORMATS[options.format].read(source) if source.sample else ()
    row, found = detection.read(text, name, options.graph)
    return row.name, warnings, found
