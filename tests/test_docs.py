import re
from pathlib import Path

import pytest
from mkdocs.exceptions import PluginError

import uuic
from builder.blocks import extract

ROOT = Path(__file__).parent.parent


def fences(path, languages):
    return re.findall(rf"^```(?:{languages})\n(.*?)^```", (ROOT / path).read_text(encoding="utf-8"), re.M | re.S)


@pytest.mark.parametrize("page", ["README.md", "docs/reference/python.md"])
def test_static_python_examples_run(page):
    (code,) = fences(page, "python")
    namespace = {}
    exec(code, namespace)
    assert isinstance(namespace["problem"], uuic.Problem)


def test_format_examples_are_readable():
    problems = [uuic.loads(text) for text in fences("docs/reference/formats.md", "text|json|latex")]
    assert [uuic.solve(problem).minrank for problem in problems] == [3, 2, 2, 2]


@pytest.mark.parametrize(
    "block", ["```python live\n1 / 0\n```", "```uuic\nnot a problem at all\n```", "```uuic veiw=matrix\nA wants a\n```"]
)
def test_a_broken_live_block_fails_the_build(block):
    with pytest.raises(PluginError, match=r"page\.md"):
        extract(block, "page.md", "./")
