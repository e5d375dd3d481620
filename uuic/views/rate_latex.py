"""A broadcast rate as LaTeX: the code, and the converse as aligned inequalities."""

from collections.abc import Iterator

from uuic.model.wording import in_order
from uuic.rate.chain import DECODING, Chain, Entropy, Line, Side
from uuic.rate.result import Rate, Term
from uuic.views import rate_words as words
from uuic.views.latex import text

_TERMS_IN_LINE = 6
_NARROW = 44
"""Letters up to which a line has room for its reason beside it."""


def _symbol(name: str) -> str:
    written = text(name)
    return written[1:-1] if written.endswith("}$") and written.count("$") == 2 else f"\\text{{{written}}}"


def _term(rate: Rate, term: Term) -> str:
    message, part, coefficient = term
    return f"{coefficient}\\," * (coefficient != 1) + _symbol(message) + f"^{{({part + 1})}}" * (rate.parts(message) > 1)


def _code(rate: Rate) -> Iterator[str]:
    plus = " \\oplus " if rate.field == 2 else " + "
    for number, row in enumerate(rate.transmissions, 1):
        place = {message: i for i, message in enumerate(in_order(message for message, _, _ in row))}
        terms = [_term(rate, term) for term in sorted(row, key=lambda term: (place[term[0]], term[1]))]
        lines = (plus.join(terms[i : i + _TERMS_IN_LINE]) for i in range(0, len(terms), _TERMS_IN_LINE))
        yield f"t_{{{number}}} &= " + f" \\\\\n&\\quad{plus}".join(lines)


def _side(terms: Side) -> str:
    return words.side(terms, _symbol).replace("H(Y, all but ", "H(Y, \\text{all but }")


def _rows(lines: list[Line]) -> Iterator[str]:
    """Where the two sides are too wide for one row, the right side goes below the left."""
    letters = [
        max(sum(4 + 2 * len(t.messages) + len("".join(t.messages)) // 2 if isinstance(t, Entropy) else 2 for t in side) for side in sides)
        for sides in zip(*((line.left, line.right) for line in lines))
    ]
    wide = sum(letters) > _NARROW
    for line in lines:
        times = f"{line.times} \\times{{}} \\quad " * bool(words.times(line))
        sign, why = "=" if line.rule == DECODING else "\\ge", f"\\text{{{words.reason(line, text)}}}"
        if wide:
            left = f"&{times}{_side(line.left)} \\\\*\n" * bool(line.left)
            yield f"{left}&\\quad {sign} {_side(line.right)} \\\\*\n&\\qquad\\qquad {why}"
        else:
            yield f"{times}{_side(line.left)} &{sign} {_side(line.right)} && {why}"


def _aligned(rows: list[str]) -> list[str]:
    return ["\\begin{align*}", " \\\\\n".join(rows), "\\end{align*}"] * bool(rows)


def _mathematics(sentence: str) -> str:
    return sentence.replace("H(Y)", "$H(Y)$")


def rate_latex(rate: Rate) -> str:
    lines = ["% Needs \\usepackage{amsmath}.", "{\\allowdisplaybreaks\\small", words.verdict(rate), ""]
    if rate.sizes:
        lines.append(f"Sizes other than 1: {', '.join(f'{text(m)} has {size}' for m, size in rate.sizes.items())}.")
    lines += [words.code_lead(rate), *_aligned(list(_code(rate))), "", words.converse_lead(rate)]
    for number, stage in enumerate(rate.converse):
        lines += ["", words.stage_lead(rate, number, text)]
        if stage.steps:
            lines += _aligned(list(_rows(list(Chain(rate, number).lines()))))
            lines.append(_mathematics(words.conclusion(stage, "$\\ge$")))
    return "\n".join([*lines, "\\par}", ""])
