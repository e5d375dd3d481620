"""A solution as HTML: its code, its proof and its recipes."""

from uuic.model.solution import Group, Solution, recipe_text
from uuic.model.wording import counted, in_order, listed, xor
from uuic.views.demand import demand_scene
from uuic.views.marks import Marks, colour_class, letter
from uuic.views.markup import Html, join, paged, table, table_row, tag
from uuic.views.svg import figure

_KINDS = {"cycle": "cycle", "clique": "clique", "coded": "beyond cycles", "uncoded": "uncoded"}


def headline(solution: Solution) -> str:
    """What follows the number."""
    uncoded = f"against {counted(solution.uncoded, 'transmission')} uncoded"
    if not solution.exact:
        return f"(bounds only): this code takes {solution.upper:,}, {uncoded}"
    return uncoded if solution.upper < solution.uncoded else f"{uncoded}: coding saves nothing"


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
            sent = (chip(marks, join(tag("small", f"t{i + 1}"), " ", xor(code[i])), code[i]) for i in numbers)
            items.append(
                tag(
                    "li",
                    chip(marks, name, group.messages, "uuic-tag"),
                    sent,
                    class_="uuic-group" + colour_class(index),
                )
            )
    return join(tag("ul", items, class_="uuic-code") if items else tag("p", "Nothing needs to be sent."), pager)


def proof_html(marks: Marks, solution: Solution) -> Html:
    return tag("p", solution.reason, data_m=marks.link(solution.acyclic))


def critical_sentence(solution: Solution) -> str:
    critical = in_order(solution.critical)
    if not critical:
        return "This code needs no side-information."
    minimal = (
        "and none of them can be dropped"
        if solution.critical_minimal
        else "though it is not proven that none can be dropped"
    )
    return f"Holding {listed(critical, 20)} is enough{'' if solution.exact else ' for this code'}, {minimal}."


def recipes_html(marks: Marks, solution: Solution, page: int = 0) -> Html:
    share, pager = paged(len(solution.decoding), page, "recipes")
    recipes = map(solution.recipe, solution.problem.messages[share])
    rows = (table_row([r.receiver, r.message, recipe_text(r)], data_m=marks.link([r.message])) for r in recipes)
    return join(table("Decoding", ["Receiver", "Wants", "XOR of transmissions and held messages"], rows), pager)


def notebook_html(solution: Solution) -> str:
    marks, most = Marks(solution.problem, solution), 40
    rows = [[f"t{i}", xor(names)] for i, names in enumerate(solution.transmissions[:most], 1)]
    return tag(
        "div",
        tag("p", tag("strong", f"Minrank {bounds(solution)} "), headline(solution)),
        figure(demand_scene(marks)),
        table(
            "Code",
            ["Transmission", "XOR of"],
            rows + [["…", f"{solution.upper - most:,} more"]] * (solution.upper > most),
        ),
        tag("p", solution.reason, " ", critical_sentence(solution)),
    )
