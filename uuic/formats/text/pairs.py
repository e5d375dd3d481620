"""A receiver as a pair: `(1|2,3)`, the same without brackets, or `R1 = ({x1}, {x2, x3})`."""

import re
from collections.abc import Iterator

from uuic import limits
from uuic.formats.names import label
from uuic.formats.rows import Row, build
from uuic.formats.source import Claim, Source, claim_if
from uuic.formats.text.listings import Listing, resolve
from uuic.formats.text.pieces import formulas, pieces
from uuic.model.problem import Problem

EXAMPLE = "(1|2,3), (2|3), (3|1)"
_NAME = r"(?:(?P<name>\w+(?:[ ]\w+)?)[ ]*(?::=|[:=])[ ]*)?"
_SET = r"\{[^{}]*\}|[^\s(){},|]+"
_PAIR = re.compile(
    rf"""{_NAME}(?:
        \((?P<wants>[^()|]*)\|(?P<has>[^()|]*)\)
      | \((?=[^()]*[{{∅])\s*(?P<wanted_set>{_SET})\s*[,;]\s*(?P<held_set>{_SET})\s*\)
      | \((?P<only_wants>[^()|{{}}]*)\)
      | (?P<bare_wants>[^()|\n;:=]+)\|(?P<bare_has>[^()|\n;]*)(?![^\n;])
    )""",
    re.X,
)
_BARE = re.compile(r"(?:\w+ *[:=] *)?([^()|]+)\|([^()|]*)")


def recognise(source: Source) -> Claim:
    text = _unwrapped(formulas("\n".join(source.sample)))
    first = _PAIR.match(text)
    if first and (first["wanted_set"] or (first["bare_wants"] is None and re.search(r"\([^()|]*\|[^()|]*\)", text))):
        return Claim.LIKELY
    bare = [match for line in re.split(r"[\n;]", text) if line.strip() if (match := _BARE.fullmatch(line.strip()))]
    if (
        not bare
        or not first
        or re.match(r"[\[{]\s*[\[{]", text)
        or not all(re.search(r"\d|^\W*\w\W*$|,", match[1]) for match in bare)
    ):
        return Claim.NO
    wants = [match[1].strip() for match in bare]
    if any(not re.fullmatch(r"\s*\w+\s*", side) for match in bare for side in match.groups()):
        return Claim.LIKELY
    # One name on each side is also a bar-separated edge list.
    numbered = all(re.fullmatch(r"x?\d+", name) for name in wants)
    return claim_if(numbered, Claim.LIKELY if len(set(wants)) == len(wants) else Claim.POSSIBLE)


def _unwrapped(text: str) -> str:
    """Without the braces, and the name, of a set of pairs."""
    wrapped = re.fullmatch(r"(\s*)(?:\w+ *= *)?[{\[](\s*\(.*)[}\]][\s.;]*", text, re.S)
    return wrapped[1] + wrapped[2] if wrapped else text


def read(source: Source) -> Iterator[Problem]:
    rows, barless = [], []
    for line, match in pieces(_unwrapped(formulas(source.text)), _PAIR, EXAMPLE):
        wants = match["wants"] or match["wanted_set"] or match["only_wants"] or match["bare_wants"] or ""
        has = match["has"] or match["held_set"] or match["bare_has"] or ""
        name = label(match["name"], line) if match["name"] else None
        rows.append(Row(name, Listing(wants, line), Listing(has, line), line))
        barless += [line] * ("," in (match["only_wants"] or ""))
        limits.check(len(rows), limits.RECEIVERS, "receivers", line)
    named, warnings = resolve(rows, numbers_are_x=True)
    warnings += [f"line {line}: a pair without | was read as wanting all that it lists." for line in barless[:1]]
    yield build(named, "(wants | has) pairs, one a receiver", warnings[:5])
