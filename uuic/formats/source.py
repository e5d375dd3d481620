"""The text that is to be read, and how sure a format is that the text is its own."""

import re
from collections.abc import Iterator
from enum import IntEnum
from functools import cached_property
from itertools import islice

from uuic.formats.names import outside_quotes, split_comment

_SAMPLE_CHARACTERS = 20_000
_SAMPLE_LINES = 60


class Claim(IntEnum):
    """A recogniser's verdict on the first lines. Its reader then has to understand all of them."""

    NO = 0
    POSSIBLE = 1
    """Other formats may fit too. All are tried, and they must agree."""
    LIKELY = 2
    """Only a file's suffix counts for more."""
    SIGNED = 3
    """The text names its own format."""


class Source:
    def __init__(
        self, text: str, meaning: str | None = None, named: str | None = None, suffixed: bool = False, data: bytes = b""
    ) -> None:
        self.text = text
        self.meaning = meaning
        """What the user says that a graph means."""
        self.named = named
        """The format that the user or the file's suffix asks for. Its reader then doubts less."""
        self.suffixed = suffixed
        """It is only the suffix that asks."""
        self.data = data
        """The bytes of a file that is not text."""

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each numbered line that has more than a comment, without its comment."""
        for number, line in numbered_lines(self.text):
            yield number, split_comment(line)[0].strip()

    @cached_property
    def sample(self) -> list[str]:
        """The first lines, without comments."""
        start = numbered_lines(self.text[:_SAMPLE_CHARACTERS])
        lines = [split_comment(line)[0] for _, line in islice(start, _SAMPLE_LINES)]
        if 1 < len(lines) < _SAMPLE_LINES and len(self.text) > _SAMPLE_CHARACTERS:
            lines.pop()  # it may be cut short
        return lines or [line[:_SAMPLE_CHARACTERS] for _, line in islice(self.lines(), _SAMPLE_LINES)]

    @cached_property
    def start(self) -> str:
        """The sample as one text, with one spelling for each name."""
        return "\n".join(outside_quotes(line).strip() for line in self.sample)

    @cached_property
    def comments(self) -> list[str]:
        """The comment lines at the top, where many graph files state their direction."""
        top = (
            split_comment(line) for line in self.text[:_SAMPLE_CHARACTERS].split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]
        )
        return [comment for body, comment in top if comment and not body.strip()]


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that have more than a comment, one at a time."""
    number, offset = 1, 0
    for match in re.finditer(r"[^\n]+", text):
        number += text.count("\n", offset, match.start())
        offset = match.start()
        if split_comment(match[0])[0].strip():
            yield number, match[0]


def claim_if(condition: object, claim: Claim) -> Claim:
    return claim if condition else Claim.NO
