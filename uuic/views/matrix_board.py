"""The fitting matrix as a table whose free entries are buttons."""

from collections.abc import Iterable, Sequence

from uuic.algebra.gf2 import Span
from uuic.model.matrix import FittingMatrix
from uuic.model.solution import Solution
from uuic.model.wording import in_order, xor
from uuic.paper.critical import edges_of
from uuic.paper.structures import free_entries, general_matrix
from uuic.views.marks import Marks, colour_class
from uuic.views.markup import Html, join, scrolling, tag
from uuic.views.scene import short


def _dependent_rows(matrix: FittingMatrix, names: Sequence[str]) -> dict[str, str]:
    """Each row that need not be sent, with the rows above it whose XOR it is."""
    span = Span()
    found = {name: span.add(vector) for name, vector in zip(names, matrix.vectors(names))}
    return {name: xor((names[i] for i in above), 4) or "0" for name, above in found.items() if above is not None}


def _standing(solution: Solution, rank: int, playing: bool) -> Html:
    """A player is told of the win, and not beforehand where it lies."""
    if not solution.exact:
        return Html()
    if not playing:
        return join(f" (minrank {solution.upper})")
    if rank == solution.upper:
        return tag("span", " ✓ You have won: no fitting matrix has a lower rank.", class_="uuic-right")
    return join(". It can go lower.")


def matrix_html(
    marks: Marks,
    solution: Solution,
    start: Iterable[tuple[str, str]] | None,
    flips: Iterable[Sequence[int]],
    critical: bool,
) -> Html:
    """`start` has the free entries that are 1 at first, or is None for the general form. `flips` are positions."""
    names, general = solution.problem.messages, general_matrix(solution.problem)
    flipped = {(names[i], names[j]) for i, j in flips if max(i, j) < len(names) and names[j] in general.free[names[i]]}
    matrix = general.fill(sorted(set(start or ()) ^ flipped))
    changed, shown = set(edges_of(matrix)), [marks.number[name] for name in in_order(names)]

    def cell(i: int, j: int) -> Html:
        row, column = names[i], names[j]
        if column not in general.free[row]:
            return tag("td", general.entry(row, column), class_="uuic-one" if i == j else "uuic-zero")
        on = (row, column) in changed
        value = "x" if start is None and not on else int(column in matrix.ones[row])
        button = tag(
            "button",
            value,
            type="button",
            class_="uuic-entry" + colour_class(marks.group_of.get(row) if on and start is not None else None),
            aria_pressed=str(on).lower(),
            aria_label=f"Row {row}, column {column}: {value}",
            data_flip=f"{i},{j}",
            data_key=f"flip{i},{j}",
            data_m=marks.link([row, column]),
        )
        return tag("td", button)

    def heading(name: str, scope: str) -> Html:
        return tag("th", short(name), scope=scope, data_m=marks.link([name]))

    head = tag("tr", tag("td"), (heading(names[j], "col") for j in shown))
    dependent = _dependent_rows(matrix, in_order(names))
    body = (
        tag(
            "tr",
            heading(name, "row"),
            (cell(i, j) for j in shown),
            tag("td", name in dependent and f"= {dependent[name]}", class_="uuic-sum"),
            class_=name in dependent and "uuic-dependent",
        )
        for i, name in zip(shown, in_order(names))
    )
    if start is None:
        count = tag("sup", free_entries(solution.problem))
        caption = join(
            "Each x may be 0 or 1, which gives 2", count, " matrices. Press one to make it 1; the rest count as 0."
        )
    else:
        remark = " This matrix is critical: turning any such 1 into 0 raises the rank."
        caption = join("Press a framed entry to flip it.", critical and not flipped and remark)
    rank = tag(
        "p",
        "Rank ",
        tag("strong", matrix.rank(), data_testid="rank"),
        _standing(solution, matrix.rank(), start is None),
        class_="uuic-rank",
        role="status",
    )
    grid = scrolling("Fitting matrix", tag("table", head, body, class_="uuic-matrix"))
    return tag(
        "figure",
        rank,
        grid,
        tag(
            "figcaption",
            "A row is a demand and a column is a message. A shaded row is the XOR of rows above. ",
            caption,
        ),
        class_="uuic-figure",
    )
