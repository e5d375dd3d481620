"""The sets of papers: `W1 = {x1}, K1 = {x2}`, or the side-information sets alone."""

import re
from collections.abc import Iterator

from uuic import limits
from uuic.formats.rows import Row, build
from uuic.formats.source import Claim, Source, claim_if
from uuic.formats.text.listings import Listing, resolve
from uuic.formats.text.pieces import formulas, pieces
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import listed, shown

EXAMPLE = "W1 = {x1}, K1 = {x2}"
_WANTING, _HOLDING = "WwDRFf", "KkASHNXZχ"
_INDEX = r"(?:\d+|\^?\{?\(\s*\w+\s*\)\}?|\[\w+\]|_\{\w+\}|_[A-Za-z]\w*)"
_SET = r"\{[^{}]*\}|\[[^][]*\]"
_STATEMENT = re.compile(
    rf"""(?P<head>\w+(?:[ ]\w+)?)[ ]*:(?!=)
      | (?:[nNmMK][ ]*=[ ]*\d+|R\d*[ ]*=[ ]*\([ ]*W\w*[ ]*,[ ]*[KAH]\w*[ ]*\))
      | (?P<left>(?:[^\W\d_][ ]?{_INDEX}?\s*:?=\s*)+)
        (?:[({{\[]\s*(?P<family>(?:(?:{_SET}|∅|\\emptyset)[\s,]*)+)[)}}\]]|(?P<set>{_SET}|[^\s,;={{}}]+?(?=\.?(?:[\s,;]|$))))
    """,
    re.X,
)
_LEFT = re.compile(rf"([^\W\d_]) ?({_INDEX})?\s*:?=")
_SIGN = re.compile(rf"(?<!\w)(?:[{_WANTING}{_HOLDING}] ?{_INDEX}\s*:?=(?!\s*\()|W\s*=.*\b[KAHS]\s*=)", re.S)


def _text(text: str) -> str:
    return re.sub(r"\\chi(?![a-z])_?\{?(\d*)\}?", r"χ\1", formulas(text))


def recognise(source: Source) -> Claim:
    return claim_if(_SIGN.search(_text("\n".join(source.sample))), Claim.LIKELY)


class _Receivers:
    """The two sets of each receiver, by its index."""

    def __init__(self) -> None:
        self.sets: dict[str, dict[bool, Listing]] = {}
        self.names: dict[str, str] = {}
        self.declared: Listing | None = None
        self._letters: dict[bool, str] = {}

    def add(self, letter: str, index: str, listing: Listing) -> None:
        if letter not in _WANTING + _HOLDING:
            raise InputError(
                f"the set {shown(letter + index)} is neither what a receiver wants (W) nor what it holds (K, A or S)",
                listing.line,
            )
        wanting = letter in _WANTING
        if self._letters.setdefault(wanting, letter) != letter:
            role = "wants" if wanting else "holds"
            raise InputError(
                f"both {self._letters[wanting]} and {letter} would be what a receiver {role}; keep one", listing.line
            )
        if wanting in self.sets.setdefault(index, {}):
            raise InputError(f"{shown(letter + index)} is given twice", listing.line)
        self.sets[index][wanting] = listing
        limits.check(len(self.sets), limits.RECEIVERS, "receivers", listing.line)

    def rows(self) -> list[Row]:
        numbered = all(map(str.isdecimal, self.sets))
        return [
            Row(
                self.names.get(index, f"D{index}" if index.isdecimal() else index),
                self.sets[index].get(True),
                self.sets[index].get(False),
                next(iter(self.sets[index].values())).line,
            )
            for index in (sorted(self.sets, key=lambda index: (len(index), index)) if numbered else self.sets)
        ]


def _scanned(text: str) -> _Receivers:
    found, head = _Receivers(), None
    unnamed: dict[str, int] = {}
    for line, match in pieces(_text(text), _STATEMENT, EXAMPLE):
        head = match["head"] or head
        for letter, typed in _LEFT.findall(match["left"] or ""):
            index = re.sub(r"^_|[][(){}^\s]", "", typed)
            if match["family"] and not index:
                for number, members in enumerate(re.findall(rf"{_SET}|∅|\\emptyset", match["family"]), 1):
                    found.add(letter, str(number), Listing(members, line))
            elif match["family"]:
                raise InputError(f"{shown(letter + typed)} is a set of sets, and should list messages", line)
            elif not index and letter in "XMχ":
                found.declared = Listing(match["set"], line)
            else:
                unnamed[letter] = unnamed.get(letter, 0) + 1
                index = index or str(unnamed[letter])
                found.add(letter, index, Listing(match["set"], line))
                if head and index not in found.names:
                    found.names[index], head = head, None
    return found


def read(source: Source) -> Iterator[Problem]:
    found = _scanned(source.text)
    typed = found.rows()
    rows, warnings = resolve([*typed, Row(None, None, found.declared)], numbers_are_x=True)
    declared = rows.pop().has
    if not rows:
        raise InputError(f"there are no sets for receivers here. Write them as: {EXAMPLE}")
    read_as = "sets of wanted and held messages, a pair for each receiver"
    if not any(row.wants for row in typed):
        rows = _with_own_messages(rows, sorted(found.sets, key=lambda index: (len(index), index)))
        read_as = "side-information sets, where receiver i wants message i"
    elif any(row.has for row in typed):
        lacking = [row.name for row in typed if not row.wants or not row.has]
        warnings += [f"Only one of the two sets is given for {listed(lacking)}."] * bool(lacking)
    named = {name for row in rows for name in (*row.wants, *row.has)}
    if declared and (strangers := sorted(named.symmetric_difference(declared))):
        warnings.append(f"The set of all messages and the receivers' sets disagree about {listed(strangers)}.")
    yield build(rows, read_as, warnings[:5])


def _with_own_messages(rows: list[Row], indices: list[str]) -> list[Row]:
    held = [(name, row.line) for row in rows for name in row.has]
    prefix = held[0][0].rstrip("0123456789") if held else "x"
    own = {prefix + index for index in indices}
    for name, line in held:
        if name not in own or not all(map(str.isdecimal, indices)):
            raise InputError(
                f"no sets W say what is wanted, so receiver i wants message i; but {shown(name)} has no receiver", line
            )
    return [row._replace(wants=[prefix + index]) for row, index in zip(rows, indices)]
