"""Typeset formulas with KaTeX at build time, so that pages need no script for them."""

import html
import json
import re

from builder.tools import node

_FORMULA = re.compile(r'<(span|div) class="arithmatex">\s*\\[(\[](.*?)\\[)\]]\s*</\1>', re.S)


def render(page: str) -> str:
    formulas = [(html.unescape(tex), element == "div") for element, tex in _FORMULA.findall(page)]
    if not formulas:
        return page
    typeset = iter(json.loads(node("maths.js", stdin=json.dumps(formulas))))
    return _FORMULA.sub(lambda _: str(next(typeset)), page)
