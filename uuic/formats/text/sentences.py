"""Receivers in sentences, from the plain `D1 wants x1, x2 has x4` to a slide's bullets."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from uuic import limits
from uuic.formats.account import Account
from uuic.formats.names import HAS, QUOTED, WANTS, label, outside_quotes, plain, split_comment, without_quotations
from uuic.formats.rows import Row, build
from uuic.formats.source import Claim, Source, claim_if, numbered_lines
from uuic.formats.text import titles
from uuic.formats.text.listings import NUMBERED_NAMES, Listing, resolve
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import shown

EXAMPLE = "D1 wants x1, x2 has x4"

# A name may be one of these, so they are keywords only in a sentence that lacks the usual ones.
_ALSO_WANTS = r"requires?|wishes|desires?|need|demand|request|wanted|(?:is )?interested in|asks? for|would like|seeks"
_ALSO_HAS = r"caches?|cached|stores?|owns?|possess(?:es)?|know|known|hold|held|having|knowing|side[- ]?info(?:rmation)?"


def _keyword_pattern(*alternatives: str) -> re.Pattern[str]:
    return re.compile(
        rf"{QUOTED}|“[^“”\n]*”|(?<![^\s,;:(}}\])])({'|'.join(alternatives)})(?![^\s:={{\[(,;])[ \t]*[:=]?", re.I
    )


KEYWORD = _keyword_pattern(*sorted(WANTS | HAS))
_ANY_KEYWORD = _keyword_pattern(*sorted(WANTS | HAS), _ALSO_WANTS, _ALSO_HAS)
_WANTING = re.compile("|".join([*sorted(WANTS), _ALSO_WANTS]), re.I)
_NUMBERED_LINE = re.compile(rf"([A-Za-z]*[0-9]+) wants ({NUMBERED_NAMES}) has ({NUMBERED_NAMES})")
"""What programs write, which is most of any large input."""
_WORD = rf"(?:{QUOTED}|[^\W_][\w']*+)"
_WRITTEN_LINE = re.compile(rf"({_WORD}) wants ({_WORD}(?:, {_WORD})*+) has ({_WORD}(?:, {_WORD})*+)")
"""The form that uuic writes. Its receiver's name is never a pronoun or a title."""
_SENTENCE_END = re.compile(r"(?<!\.)\.\s+|;\s*|,\s+(?:and |while |whereas )?(?=\w+ (?:\d+ )?(?:wants|has)\b)")
_PRONOUN = re.compile(r"(?i)(?:(?:and|but)\s*)?(?:it|he|she|they)?")
_AFTER_NAME = re.compile(r"(?i)(?:[\s,]+(?:only|also|already|who|which|that|just|currently|still|is|with))+$")
_NEGATION = re.compile(r"(?i)\s(?:not|never)$|n['’]t$")
_NO_NAME = re.compile(r"(?i)(?:who|what|which|each|every|all|the table|a server|the server)\b|everyone|nobody")
_MARKUP = re.compile(r"\*\*|\\\\\s*$|\\(?:begin|end)\{(?:itemize|enumerate)\}|^---+$|^===+$")


@dataclass
class _Sentence:
    name: str | None
    wants: Listing | None
    has: Listing | None
    line: int
    text: str


def has_keyword(text: str, pattern: re.Pattern[str] = KEYWORD) -> bool:
    return any(match[1] for match in pattern.finditer(text))


def recognise(source: Source) -> Claim:
    if has_keyword(start := _MARKUP.sub("", source.start)):
        return Claim.LIKELY
    roles = {bool(_WANTING.fullmatch(match[1])) for match in _ANY_KEYWORD.finditer(start) if match[1]}
    return claim_if(len(roles) == 2, Claim.LIKELY)


def read(source: Source) -> Iterator[Problem]:
    reader = _Reader()
    for number, line in _joined_lines(source.text):
        reader.add_line(number, line)
    yield reader.problem()


def _joined_lines(text: str) -> Iterator[tuple[int, str]]:
    """A line without keywords continues a list that the line above left open."""
    waiting: tuple[int, str] | None = None
    for number, typed in numbered_lines(text):
        line, comment = split_comment(typed)
        line = line.strip()
        if comment and re.match(r"#\S", comment) and (line.endswith(",") or _ends_in_keyword(line)):
            raise InputError(
                f"{shown(comment.split()[0])} could be a name or a comment: put a name in quotes, or a space after #",
                number,
            )
        if waiting and _is_left_open(waiting[1]) and _continues(waiting[1], line):
            waiting = waiting[0], f"{waiting[1]} {line}"
            continue
        if waiting:
            yield waiting
        waiting = number, line
    if waiting:
        yield waiting


def _ends_in_keyword(line: str) -> bool:
    return any(match[1] and match.end() == len(line[-30:]) for match in KEYWORD.finditer(line[-30:]))


def _is_left_open(line: str) -> bool:
    return line.endswith((",", " and")) and len(line) < 100_000


def _continues(above: str, line: str) -> bool:
    """Also `x3 has x4` after `D1 wants x1,`: a receiver's name would leave that line without a second half."""
    roles = [{bool(_WANTING.fullmatch(m[1])) for m in KEYWORD.finditer(text) if m[1]} for text in (above, line)]
    first = KEYWORD.search(line)
    named_again = bool(first and first.start() and above.startswith(line[: first.start()]))
    return bool(roles[0]) and not roles[0] & roles[1] and not named_again


class _Reader:
    def __init__(self) -> None:
        self._sentences: list[_Sentence] = []
        self._plain = True
        self._warnings: list[str] = []
        self._passed: list[str] = []
        self._wanted = 0

    def add_line(self, number: int, line: str) -> None:
        if numbered := _NUMBERED_LINE.fullmatch(line):
            lists = Listing(numbered[2], number, only_names=True), Listing(numbered[3], number, only_names=True)
            self._add(_Sentence(numbered[1], *lists, number, line))
            return
        if (written := _WRITTEN_LINE.fullmatch(line)) and len(_keywords(line)) == 2:
            lists = Listing(written[2], number), Listing(written[3], number)
            lists[0].leads_on = True
            self._add(_Sentence(label(written[1], number), *lists, number, ""))
            self._plain &= outside_quotes(line) == line
            return
        tidy = titles.BULLET.sub("", outside_quotes(line, lambda part: _MARKUP.sub("", plain(part))).strip())
        self._plain = False
        for text in _sentences(titles.LABEL.sub("", tidy) if has_keyword(tidy) and ":" in tidy[:20] else tidy):
            self._add(_parsed(text, number))

    def _add(self, sentence: _Sentence) -> None:
        self._sentences.append(sentence)
        self._wanted += len(sentence.wants.names) if sentence.wants else 0
        limits.check(self._wanted, limits.MESSAGES, "messages", sentence.line)

    def problem(self) -> Problem:
        receivers = self._merged(self._without_titles())
        self._plain &= len(receivers) == len(self._sentences)
        rows, warnings = resolve([Row(s.name, s.wants, s.has, s.line) for s in receivers])
        self._plain &= all(
            one.simple or (not one.all_but and len(one.names) == len(one.items()))
            for s in receivers
            for one in (s.wants, s.has)
            if one
        )
        if not any(row.wants or row.has for row in rows):
            warnings.append("Nobody wants or holds anything yet.")
        read_as = "text, one receiver a line" + titles.passed_over(self._passed)
        return build(rows, read_as, [*self._warnings, *warnings][:5], Account(plain=self._plain))

    def _without_titles(self) -> list[_Sentence]:
        """Drop what stands above and below the receivers, and give the names on lines of their own to them."""
        sentences = self._sentences
        if all(s.wants and s.has for s in sentences) and not any(map(_is_about_all, sentences[:3])):
            return sentences
        lists = [one for s in sentences if not _is_about_all(s) for one in (s.wants, s.has) if one]
        known = {word.rstrip(".") for one in lists for word in (one.words or one.names)} - {"and", "the", "messages"}
        heads = [
            i
            for i, (s, after) in enumerate(pairwise(sentences))
            if _is_bare(s) and not _is_bare(after) and after.name is None and len(s.text.split()) <= 3
        ]
        # One line above several unnamed receivers is their title, and not the first one's name.
        if len(heads) == 1 and sum(s.name is None and bool(s.wants) for s in sentences) > 1:
            heads = []
        for i in heads:
            sentences[i + 1].name = label(re.sub(r"(?i)^name\s*[:=]|[:.]$", "", sentences[i].text), sentences[i].line)
        kept: list[_Sentence] = []
        named = set(heads)
        for i, sentence in enumerate(sentences):
            if i in named:
                continue
            around = (not kept and i + 1 < len(sentences)) or titles.is_question(sentence.text)
            if around and (_is_bare(sentence) or _is_about_all(sentence)) and titles.is_title(sentence.text, known):
                self._passed.append(sentence.text)
            elif _is_bare(sentence):
                raise InputError(
                    f'{shown(sentence.text)} has neither "wants" nor "has". Write a line as: {EXAMPLE}', sentence.line
                )
            else:
                kept.append(sentence)
        return kept

    def _merged(self, sentences: list[_Sentence]) -> list[_Sentence]:
        """Join the two halves of a receiver: those with one name, or a half without a name and the one before it."""
        if all(s.wants and s.has for s in sentences):
            return sentences
        receivers: list[_Sentence] = []
        by_name: dict[str, _Sentence] = {}
        tight = any(b.line - a.line <= 1 for a, b in pairwise(sentences))
        for sentence in sentences:
            earlier = by_name.get(sentence.name or "")
            if not earlier and receivers and sentence.text and _PRONOUN.fullmatch(sentence.name or ""):
                earlier = receivers[-1] if not tight or sentence.line - receivers[-1].line <= 1 else None
            if earlier and not (earlier.wants and sentence.wants) and not (earlier.has and sentence.has):
                earlier.wants, earlier.has = earlier.wants or sentence.wants, earlier.has or sentence.has
                continue
            receivers.append(sentence)
            if sentence.name is not None:
                by_name[sentence.name] = sentence
        for above, s in pairwise(receivers):
            if above.wants and not above.has and s.has and not s.wants:
                self._warnings.append(f"line {s.line} was read as a receiver of its own, which wants nothing.")
        for s in receivers:
            if not (s.wants and s.has) and s.name and len(s.name.split()) > 2 and '"' not in s.text:
                self._warnings.append(
                    f'line {s.line}: {shown(s.name)} was read as one receiver. Is "wants" or "has" misspelt?'
                )
        return receivers


def _is_bare(sentence: _Sentence) -> bool:
    return not sentence.wants and not sentence.has


def _is_about_all(sentence: _Sentence) -> bool:
    """Such as "Who wants what?" and "Each receiver has one message:"."""
    name = sentence.name or ""
    return (
        '"' not in sentence.text[:200]
        and bool(sentence.text)
        and bool(_NO_NAME.match(name) or (" " in name and sentence.text.endswith(":")))
    )


def _sentences(line: str) -> list[str]:
    """Cut a line where a new receiver starts: after a full stop or the like, with keywords on both sides."""
    masked, found, start = without_quotations(line), [], 0
    if sum(bool(match[1]) for match in _ANY_KEYWORD.finditer(line)) < 2:
        return [line] if line else []
    ends = list(_SENTENCE_END.finditer(masked))
    for end, following in zip(ends, [*(later.start() for later in ends[1:]), len(line)]):
        before, after = line[start : end.start()], line[end.end() : following]
        keyword = next((match for match in _ANY_KEYWORD.finditer(after) if match[1]), None)
        if not keyword or not has_keyword(before, _ANY_KEYWORD):
            continue
        roles = {bool(_WANTING.fullmatch(m[1])) for m in _ANY_KEYWORD.finditer(before) if m[1]}
        if end[0].startswith(".") or (keyword.start() and bool(_WANTING.fullmatch(keyword[1])) in roles):
            found.append(before)
            start = end.end()
    return [*found, line[start:]]


def _keywords(text: str) -> list[re.Match[str]]:
    usual = [match for match in KEYWORD.finditer(text) if match[1]]
    roles = {match[1].lower() in WANTS for match in usual}
    if len(roles) == 2:
        return usual
    for match in _ANY_KEYWORD.finditer(text):
        wanting = bool(match[1] and _WANTING.fullmatch(match[1]))
        introduces = text[match.end() :].strip(" .")[:1] not in ("", ",") and not (
            usual and text[usual[-1].end() : match.start()].strip() == "" and match.start() >= usual[-1].end()
        )
        if match[1] and wanting not in roles and introduces:
            usual.append(match)
            roles.add(wanting)
    return sorted(usual, key=lambda match: match.start())


def _parsed(text: str, number: int) -> _Sentence:
    keywords = _keywords(text)
    if not keywords:
        return _Sentence(None, None, None, number, text)
    clauses: dict[bool, Listing] = {}
    for keyword, end in zip(keywords, [*(later.start() for later in keywords[1:]), len(text)]):
        wanting = bool(_WANTING.fullmatch(keyword[1]))
        if wanting in clauses:
            raise InputError(f'"{keyword[1]}" stands twice: give each receiver its own line', number)
        listing = text[keyword.end() : end].rstrip(" (")
        # A bar, a slash or a dash may part the two halves, and "with" may lead to "side information".
        clauses[wanting] = Listing(re.sub(r"\s(?:[|/]|with)$", "", listing) if end < len(text) else listing, number)
        clauses[wanting].leads_on = end < len(text)
    typed = text[: keywords[0].start()].strip().rstrip(":,;(–—=| ").removesuffix(" -")
    if '"' not in typed:
        if _NEGATION.search(typed):
            raise InputError(f"{shown(typed)} is a denial: list only what is wanted and what is held", number)
        if len(keywords) == 1 and "," in _AFTER_NAME.sub("", typed):
            raise InputError(f'{shown(typed)} looks like a list and not a name. Is "wants" or "has" misspelt?', number)
        typed = re.sub(r"(?i)^(?:and|while|whereas|finally,?) (?=\S)", "", _AFTER_NAME.sub("", typed))
    return _Sentence(label(typed, number) or None, clauses.get(True), clauses.get(False), number, text)
