"""Names as people type them: lists, subscripts, quotes and comments."""

import json
import re
import unicodedata
from collections.abc import Callable

from uuic.model.errors import InputError
from uuic.model.wording import shown

WANTS = frozenset({"wants", "want", "demands", "needs", "requests"})
HAS = frozenset({"has", "have", "knows", "holds"})
NOTHING = frozenset({"nothing", "none", "-", "–", "—", "∅", "\\emptyset", "\\varnothing", "\\phi"})
_FILLER = NOTHING | {"and", "&"}

QUOTED = r'"(?:[^"\\\n]|\\.)*+"?'
"""Also matches an unclosed quotation, or a search would start afresh at each later mark."""
_QUOTES = re.compile(rf"({QUOTED}|“[^“”\n]*”)")
_COMMENT = re.compile(rf"{QUOTED}|(?<![^\s])(#|//)|^\s*(%)")
_SUBSCRIPT = re.compile(r"(?<=[^\W\d_])_(?:\{\s*(\d+)\s*\}|(\d+)(?!\w))")
_MATHS = re.compile(r"(?<!\w)\$([^$]*)\$(?!\w)")
_SPELLINGS = str.maketrans("₀₁₂₃₄₅₆₇₈₉、。−‐‑⋯", "0123456789,.---…", "\u00ad\u200b\u200e\u200f\u2060")
# What a PDF gives for letters in formulas, ligatures, and full-width forms.
_GLYPHS = re.compile("[\U0001d400-\U0001d7ff\ufb00-\ufb06\uff01-\uff5e\u210a-\u2112\u211b\u211c\u212c\u212f-\u2134]+")
_FONT = re.compile(
    r"\\(?:(?:math|text)[a-z]{0,4}|bm|boldsymbol|emph|mbox)\s*\{([^{}]*)\}|\{\\(?:cal|bf|rm|it) ([^{}]*)\}"
)
_SPACING = re.compile(r"\\(?:[,;:! ]|(?:q?quad|left|right|[bB]igg?[lr]?|mathcal)(?![A-Za-z]))")
_DOTS = re.compile(r"\\[lc]?dots[bc]?(?![A-Za-z])")
_BARE = re.compile(r"[^\W_][\w']*")
_SYNTAX = re.compile(r"[=|<>\\;{}←→↔⊕]|--|: |^[][():,*$]|[(:,\[$]$")


class Quoted(str):
    """A name that stood in quotes, so it is never a keyword."""


def plain(text: str) -> str:
    """One spelling for x1, x_1, $\\mathbf{x}_{1}$, x₁ and 𝑥1."""
    if not text.isascii():
        text = _GLYPHS.sub(lambda glyphs: unicodedata.normalize("NFKC", glyphs[0]), text)
        text = unicodedata.normalize("NFC", text).translate(_SPELLINGS)
    if "\\" in text:
        text = _FONT.sub(lambda match: match[1] or match[2] or "", text)
        text = _DOTS.sub("…", _SPACING.sub(" ", text)).replace("\\{", "{").replace("\\}", "}")
        text = text.replace("\\lbrace", "{").replace("\\rbrace", "}")
    if "_" in text:
        text = _SUBSCRIPT.sub(lambda match: match[1] or match[2], text)
    return _MATHS.sub(r"\1", text) if "$" in text else text


def quotation_parts(text: str) -> list[str]:
    """The text cut so that every second part is a quotation, with its marks."""
    return _QUOTES.split(text) if '"' in text or "“" in text else [text]


def outside_quotes(text: str, change: Callable[[str], str] = plain) -> str:
    return "".join(part if i % 2 else change(part) for i, part in enumerate(quotation_parts(text)))


def without_quotations(text: str) -> str:
    """With underscores in place of each quotation, so that a search keeps its positions."""
    return "".join("_" * len(part) if i % 2 else part for i, part in enumerate(quotation_parts(text)))


def has_syntax(name: str) -> bool:
    """Whether an unquoted name looks like a piece of some notation."""
    return bool(_SYNTAX.search(name)) or name.count("(") != name.count(")") or name.count("[") != name.count("]")


def split_comment(line: str) -> tuple[str, str]:
    """A comment starts at a word's beginning, so the `#` in C# or in quotes starts none."""
    if "#" in line or "//" in line or "%" in line:
        for match in _COMMENT.finditer(line):
            if match.lastindex:
                return line[: match.start()], line[match.start() :].strip()
    return line, ""


def words(text: str, line: int | None, commas: bool = False) -> list[str]:
    """The words between commas, semicolons and spaces, without the brackets around them.

    With `commas`, each comma or semicolon is kept as a word.
    """
    found: list[str] = []
    gap = " , " if commas else " "
    for position, part in enumerate(quotation_parts(text)):
        if position % 2:
            found.append(_unquoted(part, line))
            continue
        if "“" in part:
            raise InputError("a quotation mark is not closed", line)
        part = plain(part)
        tokens = part.replace(",", gap).replace(";", gap).split()
        if re.search(r"[][{}()'‘`]", part):
            tokens = [_without_single_quotes(word) for word in map(_unbracketed, tokens) if word]
        found.extend(tokens)
    return found


def messages(found: list[str]) -> list[str]:
    """The words that name messages: not "and", nor a way to write "nothing"."""
    return [word for word in found if word.lower() not in _FILLER or isinstance(word, Quoted)]


def label(cell: str, line: int | None) -> str:
    """One name that has a cell to itself, and so may have spaces."""
    cell = cell.strip()
    if cell.isascii() and cell.isalnum():
        return cell
    return _unquoted(cell, line) if _QUOTES.fullmatch(cell) else _without_single_quotes(" ".join(plain(cell).split()))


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


def _without_single_quotes(word: str) -> str:
    return Quoted(word[1:-1]) if len(word) > 2 and word[0] + word[-1] in ("''", "‘’", "``") else word


def _unbracketed(word: str) -> str:
    word = word.lstrip("{[(")
    surplus = sum(map(word.count, "}])")) - sum(map(word.count, "{[("))
    return word[: max(len(word.rstrip("}])")), len(word) - surplus)]
