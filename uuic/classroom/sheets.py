"""Steps, exercises and worksheets as HTML."""

from collections.abc import Iterable
from typing import Any

from uuic.classroom.exercises import exercise
from uuic.classroom.steps import Board, Step
from uuic.model.problem import Problem
from uuic.model.wording import listed, xor
from uuic.solver.solve import solve
from uuic.views.answer import critical_sentence
from uuic.views.demand import demand_scene
from uuic.views.marks import Marks
from uuic.views.markup import Html, join, table, table_row, tag
from uuic.views.svg import svg

_WORKSHEET_EXERCISES = 4
_QUESTIONS = (
    "What is the minrank?",
    "Write a shortest code.",
    "Which held messages are enough, with none to spare?",
)


def _board(board: Board) -> Html:
    rows = (
        tag(
            "tr",
            (
                tag("td", cell, class_=(i == board.row or j == board.column) and "uuic-focus")
                for j, cell in enumerate(row)
            ),
        )
        for i, row in enumerate(board.rows)
    )
    return table("Working", board.header, rows)


def steps_record(problem: Problem, trace: Iterable[Step]) -> dict[str, Any]:
    """A trace for the page. Each picture is sent once."""
    steps, marks = list(trace), Marks(problem)
    scenes = {id(step.scene): step.scene for step in steps}
    return {
        "pictures": [svg(scene) for scene in scenes.values()],
        "steps": [
            {
                "sentence": s.sentence,
                "picture": list(scenes).index(id(s.scene)),
                "lit": marks.link(s.lit),
                "board": _board(s.board) if s.board else "",
            }
            for s in steps
        ],
    }


def problem_html(marks: Marks) -> Html:
    rows = (table_row([r.name, listed(r.wants), listed(r.has)]) for r in marks.problem.receivers)
    return tag(
        "div",
        table("The problem", ["Receiver", "Wants", "Has"], rows),
        svg(demand_scene(marks)),
        class_="uuic-statement",
    )


def choices_html(problem: Problem) -> Html:
    """A box to tick for each message. An exercise's names are our own, never a user's."""
    return join(
        tag("label", Html(f'<input type="checkbox" name="answer" value="{m}">'), f" {m}") for m in problem.messages
    )


def worksheet_html(seed: int, difficulty: str, key: bool) -> Html:
    sections = []
    for own_seed in range(seed, seed + _WORKSHEET_EXERCISES):
        problem = exercise(own_seed, difficulty)
        solution = solve(problem)
        answers = (
            f"{solution.minrank}. {solution.reason}",
            ",  ".join(map(xor, solution.transmissions)),
            critical_sentence(solution),
        )
        questions = (
            tag("li", question, tag("p", answer) if key else tag("p", class_="uuic-blank"))
            for question, answer in zip(_QUESTIONS, answers)
        )
        title = tag("h3", f"Exercise {own_seed - seed + 1} ", tag("small", f"({difficulty}, seed {own_seed})"))
        sections.append(
            tag(
                "section",
                title,
                problem_html(Marks(problem, solution if key else None)),
                tag("ol", questions),
            )
        )
    intro = "Other codes and critical sets may be right too." if key else "Name: ______________________"
    return join(tag("h2", f"Index coding: {'answer key' if key else 'worksheet'}"), tag("p", intro), sections)
