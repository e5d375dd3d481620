"""For each question of an exercise: hints that give more and more away, and a worked solution."""

from typing import NamedTuple

from uuic.classroom.marking import forward
from uuic.model.solution import Group, Solution
from uuic.model.wording import counted, in_order, listed, xor


class Help(NamedTuple):
    method: str
    """The first hint. It says nothing of this problem's answer."""
    clues: list[str]
    solution: list[str]


def _saving(solution: Solution, group: Group) -> str:
    sent = ", ".join(xor(in_order(solution.transmissions[i])) for i in group.transmissions)
    names = listed(group.messages if group.kind == "cycle" else in_order(group.messages), 30)
    if group.kind == "cycle":
        return f"{names} form a cycle. Send {sent}, which saves one."
    return f"{names} are coded together. Send {sent}, which saves {len(group.messages) - len(group.transmissions)}."


def _code(solution: Solution) -> Help:
    coded = [group for group in solution.groups if group.kind != "uncoded"]
    rest = [group.messages[0] for group in solution.groups if group.kind == "uncoded"]
    clues = [f"A shortest code saves {solution.uncoded - solution.minrank} of the {solution.uncoded} transmissions."]
    if mixed := [solution.transmissions[i] for g in coded if g.kind != "cycle" for i in g.transmissions]:
        widest = max(mixed, key=len)
        clues.append(f"Look beyond cycles: one shortest code sends {xor(in_order(widest))}.")
    elif coded:
        clues.append(f"One shortest code uses the cycle {listed(coded[0].messages, 30)}.")
    ending = f"Send {listed(in_order(rest), 30)} uncoded. That makes" if rest else "That makes"
    return Help(
        "Follow the arrows until you are back at the start. Each such cycle saves one transmission, "
        "if no two share an arrow. Try short cycles first.",
        clues,
        [*(_saving(solution, group) for group in coded), f"{ending} {counted(solution.minrank, 'transmission')}."],
    )


def _order(solution: Solution) -> Help:
    ahead = forward(solution.problem, solution.order)
    return Help(
        "Every cycle has an arrow that runs backward. Move receivers that hold much to the left, "
        "and those that want much to the right.",
        [f"You can make {counted(len(ahead), 'message')} run forward.", f"Start with {solution.order[0]}."],
        [
            f"Line the receivers up as {listed(solution.order, 30)}. Then {listed(in_order(ahead), 30)} run forward.",
            "Given the other messages, anyone could decode these from right to left, "
            f"so every code needs at least {counted(len(ahead), 'transmission')}.",
        ],
    )


def help_for(solution: Solution) -> dict[str, Help]:
    length, critical = solution.minrank, in_order(solution.critical)
    proof = "the best order" if solution.proof == "acyclic" else "a search over all linear codes"
    return {
        "code": _code(solution),
        "order": _order(solution),
        "minrank": Help(
            "Your code shows that the minrank is at most its length. Your order shows that it is at least "
            "the number of forward arrows. Improve both until they meet.",
            [],
            [f"A code of length {length} works, and {proof} shows that none is shorter. The minrank is {length}."],
        ),
        "critical": Help(
            "Take a shortest code. Which held messages does nobody use to decode it?",
            [f"One answer has {counted(len(critical), 'message')}."],
            [f"One shortest code is decoded with {listed(critical, 30)}, and every other held message can go."],
        ),
    }
