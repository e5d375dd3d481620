"""A solution as a file."""

from collections.abc import Callable

from uuic.formats.names import written
from uuic.formats.writing import csv_text
from uuic.model.solution import Solution
from uuic.views.latex import solution_latex


def solution_csv(solution: Solution) -> str:
    """A row for each bound, transmission, recipe, acyclic message and critical message."""
    rows: list[tuple[object, ...]] = [
        ("kind", "name", "receiver", "value"),
        ("bound", "lower", "", solution.lower),
        ("bound", "upper", "", solution.upper),
    ]
    rows += [
        ("transmission", f"t{i}", "", " + ".join(map(written, names)))
        for i, names in enumerate(solution.transmissions, 1)
    ]
    for recipe in map(solution.recipe, solution.problem.messages):
        terms = [*(f"t{i + 1}" for i in recipe.transmissions), *map(written, recipe.held)]
        rows.append(("recipe", written(recipe.message), written(recipe.receiver), " + ".join(terms)))
    rows += [("acyclic", written(message), "", "") for message in solution.acyclic]
    rows += [
        ("critical", written(m), written(holder), "") for holder, held in solution.critical_held.items() for m in held
    ]
    return csv_text(rows)


def solution_python(solution: Solution) -> str:
    receivers = "".join(f"    ({r.name!r}, {list(r.wants)!r}, {list(r.has)!r}),\n" for r in solution.problem.receivers)
    return (
        f"import uuic\n\nproblem = uuic.Problem([\n{receivers}])\nsolution = uuic.solve(problem)\n"
        "print(solution)\nprint(solution.transmissions)\nprint(uuic.verify(problem, solution))\n"
    )


SOLUTION_WRITERS: dict[str, Callable[[Solution], str]] = {
    "json": lambda solution: solution.to_json() + "\n",
    "csv": solution_csv,
    "latex": solution_latex,
    "python": solution_python,
}
