"""The headings of a table of receivers."""

import re

from uuic.formats.names import HAS, WANTS, plain

_ROLES = {
    **dict.fromkeys([*WANTS, "w", "wi", "wanted", "demand", "demanded", "request", "requested"], "wants"),
    **dict.fromkeys(
        [*HAS, "a", "ai", "k", "ki", "held", "known", "sideinformation", "sideinfo", "cache", "cached"], "has"
    ),
    **dict.fromkeys(["name", "receiver", "receivers", "receivername", "client", "user", "d", "di"], "name"),
}


def role_of(cell: str) -> str | None:
    """`"wants"`, `"has"` or `"name"`, whatever markup or remark in brackets the cell has."""
    if len(cell) == 1 and cell.islower():
        return None  # the paper's W and A are capitals, and a small letter is far likelier to be a name
    return _ROLES.get(re.sub(r"\\[a-z]+|\(.*\)|messages?|set|[\W_]", "", plain(cell[:80]).lower()))
