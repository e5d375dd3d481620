"""A solution as HTML: its code, its proof and its recipes."""

from itertools import islice

from uuic.model.solution import Group, Solution, recipe_text
from uuic.model.wording import counted, in_order, listed, xor
from uuic.views.figures import OUTLINES, first_view
from uuic.views.marks import Marks, colour_class, letter
from uuic.views.markup import Html, join, paged, table, table_row, tag
from uuic.views.svg import figure

_KINDS = {"cycle": "cycle", "clique": "clique", "coded": "beyond cycles", "uncoded": "uncoded"}
_MOST_NAMED = 20


def headline(solution: Solution) -> str:
    """What follows the number."""
    uncoded = f"against {counted(solution.uncoded, 'transmission')} uncoded"
    if not solution.exact:
        return f"(bounds only): this code takes {solution.upper:,}, {uncoded}"
    return uncoded if solution.upper < solution.uncoded else f"{uncoded}: coding saves nothing"


def standing(solution: Solution) -> str:
    """Where a running search has got to."""
    if solution.exact:
        return f"the minrank is {solution.upper:,}, and its critical set is being thinned"
    return f"the minrank is at least {solution.lower:,} and at most {solution.upper:,}"


def bounds(solution: Solution) -> str:
    return str(solution.upper) if solution.exact else f"{solution.lower}–{solution.upper}"


def chip(marks: Marks, text: str, messages: tuple[str, ...], class_: str = "uuic-chip") -> Html:
    return tag("span", text, class_=class_, data_m=marks.link(messages), tabindex=0)


def code_html(marks: Marks, solution: Solution, page: int = 0) -> Html:
    share, pager = paged(solution.upper, page, "code")
    owners: list[tuple[int | None, Group]] = list(enumerate(marks.groups))
    plain = [group for group in solution.groups if group.kind == "uncoded"]
    owners.append(
        (
            None,
            Group(
                "uncoded",
                tuple(g.messages[0] for g in plain),
                tuple(i for g in plain for i in g.transmissions),
            ),
        )
    )
    code, items = solution.transmissions, []
    for index, group in owners:
        if numbers := [i for i in group.transmissions if share.start <= i < share.stop]:
            name = _KINDS[group.kind] if index is None else f"{letter(index)} · {_KINDS[group.kind]}"
            sent = (chip(marks, join(tag("small", f"t{i + 1}"), " ", xor(in_order(code[i]))), code[i]) for i in numbers)
            items.append(
                tag(
                    "li",
                    chip(marks, name, group.messages, "uuic-tag"),
                    sent,
                    class_="uuic-group" + colour_class(index),
                )
            )
    return join(tag("ul", items, class_="uuic-code") if items else tag("p", "Nothing needs to be sent."), pager)


def proof_title(solution: Solution) -> str:
    return "Why no code is shorter" if solution.exact else f"Why the minrank is at least {solution.lower:,}"


def proof_html(marks: Marks, solution: Solution) -> Html:
    return tag("p", solution.reason, data_m=marks.link(solution.acyclic))


def critical_sentence(solution: Solution) -> str:
    if not solution.critical:
        return "This code needs no side-information."
    minimal = (
        "and none of them can be dropped"
        if solution.critical_minimal
        else "though it is not proven that none can be dropped"
    )
    enough = f"enough{'' if solution.exact else ' for this code'}, {minimal}"
    if solution.problem.uniprior:
        return f"Holding {listed(in_order(solution.critical), _MOST_NAMED)} is {enough}."
    kept = {r.name: held for r in solution.problem.receivers if (held := solution.critical_held.get(r.name))}
    who = [f"{name} holds {listed(in_order(held))}" for name, held in islice(kept.items(), _MOST_NAMED)]
    who += [f"and so on for {counted(len(kept) - len(who), 'more receiver')}"] * (len(kept) > len(who))
    needed, total = sum(map(len, kept.values())), sum(len(r.has) for r in solution.problem.receivers)
    return f"Of the {total:,} held copies, {needed:,} {'is' if needed == 1 else 'are'} {enough}: {'; '.join(who)}."


def recipes_html(marks: Marks, solution: Solution, page: int = 0) -> Html:
    share, pager = paged(len(solution.decoding), page, "recipes")
    recipes = map(solution.recipe, in_order(solution.problem.messages)[share])
    rows = (table_row([r.receiver, r.message, recipe_text(r)], data_m=marks.link([r.message])) for r in recipes)
    return join(table("Decoding", ["Receiver", "Wants", "XOR of transmissions and held messages"], rows), pager)


def notebook_html(solution: Solution) -> str:
    marks, most = Marks(solution.problem, solution), 40
    outline = OUTLINES[first_view(solution.problem)](marks)
    rows = [[f"t{i}", xor(in_order(names))] for i, names in enumerate(solution.transmissions[:most], 1)]
    return tag(
        "div",
        tag("p", tag("strong", f"Minrank {bounds(solution)} "), headline(solution)),
        tag("p", f"There is no picture, because {outline.excess}.") if outline.excess else figure(outline.drawn()),
        table(
            "Code",
            ["Transmission", "XOR of"],
            rows + [["…", f"{solution.upper - most:,} more"]] * (solution.upper > most),
        ),
        tag("p", solution.reason, " ", critical_sentence(solution)),
    )
