"""Warnings about what is valid but was probably not meant."""

import re
from itertools import islice

from uuic.formats.names import HAS, WANTS
from uuic.model.problem import Problem, unmatched
from uuic.model.wording import shown

_LOOKALIKES = str.maketrans("хχ×аесуоolі", "xxxaecy0011")
_MOST = 5


def _folded(name: str) -> str:
    return re.sub(r"(?<!\d)0+(?=\d)|[\W_]", "", name.casefold().translate(_LOOKALIKES))


def typo_warnings(problem: Problem) -> list[str]:
    unheld, unwanted = (list(islice(names, 10_000)) for names in unmatched(problem))
    spare = {key: name for name in unwanted for key in (_folded(name), "x" + _folded(name))}
    warnings = [
        f"{shown(name)} is wanted but nobody holds it, "
        f"and {shown(twin)} is held but nobody wants it. Is it one message?"
        for name in unheld
        if (twin := spare.get(_folded(name)) or spare.get("x" + _folded(name)))
    ]
    keywords = {"".join(sorted(word)): word for word in sorted(WANTS | HAS)} | {
        "ahss": "has",
        "know": "knows",
    }
    warnings += [
        f'{shown(name)} was read as a message. Did you mean the word "{word}"?'
        for name in (*unheld, *unwanted)
        if (word := keywords.get("".join(sorted(name.lower())))) and word != name.lower()
    ]
    return warnings[:_MOST]
