"""Lists of messages in people's words. What a word means may depend on the other lists, so all are read together."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain, pairwise

from uuic import limits
from uuic.formats import doubts
from uuic.formats.names import NOTHING, Quoted, outside_quotes, without_quotations, words
from uuic.formats.rows import Row
from uuic.formats.text import ranges
from uuic.model.errors import InputError
from uuic.model.wording import shown

_NOUNS = "message|packet|file|symbol|bit|item"
_CONNECTIVES = frozenset({"but", "while", "whereas", "yet"})
"""These may follow a comma, just before the next keyword."""
_FILLERS = frozenset(
    {"the", "only", "just", "also", "already", "both", "still", "currently"}
    | {"it", "he", "she", "they", "who", "which", "that", "is"}
    | {noun + ending for noun in _NOUNS.split("|") for ending in ("", "s")}
)
_EMPTY_SIGNS = frozenset({"ϕ", "φ", "ø", "⌀", "n/a", "n.a."})
_EMPTY_WORDS = frozenset({"nil", "null", "na", "nan", "empty", "phi"})
_REFUSED = {
    **dict.fromkeys(["or", "either", "any"], "uuic needs to know exactly which messages"),
    **dict.fromkeys(
        ["not", "no", "neither", "nor", "except", "without", "lacks", "doesn't", "doesn’t"],
        "list only what is wanted and what is held",
    ),
    "xor": "coded side-information is not supported",
}
_EVERYTHING = frozenset({"all", "everything", "others", "rest"})
_SPECIAL = frozenset({"and", *NOTHING, *_CONNECTIVES, *_FILLERS, *_EMPTY_WORDS, *_REFUSED, *_EVERYTHING, *ranges.WORDS})
_PHRASES = re.compile(
    r"\b(?:as (?:(?:its|his|her|their) )?side[- ]?info(?:rmation)?|in (?:its|his|her|their|the) "
    rf"(?:cache|memory|storage)|a copy of|access to|as well as|a priori|in advance"
    rf"|(?:no|not any) (?:(?:{_NOUNS})s?|side[- ]?info(?:rmation)?)"
    r"|nothing else|at all|(?:the |an )?empty set)\b|^to (?:receive|get|decode|know|download|recover|learn)\b"
    r"|^(?:the )?side[- ]information\b:?",
    re.I,
)
_ALL_OTHERS = re.compile(
    rf"(?:(?:also|already) )?(?:(all|every(?:thing)?) ?(?:of )?)?(?:the )?(others?|remaining|else|rest)? ?(?:of the )?"
    rf"(?:(?:{_NOUNS}|one)s?)?"
    r"(?:,? (?:but|except(?: for)?|other than|apart from) (?:its own|(.+?)))?[.,;]?(?: and| but)?",
    re.I,
)
NUMBERED_NAMES = r"[A-Za-z]*+[0-9]++(?:[, ]++[A-Za-z]*+[0-9]++)*+|nothing"
_NUMBERED = re.compile(NUMBERED_NAMES)
_NOT_WORDS = re.compile(r"[^A-Za-z0-9, ]|[^, ] +[^ ,]")
_OPERATOR = re.compile(r"[⊕\\]|\w[+^]\w|^[!-/:-@\[-`{-~←→↔]+$")


class Listing:
    """One list as typed. `names` is final at once if the list is only names; otherwise `resolve` fills it."""

    words: Sequence[str] = ()
    """With commas among them."""
    simple = True
    all_but = False
    sole_phrase = ""
    leads_on = False
    """Another keyword follows in the same sentence."""

    def __init__(self, text: str, line: int | None, only_names: bool = False) -> None:
        """`only_names` says that the text is known to match `NUMBERED_NAMES`."""
        self.line, self.says_nothing = line, text == "nothing"
        if len(text) > limits.MESSAGES:
            limits.check((text.count(",") or text.count(" ")) + 1, limits.MESSAGES, "messages", line)
        self.names = [] if text == "nothing" else text.replace(",", " ").replace(";", " ").split()
        if only_names or (_NUMBERED.fullmatch(text := text.strip(" \t,;")) and "nothing" not in self.names):
            return
        if not _NOT_WORDS.search(text) and _SPECIAL.isdisjoint(text.lower().replace(",", " ").split()):
            return
        self.simple = False
        text = outside_quotes(text, lambda part: _PHRASES.sub(" ", part) if " " in part else part).strip(" \t,;")
        everything = _ALL_OTHERS.fullmatch(" ".join(without_quotations(text).split())) if len(text) < 1000 else None
        if everything and (everything[1] or everything[2]):
            self.all_but, self.sole_phrase = True, text
            text = " ".join(text.split())[everything.start(3) : everything.end(3)] if everything[3] else ""
        self.words = ranges.cut_at_dots(words(text, line, commas=True))

    def items(self) -> list[list[str]]:
        """The runs of words between commas."""
        runs: list[list[str]] = [[]]
        for word in self.words:
            if not isinstance(word, Quoted) and word.lower() in (",", "and", "&"):
                runs.append([])
            else:
                runs[-1].append(word)
        return [run for run in runs if run]


def resolve(rows: Sequence[Row], numbers_are_x: bool = False) -> tuple[list[Row], list[str]]:
    """Turn rows of listings into rows of names, with warnings. A missing half may be None."""
    sides: list[list[Listing]] = [[row.wants for row in rows if row.wants], [row.has for row in rows if row.has]]
    warnings: list[str] = []
    if not all(listing.simple for listing in chain(*sides)):
        warnings = _Resolver(*sides).run()
    if numbers_are_x:
        for listing in chain(*sides):
            listing.names = [f"x{m}" if m.isdecimal() and not isinstance(m, Quoted) else m for m in listing.names]
    _fill_in_all_others(rows, chain(*sides))
    return [Row(name, w.names if w else [], h.names if h else [], line) for name, w, h, line in rows], warnings


def _fill_in_all_others(rows: Sequence[Row], listings: Iterable[Listing]) -> None:
    halves = (pair for row in rows for pair in ((row.wants, row.has), (row.has, row.wants)))
    open_ended = [(listing, other) for listing, other in halves if listing and listing.all_but]
    if not open_ended:
        return
    known = dict.fromkeys(name for listing in listings for name in listing.names)
    limits.check(len(known) * len(open_ended), limits.HOLDINGS, "held messages", open_ended[0][0].line)
    for listing, other in open_ended:
        if other and other.all_but:
            raise InputError('a receiver cannot both want and hold "all others"', listing.line)
        barred = {*listing.names, *(other.names if other else ())}
        listing.names = [name for name in known if name not in barred]


class _Resolver:
    def __init__(self, wanted: list[Listing], held: list[Listing]) -> None:
        self._sides = wanted, held
        self._worded = [listing for listing in chain(wanted, held) if not listing.simple]
        self._warnings: list[str] = []

    def run(self) -> list[str]:
        self._drop_full_stops()
        self._join_subscripts()
        alone = [{word for listing in side for word in _standing_alone(listing)} for side in self._sides]
        names = (alone[0] | alone[1]) - self._empty_marks(alone)
        self._keep_names_like_all(alone)
        expander = ranges.Ranges(chain.from_iterable(listing.words for listing in self._worded), names)
        for listing in self._worded:
            around = [",", *expander.expand(list(listing.words), listing.line), ","]
            listing.words = [word for i, word in enumerate(around[1:-1]) if _counts(around[i : i + 3], names)]
            listing.names = [word for item in listing.items() for word in item]
        wanted, held = ({name for listing in side for name in listing.names} for side in self._sides)
        matched = wanted & held if not any(listing.all_but for listing in self._worded) else wanted
        for listing in self._worded:
            self._check(listing, matched)
        if any(listing.all_but for listing in self._worded):  # then even a stray word is both wanted and held
            for name in doubts.odd_ones(
                sorted(wanted), (one.names[0] for one in self._sides[0] if len(one.names) == 1)
            ):
                self._warnings.append(f"{shown(name)} was read as a message, though it is unlike the other names.")
        return self._warnings

    def _drop_full_stops(self) -> None:
        """A full stop ends a sentence, unless the same word has it in the middle of a list."""
        inside = {word for listing in self._worded for word in listing.words[:-1] if word.endswith(".")}
        bare = {word for side in self._sides for listing in side for word in listing.words or listing.names}
        for listing in self._worded:
            listing.words = [
                word if isinstance(word, Quoted) or (word in inside and word[:-1] not in bare) else _unstopped(word)
                for word in listing.words
                if word != "." or isinstance(word, Quoted)
            ]

    def _join_subscripts(self) -> None:
        """Text from a PDF may part x from its subscript. That shows in a letter that always precedes a number."""
        following: dict[str, set[str]] = {}
        for listing in self._worded:
            for word, after in pairwise([*listing.words, ","]):
                if len(word) == 1 and word.isalpha() and not isinstance(word, Quoted):
                    following.setdefault(word, set()).add(after)
        letters = {word for word, after in following.items() if len(after) > 1 and all(map(str.isdecimal, after))}
        letters.difference_update(*(one.names for one in chain(*self._sides) if letters and one.simple))
        for listing in self._worded if letters else ():
            pairs = pairwise([",", *listing.words])
            listing.words = [
                before + word if before in letters else word for before, word in pairs if word not in letters
            ]

    def _empty_marks(self, alone: list[set[str]]) -> set[str]:
        """ϕ or null is the empty list if it fills a list by itself, and does not behave like a message."""
        everywhere = alone[0] | alone[1]
        marks = {word for word in everywhere if word.lower() in _EMPTY_SIGNS | _EMPTY_WORDS}
        if not marks or any(listing.says_nothing for listing in chain(*self._sides)):
            return set()
        numbered = all(word[-1].isdecimal() for word in everywhere - marks if word.lower() not in NOTHING)
        in_company = {word for listing in self._worded if len(listing.items()) > 1 for word in listing.words}
        wanters = Counter(word for listing in self._sides[0] for word in listing.words)
        both = {word for word in marks & alone[0] & alone[1] if wanters[word] == 1 and word.lower() != "n/a"}
        named = {word for word in both if not (numbered and word.lower() in _EMPTY_SIGNS)}
        for word in sorted(named - in_company):
            self._warnings.append(f'{shown(word)} was read as a message. Write "nothing" for an empty list.')
        return {word for word in marks - in_company - named if numbered or word.lower() in _EMPTY_SIGNS}

    def _keep_names_like_all(self, alone: list[set[str]]) -> None:
        """The single word "all" or "rest" is a message if somebody wants it."""
        wanted = alone[0] | {listing.sole_phrase for listing in self._sides[0]}
        for listing in self._worded:
            phrase = listing.sole_phrase
            if phrase.isalpha() and phrase in wanted:
                listing.all_but, listing.words = False, [phrase]
            elif phrase.lower() in ("all", "everything"):
                self._warnings.append(f"line {listing.line}: {shown(phrase)} was read as all the other messages.")

    def _check(self, listing: Listing, matched: set[str]) -> None:
        for item in listing.items():
            for word in item:
                if isinstance(word, Quoted) or word in matched:
                    continue
                if word.lower() in _REFUSED and len(item) > 1:
                    raise InputError(f"{shown(word)} cannot stand in a list: {_REFUSED[word.lower()]}", listing.line)
                if _OPERATOR.search(word):
                    hint = _REFUSED["xor"] if re.search(r"[+^⊕]|oplus", word) else "put a name like that in quotes"
                    raise InputError(f"{shown(word)} is not a message's name: {hint}", listing.line)
        runs = [item for item in listing.items() if len(item) > 1 and not any(isinstance(w, Quoted) for w in item)]
        for run in runs:
            if loose := [word for word in run if word not in matched and len(word) > 1 and word.isalpha()]:
                self._warnings.append(
                    f"line {listing.line}: {shown(loose[0])} in {shown(' '.join(run))} was read as a message of its "
                    "own. Put a name that has a space in quotes."
                )


def _unstopped(word: str) -> str:
    return (words(word[:-1], None) or [","])[0] if word.endswith(".") and word.lower() not in _EMPTY_SIGNS else word


def _standing_alone(listing: Listing) -> list[str]:
    """The words that have a place in the list to themselves, which makes them names."""
    if listing.simple:
        return listing.names
    items = listing.items()
    if listing.leads_on and len(items) > 1 and all(word.lower() in _CONNECTIVES | _FILLERS for word in items[-1]):
        last = items.pop()
        # After "and", or in two words, this leads to the next keyword. After a comma only a connective does.
        if len(last) == 1 and last[0].lower() not in _CONNECTIVES and listing.words[-2:-1] == [","]:
            items.append(last)
    return [item[0] for item in items if len(item) == 1]


def _counts(around: list[str], names: set[str]) -> bool:
    """Whether the middle one of three words is a name or a separator, and neither filler nor "nothing"."""
    before, word, after = around
    lower = word.lower()
    if isinstance(word, Quoted) or (word in names and lower not in NOTHING):
        return True
    if lower.removesuffix("s") in _NOUNS.split("|"):  # filler in "file x1", but not in "my file"
        return after == "," and before.isalpha() and len(before) > 1 and before.lower() not in _FILLERS
    return not any(lower in group for group in (NOTHING, _FILLERS, _CONNECTIVES, _EMPTY_SIGNS, _EMPTY_WORDS))
