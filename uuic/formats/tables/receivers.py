"""Tables of receivers: a row for each, or the paper's layout with a W row and an A row."""

from itertools import zip_longest

from uuic.formats.names import label
from uuic.formats.rows import Row, build
from uuic.formats.tables.grids import Grid, Line
from uuic.formats.tables.headings import role_of
from uuic.formats.text.listings import Listing, resolve
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import listed, shown

_SIDEWAYS = -1


def read(grid: Grid) -> Problem | None:
    """The problem, or None if the grid is not a table of receivers."""
    layout = _layout(grid)
    if layout is None:
        return None
    if layout == _SIDEWAYS:
        return _by_columns(grid)
    header = grid.lines[layout]
    return _by_rows(grid.form, header, [role_of(cell) for cell in header.cells[:200]], grid.lines[layout + 1 :])


def is_table(grid: Grid) -> bool:
    return _layout(grid) is not None


def _layout(grid: Grid) -> int | None:
    """The position of the header line, or `_SIDEWAYS` for the paper's layout."""
    top = grid.lines[:50]
    firsts = [role_of(line.cells[0]) for line in top]
    sideways = firsts.count("wants") == firsts.count("has") == 1
    for position, line in enumerate(top):
        roles = [role_of(cell) for cell in line.cells[:200]]
        # In the paper's layout, a message may be called A.
        if {"wants", "has"} <= set(roles) and not (sideways and roles[0] in ("wants", "has")):
            lettered = not any(len(cell) > 1 for cell, role in zip(line.cells, roles) if role)
            return None if lettered and _repeats_w(top) else position
    return _SIDEWAYS if sideways and not _repeats_w(top) else None


def _repeats_w(lines: list[Line]) -> bool:
    """Then W is no heading, but a vertex of a matrix or an edge list."""
    return sum(line.cells.count("W") for line in lines) > 1


def _by_rows(form: str, header: Line, roles: list[str | None], lines: list[Line]) -> Problem:
    for role in ("wants", "has"):
        if roles.count(role) > 1:
            raise InputError(f'two columns both say what a receiver "{role}"; join them into one', header.number)
    if "name" not in roles and roles[0] is None:
        roles[0] = "name"
    rows = []
    for number, cells in lines:
        if cells == header.cells:
            continue
        if len(cells) > len(header.cells):
            advice = "put quotes around a list that has the delimiter in it"
            raise InputError(f"the row has {len(cells)} cells and the header has {len(header.cells)}: {advice}", number)
        cell = dict(reversed(list(zip_longest(roles, cells, fillvalue=""))))
        wants, has = (Listing(cell[role], number) for role in ("wants", "has"))
        rows.append(Row(label(cell.get("name", ""), number) or None, wants, has, number))
    if not rows:
        raise InputError("the table has a header but no receivers", header.number)
    rows, warnings = resolve(rows)
    warnings += [
        f"line {row.line} was read as a receiver that wants and holds nothing."
        for row in rows
        if not row.wants and not row.has
    ]
    ignored = [shown(cell) for cell, role in zip(header.cells, roles) if role is None and cell]
    remark = f" (ignoring {listed(ignored)})" if ignored else ""
    return build(rows, f"{form}, one receiver a row{remark}", warnings[:5])


def _by_columns(grid: Grid) -> Problem:
    columns: dict[str | None, list[str]] = {}
    names: list[str] = []
    first_line: dict[str | None, int] = {}
    role, widths = None, {}
    for number, (first, *cells) in grid.lines:
        role = role_of(first) if first else role  # a row with an empty first cell continues the one above
        if role in ("wants", "has"):
            widths[role] = len(cells)
            columns[role] = [f"{a}, {b}" for a, b in zip_longest(columns.get(role, []), cells, fillvalue="")]
            first_line.setdefault(role, number)
        elif cells and (role == "name" or not columns):
            names = [label(cell, number) for cell in cells]
        elif cells:
            raise InputError(f"the row {shown(first)} is neither what receivers want nor what they have", number)
    if grid.form == "spaced columns" and widths["wants"] != widths["has"]:
        raise InputError(
            "the W row and the A row differ in length: part the receivers by tabs or semicolons", first_line["wants"]
        )
    wants, has = ([Listing(cell, first_line[role]) for cell in columns[role]] for role in ("wants", "has"))
    cells_of = zip_longest(names, wants, has)
    rows, warnings = resolve([Row(name or None, w, h, first_line["wants"]) for name, w, h in cells_of])
    return build(rows, f"{grid.form}, one receiver a column", warnings[:5])
