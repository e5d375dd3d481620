"""Names as people type them: lists, subscripts, quotes and comments."""

import json
import re
import unicodedata

from uuic.model.errors import InputError
from uuic.model.wording import shown

WANTS = frozenset({"wants", "want", "demands", "needs", "requests"})
HAS = frozenset({"has", "have", "knows", "holds"})
_NOTHING = frozenset({"nothing", "none", "-", "–", "—", "∅", "\\emptyset", "\\varnothing", "\\phi"})
_FILLER = _NOTHING | {"and", "&"}

QUOTED = r'"(?:[^"\\\n]|\\.)*+"?'
"""Also matches an unclosed quotation, or a search would start afresh at each later mark."""
_QUOTES = re.compile(rf"({QUOTED}|“[^“”\n]*”)")
_COMMENT = re.compile(rf"{QUOTED}|(?<![^\s])(#|//)|^\s*(%)")
_SUBSCRIPT = re.compile(r"(?<=[^\W\d_])_(?:\{\s*(\d+)\s*\}|(\d+)(?!\w))")
_MATHS = re.compile(r"(?<!\w)\$([^$]*)\$(?!\w)")
_SUBSCRIPT_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉，；、", "0123456789,;,", "\u200b\u200e\u200f\u2060")
_BARE = re.compile(r"[^\W_][\w']*")


class Quoted(str):
    """A name that stood in quotes, so it is never a keyword."""


def plain(text: str) -> str:
    """One spelling for x1, x_1, $x_{1}$ and x₁."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_SUBSCRIPT_DIGITS)
    if "_" in text:
        text = _SUBSCRIPT.sub(lambda match: match[1] or match[2], text)
    if "$" in text:
        text = _MATHS.sub(r"\1", text)
    return text.replace("\\{", "{").replace("\\}", "}")


def split_comment(line: str) -> tuple[str, str]:
    """A comment starts at a word's beginning, so the `#` in C# or in quotes starts none."""
    if "#" in line or "//" in line or "%" in line:
        for match in _COMMENT.finditer(line):
            if match.lastindex:
                return line[: match.start()], line[match.start() :].strip()
    return line, ""


def words(text: str, line: int | None) -> list[str]:
    """The words between commas, semicolons and spaces, without the brackets around them."""
    found: list[str] = []
    for position, part in enumerate(_QUOTES.split(text) if '"' in text or "“" in text else [text]):
        if position % 2:
            found.append(_unquoted(part, line))
            continue
        if "“" in part:
            raise InputError("a quotation mark is not closed", line)
        if ".." in part or "…" in part or "dots" in part.partition("\\")[2][:6]:
            raise InputError("a range such as x1..x5 is not read: list every name, or put the name in quotes", line)
        part = plain(part)
        tokens = part.replace(",", " ").replace(";", " ").split()
        found.extend(filter(None, map(_unbracketed, tokens)) if re.search(r"[][{}()]", part) else tokens)
    return found


def messages(found: list[str]) -> list[str]:
    """The words that name messages: not "and", nor a way to write "nothing"."""
    return [word for word in found if word.lower() not in _FILLER or isinstance(word, Quoted)]


def label(cell: str, line: int | None) -> str:
    """One name that has a cell to itself, and so may have spaces."""
    cell = cell.strip()
    return _unquoted(cell, line) if _QUOTES.fullmatch(cell) else " ".join(plain(cell).split())


def written(name: str) -> str:
    """The name, in quotes unless it reads back as itself without them."""
    reserved = name.lower() in _FILLER or name.lower() in WANTS or name.lower() in HAS
    if _BARE.fullmatch(name) and not reserved and plain(name) == name:
        return name
    return json.dumps(name, ensure_ascii=not name.isprintable())


def _unquoted(text: str, line: int | None) -> Quoted:
    try:
        name = text[1:-1] if text[0] == "“" else json.loads(text, strict=False)
    except ValueError as error:
        fault = "a quotation mark is not closed" if "Unterminated" in str(error) else "write a backslash as \\\\"
        raise InputError(f"in {shown(text)}, {fault}", line) from None
    if not name:
        raise InputError("a name is empty", line)
    return Quoted(name)


def _unbracketed(word: str) -> str:
    word = word.lstrip("{[(")
    surplus = sum(map(word.count, "}])")) - sum(map(word.count, "{[("))
    return word[: max(len(word.rstrip("}])")), len(word) - surplus)]
