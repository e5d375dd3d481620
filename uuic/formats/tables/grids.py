"""Cut delimited text, Markdown and LaTeX into cells. What the cells mean is for `tables` to say."""

import csv
import io
import re
from collections.abc import Iterable
from typing import NamedTuple

from uuic import limits
from uuic.formats.decoding import line_at
from uuic.formats.names import QUOTED, split_comment
from uuic.formats.text.sentences import numbered_lines
from uuic.model.errors import InputError

_DELIMITERS = {
    "\t": "tab-separated",
    ";": "semicolon-separated",
    ",": "comma-separated",
    "|": "bar-separated",
}
MARKDOWN_RULE = re.compile(r"^[ \t]*\|?(?:[ \t]*:?-+:?[ \t]*\|)+[ \t:-]*$", re.M)
LATEX_START = re.compile(r"\\begin\{(tabular[x*]?|array|longtable|[pbv]?matrix)\}")


class Line(NamedTuple):
    number: int
    cells: list[str]


class Grid(NamedTuple):
    form: str
    lines: list[Line]


def grid_of(form: str, rows: Iterable[tuple[int, Iterable[str]]]) -> Grid:
    """Trim the cells, and drop empty rows, and columns that are empty at the left."""
    lines, total = [], 0
    for number, row in rows:
        cells = [cell.strip() for cell in row]
        total += len(cells)
        limits.check(total, limits.TABLE_CELLS, "table cells", number)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            lines.append(Line(number, cells))
    margin = min((next(i for i, cell in enumerate(line.cells) if cell) for line in lines), default=0)
    return Grid(form, [Line(number, cells[margin:]) for number, cells in lines] if margin else lines)


def delimiters(text: str) -> list[str]:
    """The delimiters worth trying, the likeliest first."""
    if declared := re.match(r'"?sep=(.)', text):
        return [declared[1]]
    sample = [re.sub(QUOTED, "", split_comment(line)[0]).strip(" ") for line in text[:20_000].split("\n")]
    counts = {mark: sum(mark in line for line in sample) for mark in _DELIMITERS}
    return sorted((mark for mark in counts if counts[mark]), key=lambda mark: -counts[mark])


def delimited(text: str, delimiter: str) -> Grid:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=False)
    previous_limit = csv.field_size_limit(limits.BYTES)
    try:
        rows = ((reader.line_num, row) for row in reader if row and not re.match(r"\s*#\s|sep=.?$", row[0]))
        grid = grid_of(f"a {_DELIMITERS.get(delimiter, 'delimited')} table", rows)
    except csv.Error as error:
        raise InputError(f"this table cannot be read: {error}", reader.line_num) from None
    finally:
        csv.field_size_limit(previous_limit)
    if text.count('"') % 2:
        raise InputError("a quotation mark is not closed", line_at(text, text.rindex('"')))
    return grid


def spaced(text: str) -> Grid:
    """Cells parted by spaces or arrows."""

    def cells(number: int, line: str) -> list[str]:
        body, comment = split_comment(line)
        if re.fullmatch(r"[][\d\s,.x*?]+", body):
            body = re.sub(r"[][,]", " ", body)  # a matrix as Python prints it
        found = re.findall(rf"{QUOTED}|\S+", re.sub(rf"({QUOTED})|->|→", lambda m: m[1] or " ", body))
        if len(found) == 1 and re.match(r"#\S", comment):
            return [
                *found,
                *cells(number, comment.replace("#", '"#', 1).replace(" ", '" ', 1) + '"' * (" " not in comment)),
            ]
        return found[:-1] if found[-1:] == ["{}"] else found

    return grid_of("spaced columns", ((number, cells(number, line)) for number, line in numbered_lines(text)))


def markdown(text: str) -> Grid:
    def cells(line: str) -> list[str]:
        parts = re.split(r"(?<!\\)\|", line.strip().removeprefix("|"))
        return [re.sub(r"\*\*|`|\\(?=[|_*#])", "", part).replace("<br>", " ") for part in parts]

    rows = ((n, line) for n, line in enumerate(text.split("\n"), 1) if "|" in line and not MARKDOWN_RULE.match(line))
    return grid_of("a Markdown table", ((number, cells(line)) for number, line in rows))


def latex(text: str) -> Grid:
    text = re.sub(r"(?<!\\)%.*", "", text)
    starts = list(LATEX_START.finditer(text))
    if len(starts) > 1:
        raise InputError("there are several LaTeX tables; keep one", line_at(text, starts[1].start()))
    begin = starts[0].end() if starts else 0
    layout = re.compile(r"(\s*(\[\w\]|\{(?:[^{}]|\{[^{}]*\})*\}))*").match(text, begin)
    begin = layout.end() if layout and starts and "matrix" not in starts[0][1] else begin
    rows, number = [], line_at(text, begin)
    for row in re.split(r"\\\\(?:\[[^]\n]*\])?", text[begin:].partition("\\end{")[0]):
        row = re.sub(r"\\(?:[hc]line|hdashline|\w+rule)(?:\{[\d-]*\})?", "", row)
        row = re.sub(
            r"\\multicolumn\s*\{(\d{1,2})\}\s*\{[^{}]*\}\s*\{([^&]*)\}",
            lambda m: m[2] + "&" * (int(m[1]) - 1),
            row,
        )
        cells = [
            re.sub(r"\\(?:text|math)(?:bf|it|rm|tt)?\{([^{}]*)\}", r"\1", cell) for cell in re.split(r"(?<!\\)&", row)
        ]
        cells = [re.sub(r"\\([&%#_])", r"\1", re.sub(r"\\[,;! ]|\\q?quad|~", " ", cell)) for cell in cells]
        rows.append((number + row.count("\n", 0, len(row) - len(row.lstrip())), cells))
        number += row.count("\n")
    return grid_of("a LaTeX table", rows)
