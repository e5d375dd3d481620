"""The lines around a problem: titles above it, bullets before its lines, and a question below."""

import re
from collections.abc import Collection

from uuic.formats.names import HAS, WANTS
from uuic.model.wording import shown

BULLET = re.compile(
    r"^(?:[-*•·◦▪‣●○■►▶➢–—+>\uf0b7\uf0a7]\s+|[•◦▪‣●]|\\item\s*|(?:\d{1,3}[.)]|\(?(?:[a-z]|[ivx]+|\d+)\))\s+)"
)
LABEL = re.compile(r"^(?:example|problem|exercise|instance)\s*[\d.]*\s*[:.]\s*", re.I)
_QUESTION = re.compile(r"(?i)(?:q\w*\s*\d*[:.]\s*)?(?:.*\?$|(?:find|compute|determine|show|give|design|prove)\b)")
_SCRAMBLED = {"".join(sorted(word)) for word in WANTS | HAS}


def is_title(line: str, messages: Collection[str] = ()) -> bool:
    """Whether a line is words, and neither names a message nor has a misspelt keyword."""
    found = re.findall(r"[\w']+", line)
    return (
        any(word.isalpha() and len(word) > 2 for word in found)
        and not re.search(r"[=|{}<>→↔]|\w\s*--\s*\w", line)
        and not any(word in messages for word in found if not word.isdecimal() and word not in ("a", "A", "I"))
        and not any(word.lower() not in WANTS | HAS and "".join(sorted(word.lower())) in _SCRAMBLED for word in found)
    )


def is_question(line: str) -> bool:
    return bool(_QUESTION.match(line))


def passed_over(lines: list[str]) -> str:
    """The end of a `read_as` sentence."""
    return f" (passing over {', '.join(shown(line, 40) for line in lines[:3])}{', …' * (len(lines) > 3)})" * bool(lines)
