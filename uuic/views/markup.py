"""HTML and SVG in which text is escaped unless it was built here."""

from collections.abc import Iterable, Sequence
from html import escape

from uuic.wording import visible

PAGE = 40


class Html(str):
    """Markup that is safe to insert as it is."""


def join(*children: object) -> Html:
    """Children in a row. Lists are flattened, and None and False leave nothing."""
    parts = []
    for child in children:
        if isinstance(child, Html):
            parts.append(str(child))
        elif isinstance(child, str | int | float) and child is not False:
            parts.append(escape(visible(str(child)), quote=False))
        elif isinstance(child, Iterable):
            parts.append(join(*child))
    return Html("".join(parts))


def tag(name: str, /, *children: object, **attributes: object) -> Html:
    """An element. `class_` is `class`, `data_m` is `data-m`, and None or False drops an attribute."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{"" if value is True else escape(visible(str(value)))}"'
        for key, value in attributes.items()
        if value is not None and value is not False
    )
    return Html(f"<{name}{written}>{join(*children)}</{name}>")


def table(label: str, header: Sequence[object], rows: Iterable[Sequence[object] | Html]) -> Html:
    """A table that scrolls sideways by itself. A row is its cells, or a finished `tr`."""
    head = tag("thead", tag("tr", (tag("th", cell, scope="col") for cell in header))) if header else None
    body = tag("tbody", (row if isinstance(row, Html) else table_row(row) for row in rows))
    return tag(
        "div",
        tag("table", head, body, class_="uuic-table"),
        class_="uuic-scroll",
        tabindex=0,
        role="group",
        aria_label=label,
    )


def table_row(cells: Iterable[object], **attributes: object) -> Html:
    return tag("tr", (tag("td", cell) for cell in cells), **attributes)


def paged(total: int, page: int, panel: str) -> tuple[slice, Html]:
    """One page's share of a long list, and the buttons that lead to the others."""
    last = max(0, total - 1) // PAGE
    page = min(max(page, 0), last)
    share = slice(page * PAGE, min(total, (page + 1) * PAGE))

    def button(label: str, target: int) -> Html:
        return tag(
            "button",
            label,
            type="button",
            data_page=target,
            data_of=panel,
            data_key=f"{panel}-{label}",
            disabled=not 0 <= target <= last,
        )

    place = tag("span", f"{share.start + 1:,}–{share.stop:,} of {total:,}")
    return share, tag(
        "p", button("Previous", page - 1), place, button("Next", page + 1), class_="uuic-pager"
    ) if last else Html()
