"""A witness as an argument: in sentences, in HTML, and as a LaTeX proposition."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from uuic.analysis.witness import Witness
from uuic.model.solution import Solution
from uuic.model.wording import counted, in_order, listed
from uuic.views import latex
from uuic.views.marks import Marks
from uuic.views.markup import Html, table, table_row, tag

_MOST_NAMED = 30


class Claim(NamedTuple):
    sentence: str
    messages: Sequence[str]
    in_core: bool = False
    """It is about the problem that the bypasses leave, which the whole problem's picture does not show."""


def _short(names: Sequence[str]) -> str:
    return listed(names, _MOST_NAMED)


def argument(witness: Witness, named: Callable[[Sequence[str]], str] = _short) -> list[Claim]:
    core, claims = in_order(witness.core.messages), []
    beside = [step.message for step in witness.bypassed]
    rewired = not all(step.at_an_end for step in witness.bypassed)
    if witness.left_out:
        claims.append(
            Claim(f"Leave out {named(witness.left_out)}. That cannot make the code longer.", witness.left_out)
        )
    if rewired:
        how = "whoever holds it gets what its wanter holds instead, and the code loses a transmission"
        if len(beside) == 1:
            claims.append(Claim(f"Bypass {named(beside)}: {how}.", beside))
        else:
            claims.append(
                Claim(f"Bypass the {len(beside)} messages {named(beside)} in turn. Each time, {how}.", beside)
            )
    these = f"The {'remaining ' * rewired}{len(core)} messages {named(core)}"
    if witness.ring:
        claims.append(Claim(f"{these} form a {witness.ring}, which needs {witness.needs}.", core, rewired))
    else:
        needs = f"need {witness.needs} over GF({witness.field}), as a complete search of this smaller problem shows"
        claims.append(Claim(f"{these} {needs}.", core, rewired))
    if beside and not rewired:
        more = "is acyclic beside them, and needs" if len(beside) == 1 else "are acyclic beside them, and need"
        those = "The message" if len(beside) == 1 else f"The {len(beside)} messages"
        claims.append(Claim(f"{those} {named(in_order(beside))} {more} {len(beside)} more.", beside))
    total = f"{witness.needs} + {len(beside)} = " * bool(beside)
    return [*claims, Claim(f"So no linear code is shorter than {total}{witness.lower}.", [*core, *beside])]


def argument_html(marks: Marks, witness: Witness) -> Html:
    """Pointing at a sentence lights its messages in the picture."""
    claims = argument(witness)
    items = (tag("li", tag("p", c.sentence, data_m=marks.link(c.messages), tabindex=0)) for c in claims)
    return tag("ol", items, class_="uuic-argument")


def core_html(marks: Marks, witness: Witness) -> Html:
    rows = (
        table_row([r.name, _short(r.wants), _short(r.has)], data_m=marks.link(r.wants)) for r in witness.core.receivers
    )
    return table("The problem that remains", ["Receiver", "Wants", "Has"], rows)


def _in_turn(names: Sequence[str]) -> str:
    return ", ".join(map(latex.text, names))


def _by_witness(solution: Solution, witness: Witness) -> list[str]:
    *claims, conclusion = (claim.sentence for claim in argument(witness, _in_turn))
    lines, size = list(claims), len(witness.core.messages)
    if not solution.problem.unicast and witness.bypassed:
        lines.append(f"The bypasses use the wanters {_in_turn([step.wanter for step in witness.bypassed])}, in turn.")
    if witness.ring:
        lines.append(f"(An odd ring of {size} has broadcast rate ${size}/2$, and a length is a whole number.)")
    if witness.left_out or witness.bypassed:
        lines += [f"The problem on the {size} messages is:", "", "\\medskip", *latex.problem_table(witness.core)]
    return [*lines, conclusion.replace(" + ", " $+$ ").replace(" = ", " $=$ ")]


def _by_acyclic_set(solution: Solution) -> list[str]:
    if not solution.acyclic:
        return ["No code is shorter than 0."]
    size = counted(len(solution.acyclic), "message")
    lines = [
        f"Consider the {size} {latex.names_in_order(solution.acyclic)}, and give away all others.",
        f"In the order {_in_turn(solution.order[::-1])}, each receiver holds only what those before it can decode.",
        f"So any code reveals {size}, and is at least that long.",
    ]
    searched = (
        f"A complete search shows that no linear code over GF({solution.field}) is shorter than {solution.lower}."
    )
    return lines + [searched] * (solution.proof == "search")


def proposition(solution: Solution, witness: Witness | None) -> str:
    value = solution.upper if solution.exact else f"at least {solution.lower} and at most {solution.upper}"
    lines = [
        "% And \\newtheorem{proposition}{Proposition}.",
        "\\begin{proposition}",
        f"Over GF({solution.field}), the minrank of this index coding problem is {value}.",
        *["", "\\medskip\\upshape", *latex.problem_table(solution.problem)],
        "\\end{proposition}",
        "\\begin{proof}",
        f"Every receiver decodes this code of length {solution.upper}.",
        *["", "\\medskip", *latex.code_table(solution)],
        *(_by_witness(solution, witness) if witness else _by_acyclic_set(solution)),
        "\\end{proof}",
    ]
    return latex.with_packages(lines, "amsthm")
