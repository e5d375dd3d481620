"""Tell the format from a file's name and content."""

import os
import re
from itertools import islice

from uuic.formats.graphs.graph6 import is_graph6
from uuic.formats.names import QUOTED, split_comment
from uuic.formats.tables.headings import role_of
from uuic.formats.text.sentences import KEYWORD, numbered_lines

FORMATS = (
    "text",
    "json",
    "pairs",
    "lists",
    "csv",
    "tsv",
    "xlsx",
    "markdown",
    "latex",
    "edges",
    "matrix",
    "dot",
    "graphml",
    "gml",
    "graph6",
    "digraph6",
)
COLUMNS = "columns"
"""Cells whose delimiter and meaning are still to be found."""

_BY_SUFFIX = {
    **dict.fromkeys([".edges", ".edgelist", ".el"], "edges"),
    **dict.fromkeys([".matrix", ".adj"], "matrix"),
    **dict.fromkeys([".dot", ".gv"], "dot"),
    **dict.fromkeys([".g6", ".d6", ".graph6", ".digraph6"], "graph6"),
    **dict.fromkeys([".csv", ".tsv", ".tab"], COLUMNS),
    ".gml": "gml",
    ".graphml": "graphml",
}
_BY_START = (
    (r"<(\?xml|!DOCTYPE|!--|graphml)", "graphml"),
    (r'(\[\s*)?\{\s*"|\{\s*\}|\[\s*\]\s*$', "json"),
    (r"\{\s*[\[{]", "lists"),
    (r"(?s)((Creator|Version)\s[^\n]*\s+)*graph\s*\[", "gml"),
    (rf"(?is)(/\*.*?\*/\s*)*(strict\s+)?(di)?graph\b\s*({QUOTED}|\w+)?\s*\{{", "dot"),
    (r"\$?\([^()|]*(\||\\mid|\)\s*[,;]?\s*\()", "pairs"),
    (r">>(di)?graph6<<", "graph6"),
)


def by_suffix(name: str | None) -> str | None:
    return _BY_SUFFIX.get(os.path.splitext(name or "")[1].lower())


def detect(text: str, name: str | None) -> str:
    lines = [split_comment(line)[0] for _, line in islice(numbered_lines(text[:50_000]), 60)]
    start = "\n".join(lines).strip()
    for pattern, found in _BY_START:
        if re.match(pattern, start):
            return found
    if by_suffix(name) not in (None, COLUMNS):
        return str(by_suffix(name))
    if re.match(r"\[\s*\[", start):
        return _nested_lists(start)
    if is_graph6(text.lstrip().partition("\n")[0]) and all(" " not in line.strip() for line in lines):
        return "graph6"
    if re.search(
        r"\\begin\{(tabular|array|longtable|[pbv]?matrix)|&.*\\\\\s*(\\hline)?\s*$",
        re.sub(QUOTED, "", start),
        re.M,
    ):
        return "latex"
    if re.search(r"^\s*\|.*\||^[ \t:]*--+[ \t:]*\|", start, re.M):
        return "markdown"
    return "text" if any(map(_has_keyword, lines)) and not _has_headings(lines) else COLUMNS


def _has_keyword(text: str) -> bool:
    return any(match[1] for match in KEYWORD.finditer(text))


def _has_headings(lines: list[str]) -> bool:
    """Whether keywords head a table's columns or rows. They then have cells to themselves, unlike in text."""
    for position, line in enumerate(lines):
        for delimiter in "\t;, " if _has_keyword(line) else "":
            cells = [cell.strip() for cell in line.split(delimiter, 50) if cell.strip()]
            worded = [cell for cell in cells if _has_keyword(cell)]
            if (
                len(cells) < 2
                or not all(map(role_of, worded))
                or (delimiter == " " and not 2 <= len(worded) >= len(cells) - 1)
            ):
                continue
            if delimiter != " " and len(worded) > 1 and all(map(role_of, cells)):
                return True
            below = lines[position + 1 : position + 2]
            if len(lines) > 1 and (worded == cells[:1] or not all(map(_has_keyword, below))):
                return True
    return False


def _nested_lists(start: str) -> str:
    rows = re.findall(r"\[([^][]*)\]", start)
    return "matrix" if all(len(re.findall(r"[^\s,]+", row)) == len(rows) for row in rows) else "lists"
