"""Warnings about a reading that is valid but implausible."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import islice

from uuic.formats.names import HAS, WANTS, Quoted, has_syntax
from uuic.model.problem import Problem, holder_positions, unmatched
from uuic.model.wording import shown

_LOOKALIKES = str.maketrans("хχ×аесуоolі", "xxxaecy0011")
_KEYWORDS = {"".join(sorted(word)): word for word in sorted(WANTS | HAS)} | {"ahss": "has", "know": "knows"}
_MISSING = re.compile(r"(?i)nan|n/?a|null|none|inf|[-?]|#[\w/]+[!?]?")
_MOST = 5
_MOST_COMPARED = 5_000
"""Longer lists of names come from programs, which make no slips."""


def _folded(name: str) -> str:
    """Without case and punctuation, but 1-12 and 11-2 stay apart."""
    return re.sub(r"(?<!\d)[\W_]+|[\W_]+(?!\d)", "", name.casefold()) or name


def _blurred(name: str) -> str:
    """Also without leading zeros, and with one letter for those that look alike."""
    return re.sub(r"(?<!\d)0+(?=\d)", "", _folded(name).translate(_LOOKALIKES))


def _shape(name: str) -> str:
    """x1 and x23 have one shape, and so have tea and milk."""
    if name.replace(" ", "").isalpha():
        return " ".join("word" if len(name) > 1 else "letter" for _ in name.split())
    return re.sub(r"\d+", "0", re.sub(r"(?<![^\W\d])[^\W\d](?![^\W\d])", "x", name))


def twins(names: Collection[str], kind: str) -> list[str]:
    """Names that differ only in case or punctuation. A prime is a real difference."""
    first: dict[str, str] = {}
    return [
        f"{shown(twin)} and {shown(name)} were read as different {kind}. Are they one?"
        for name in (names if len(names) <= _MOST_COMPARED else ())
        if not isinstance(name, Quoted)
        and (twin := first.setdefault(_folded(name) + "'" * name.count("'"), name)) != name
    ]


def with_syntax(names: Iterable[str], kind: str) -> list[str]:
    return [
        f"{shown(name)} was read as the name of one {kind}. If that is right, put it in quotes."
        for name in islice(names, _MOST_COMPARED)
        if not name.isalnum() and not isinstance(name, Quoted) and has_syntax(name)
    ]


def missing_values(vertices: Collection[str]) -> list[str]:
    """What programs write in an empty cell, among numbered vertices."""
    marks = [name for name in vertices if not name[-1:].isdecimal()]
    return [
        f"{shown(name)} was read as a vertex. Does it mark a missing value?"
        for name in (marks if 2 * len(marks) < len(vertices) else ())
        if _MISSING.fullmatch(name) and not isinstance(name, Quoted)
    ]


def _run_together(unwanted: Iterable[str], wanted: Collection[str]) -> list[str]:
    """Papers write (1|23) for (1|2,3) where there are fewer than ten messages."""
    return [
        f"{shown(name)} is held but nobody wants it. If it is several messages, put commas between them."
        for name in (unwanted if len(wanted) < 10 else ())
        if (match := re.fullmatch(r"(\D*)(\d{2,9})", name))
        and len(set(match[2])) == len(match[2])
        and all(match[1] + digit in wanted for digit in match[2])
    ]


def odd_ones(suspects: Iterable[str], sound: Iterable[str]) -> list[str]:
    """The suspects whose shape no sound name has."""
    shapes = set(map(_shape, islice(sound, _MOST_COMPARED)))
    return [name for name in suspects if shapes and not isinstance(name, Quoted) and _shape(name) not in shapes]


def _odd_receivers(names: Sequence[str]) -> list[str]:
    shapes = Counter(map(_shape, names))
    usual = [name for name in names if shapes[_shape(name)] > 1]
    longest = max((len(name.split()) for name in usual), default=0)
    return [
        f"{shown(name)} was read as one receiver's name."
        for name in odd_ones(names, usual)
        if len(name.split()) > longest and re.search(r"\d", name)
    ]


def about_messages(problem: Problem, typed: bool) -> list[str]:
    """`typed` says that no program wrote the names, so they may have caught some syntax."""
    unheld, unwanted = (list(islice(names, _MOST_COMPARED)) for names in unmatched(problem))
    spare = {key: name for name in unwanted for key in (_blurred(name), "x" + _blurred(name))}
    warnings = [
        f"{shown(name)} is wanted but nobody holds it, "
        f"and {shown(twin)} is held but nobody wants it. Is it one message?"
        for name in unheld
        if (twin := spare.get(_blurred(name)) or spare.get("x" + _blurred(name)))
    ]
    warnings += [
        f'{shown(name)} was read as a message. Did you mean the word "{word}"?'
        for name in (*unheld, *unwanted)
        if (word := _KEYWORDS.get("".join(sorted(name.lower())))) and word != name.lower()
    ]
    warnings += _run_together(unwanted, problem.messages)
    held = holder_positions(problem)
    names = [*islice(problem.messages, _MOST_COMPARED + 1), *unwanted]
    receivers = [receiver.name for receiver in problem.receivers[: _MOST_COMPARED + 1]]
    warnings = warnings or twins(names, "messages")
    warnings += twins(receivers, "receivers")
    if typed:
        warnings += [*with_syntax(names, "message"), *with_syntax(receivers, "receiver"), *_odd_receivers(receivers)]
    for name in (
        []
        if warnings
        else odd_ones([*unheld, *unwanted], filter(held.__contains__, names[: len(names) - len(unwanted)]))
    ):
        fault = "is held but nobody wants it" if name in held else "is wanted but nobody holds it"
        warnings.append(f"{shown(name)} {fault}, and it is unlike the other names. Is it a message?")
    if (unheld or unwanted) and not warnings and not any(map(held.__contains__, problem.messages)):
        warnings.append("No message is both wanted and held, so nothing can be saved. Is that what you meant?")
    return warnings[:_MOST]
