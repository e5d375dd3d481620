"""From bytes to text with plain line ends."""

import codecs
import re

from uuic.model.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_ADVICE = "Save it as UTF-8, or name its encoding, as in --encoding cp1251"


def decode(data: bytes | str, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text, and a warning if its encoding had to be assumed."""
    warnings: list[str] = []
    text = data if isinstance(data, str) else _text(data, encoding or _marked(data), warnings)
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text)
    if not text.isascii():
        text = text.replace("\ufeff", "")
    if "\0" in text:
        raise InputError("this is not a text file: it has a zero byte", line_at(text, text.index("\0")))
    if "```" in text:  # copied from Markdown. The lines stay, empty, so that line numbers hold.
        text = re.sub(r"(?m)^```\w* *$", "", text)
    return text.removesuffix("\x1a"), warnings


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def _marked(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if declared := re.match(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", data):
        return declared[1].decode()
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if abs(even - odd) * 8 > len(data[:400]):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _text(data: bytes, encoding: str | None, warnings: list[str]) -> str:
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    except (LookupError, ValueError):
        raise InputError(f"{encoding!r} is not a known encoding") from None
    if encoding:
        raise InputError(f"the file is not valid {encoding}. {_ADVICE}", line)
    if not data.decode(errors="ignore").isascii() and not re.search(rb"[\x80-\xff]{5}", data):
        raise InputError(f"the file mixes UTF-8 with another encoding. {_ADVICE}", line)
    # Western text has accents here and there. Runs of high bytes are another script, whose page is unknown.
    if re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", data):
        raise InputError(f"the file is not UTF-8, and its code page cannot be told. {_ADVICE}", line)
    warnings.append(f"line {line} is not UTF-8, so the file was read as Windows-1252. Do names look wrong? {_ADVICE}.")
    return data.decode("cp1252")
