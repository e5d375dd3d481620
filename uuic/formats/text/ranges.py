"""Ranges of names: x1..x5, x1-x5, x1 to x5, and x1, x3, …, x9."""

import re
from collections.abc import Container, Iterable

from uuic import limits
from uuic.formats.names import Quoted
from uuic.model.errors import InputError
from uuic.model.wording import shown

ELLIPSIS = "…"
WORDS = frozenset({"to", "through", "thru"})
_DASHES = ("-", "–", "--")
_NUMBERED = re.compile(r"(.*?)([0-9]{1,12})")
_DASHED = re.compile(r"([^\W\d]*)([0-9]{1,12})(?:--?|–|:)\1([0-9]{1,12})")


class Ranges:
    """Expands the ranges of one input, and keeps their total within the limit."""

    def __init__(self, words: Iterable[str], names: Container[str]) -> None:
        """`words` are all those of the input, and `names` those known to be names."""
        dashed = [match for word in words if not isinstance(word, Quoted) and (match := _DASHED.fullmatch(word))]
        # Where 3-1 occurs, 1-2 is a name too: that of an arc.
        self._dashes_join = all(int(match[2]) < int(match[3]) for match in dashed)
        self._names, self._total = names, 0

    def expand(self, words: list[str], line: int | None) -> list[str]:
        """The words, which may include commas, with each range written out."""
        done: list[str] = []
        for position, word in enumerate(words):
            before, after = words[position - 1] if position else ",", words[position + 1 : position + 2] or [","]
            if isinstance(word, Quoted):
                done.append(word)
            elif word == ELLIPSIS or (word.lower() in (*WORDS, *_DASHES) and self._joins(before, word, after[0])):
                earlier = [other for other in done[-4:] if other != ","][-2:]
                later = [other for other in words[position + 1 : position + 3] if other != ","][:1]
                done += self._between(earlier if "," in (before, after[0]) else earlier[-1:], later, line)
            elif self._dashes_join and (match := _DASHED.fullmatch(word)):
                first, last = match[1] + match[2], match[1] + match[3]
                done += [first, *self._between([first], [last], line), last]
            else:
                done.append(word)
        return done

    def _joins(self, before: str, word: str, after: str) -> bool:
        if word in self._names or "," in (before, after):
            return False
        first, last = _NUMBERED.fullmatch(before), _NUMBERED.fullmatch(after)
        return bool(first and last) or (word.lower() in WORDS and len(before) == len(after) == 1)

    def _between(self, earlier: list[str], later: list[str], line: int | None) -> list[str]:
        """The names strictly between two ends. Two names before the dots give the step."""
        advice = "write both ends alike and the smaller first, as in x1..x5"
        if not earlier or not later:
            raise InputError(f"a range lacks an end: {advice}", line)
        low, high = earlier[-1], later[0]
        if len(low) == len(high) == 1 and (low + high).isalpha() and low < high and low.islower() == high.islower():
            return [chr(code) for code in range(ord(low) + 1, ord(high))]
        first, last, previous = (_NUMBERED.fullmatch(name) for name in (low, high, earlier[0]))
        if not first or not last or first[1] != last[1] or int(first[2]) >= int(last[2]):
            raise InputError(f"the range from {shown(low)} to {shown(high)} cannot be listed: {advice}", line)
        start, stop = int(first[2]), int(last[2])
        step = max(1, start - int(previous[2])) if previous and previous[1] == first[1] else 1
        if (stop - start) % step:
            raise InputError(f"steps of {step} from {shown(low)} do not reach {shown(high)}; list every name", line)
        self._total += (stop - start) // step
        limits.check(self._total, limits.MESSAGES, "messages in ranges", line)
        width = len(first[2]) if first[2].startswith("0") else 0
        return [f"{first[1]}{number:0{width}}" for number in range(start + step, stop, step)]


def cut_at_dots(words: list[str]) -> list[str]:
    """With each ellipsis as a word of its own. In x1..5 the second end gets the first one's letters."""
    cut: list[str] = []
    for word in words:
        if isinstance(word, Quoted) or not (".." in word or ELLIPSIS in word):
            cut.append(word)
            continue
        parts = re.sub(r"\.{2,}|…", " … ", word).split()
        if len(parts) == 3 and parts[2].isdecimal() and (first := _NUMBERED.fullmatch(parts[0])):
            parts[2] = first[1] + parts[2]
        cut += parts
    return cut
