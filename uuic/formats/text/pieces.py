"""Scan a text that is a row of like pieces, with nothing but punctuation between them."""

import re
from collections.abc import Iterator

from uuic.formats.names import outside_quotes, plain, split_comment
from uuic.formats.text import titles
from uuic.model.errors import InputError
from uuic.model.wording import shown

_LAYOUT = re.compile(r"\\(?:begin|end)\{\w+\*?\}|\\\\|\\[][()]|\\(?:nonumber|item)|[&$~]")
_GAP = re.compile(r"(?:[\s,;.]|\b(?:and|with|where|[Ll]et)\b)*+")


def formulas(text: str) -> str:
    """The text without comments, bullets and LaTeX's layout. Its lines keep their numbers."""

    def bare(part: str) -> str:
        part = _LAYOUT.sub(" ", plain(part.replace("\\\\", " ")))
        return re.sub(r"\\(?:mid|vert)\b|∣|│", "|", part)

    lines = (outside_quotes(split_comment(line)[0], bare).strip() for line in text.split("\n"))
    return "\n".join(titles.LABEL.sub("", re.sub(r"^(?:[-*•]|\d+\.)\s+(?=\S)", "", line)) for line in lines)


def pieces(text: str, pattern: re.Pattern[str], example: str) -> Iterator[tuple[int, re.Match[str]]]:
    """Each match in a text from `formulas`, with its line."""
    offset, line = 0, 1
    while True:
        skipped = _GAP.match(text, offset)
        start = skipped.end() if skipped else offset
        line += text.count("\n", offset, start)
        if start == len(text):
            return
        if not (match := pattern.match(text, start)):
            near = text[start : start + 30].partition("\n")[0]
            raise InputError(f"expected the form {example}, not {shown(near)}", line)
        yield line, match
        line, offset = line + match[0].count("\n"), match.end()
