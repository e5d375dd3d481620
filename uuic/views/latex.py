"""LaTeX: a scene as TikZ, and a solution as a table."""

import re

from uuic.model.solution import Solution
from uuic.model.wording import visible
from uuic.views.marks import COLOURS, letter
from uuic.views.scene import Scene

_NAMED = {
    "\\": "textbackslash",
    "^": "textasciicircum",
    "~": "textasciitilde",
    "<": "textless",
    ">": "textgreater",
    "|": "textbar",
    "…": "ldots",
}
_ESCAPES = str.maketrans(
    {
        **{c: f"\\{name}{{}}" for c, name in _NAMED.items()},
        **{c: "\\" + c for c in "&%$#_{}"},
        **{c: f"{{{c}}}" for c in "[]*"},
        "\n": " ",
    }
)
_MOST_MATRIX_COLUMNS = 30


def text(name: str) -> str:
    """A name, safe in text mode. x12 becomes $x_{12}$."""
    indexed = re.fullmatch(r"([A-Za-z])([0-9]+)", name)
    return f"${indexed[1]}_{{{indexed[2]}}}$" if indexed else visible(name).translate(_ESCAPES)


def _at(point: complex) -> str:
    return f"({point.real / 50:.2f},{-point.imag / 50:.2f})"


def _paint(group: int | None, otherwise: str = "black") -> str:
    return otherwise if group is None else f"uuic{letter(group % len(COLOURS))}"


def _put(content: str, at: complex, style: str) -> str:
    return f"\\node[{style}] at {_at(at)} {{{content}}};"


def tikz(scene: Scene) -> str:
    lines = [f"% {scene.title}. Needs \\usepackage{{tikz}}.", "\\begin{tikzpicture}[>=stealth, font=\\small]"]
    lines += [f"\\definecolor{{{_paint(i)}}}{{HTML}}{{{colour[1:].upper()}}}" for i, colour in enumerate(COLOURS)]
    for band in scene.bands:
        path = " -- ".join(map(_at, [band.path[0], *band.path]))
        lines.append(f"\\draw[blue!12, line width=10mm, line cap=round, line join=round] {path};")
    for arc in scene.arcs:
        unused = {"spare": "gray, dashed", "forgotten": "gray, dotted"}.get(arc.state, "black")
        style = unused if arc.group is None else f"{_paint(arc.group)}, very thick"
        start, first, second, end = map(_at, arc.curve)
        lines.append(f"\\draw[->, {style}] {start} .. controls {first} and {second} .. {end};")
    for node in scene.nodes:
        radius = node.half.imag / 5
        frame = f"draw, fill=white, rounded corners={radius:.1f}mm, minimum size={2 * radius:.1f}mm, "
        lines.append(
            _put(text(node.name), node.at, frame * (node.kind not in ("text", "hub")) + f"text={_paint(node.group)}")
        )
    for arc in scene.arcs:
        badge = "" if arc.group is None else f"\\textsuperscript{{{letter(arc.group)}}}"
        if arc.label:
            lines.append(
                _put(text(arc.label) + badge, arc.label_at, f"fill=white, inner sep=1pt, text={_paint(arc.group)}")
            )
    return "\n".join([*lines, "\\end{tikzpicture}", ""])


def solution_latex(solution: Solution) -> str:
    def tabular(columns: str, header: str, rows: list[list[str]]) -> list[str]:
        body = [" & ".join(row) + " \\\\" for row in rows]
        return [f"\\begin{{tabular}}{{{columns}}}", f"{header} \\\\ \\hline", *body, "\\end{tabular}", ""]

    problem = solution.problem
    bounds = f"= {solution.upper}" if solution.exact else f"\\in [{solution.lower}, {solution.upper}]"
    lines = [f"$\\mathrm{{minrank}} {bounds}$, against {solution.uncoded} uncoded transmissions.", ""]
    rows = [[text(r.name), ", ".join(map(text, r.wants)), ", ".join(map(text, r.has))] for r in problem.receivers]
    lines += tabular("lll", "receiver & wants & has", rows)
    rows = [[f"$t_{{{i}}}$", " $\\oplus$ ".join(map(text, names))] for i, names in enumerate(solution.transmissions, 1)]
    lines += tabular("ll", "transmission & messages", rows)
    if 0 < len(problem.messages) <= _MOST_MATRIX_COLUMNS:
        matrix = [" & ".join(map(str, row)) + " \\\\" for row in solution.fitting_matrix().dense()]
        lines += [
            f"\\[ \\left(\\begin{{array}}{{{'c' * len(matrix)}}}",
            *matrix,
            "\\end{array}\\right) \\]",
            "",
        ]
    return "\n".join(lines)
