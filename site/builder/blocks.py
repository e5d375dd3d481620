"""Live blocks in Markdown. Their first output comes from the same entry point that the worker calls."""

import hashlib
import json
import re
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from mkdocs.exceptions import PluginError

import uuic
from builder import gallery
from builder.tools import SITE
from uuic.catalogue.examples import EXAMPLES
from uuic.catalogue.generators import KINDS
from uuic.classroom.exercises import DIFFICULTIES
from uuic.formats.detection import FORMATS
from uuic.web.entry import handle

_FENCE = re.compile(r"^(`{3,})([^\n]*)\n(.*?)^\1$", re.M | re.S)
_OPTIONS = {"home", "example", "view", "panel", "steps"}
_templates = Environment(
    loader=FileSystemLoader(SITE / "builder/templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def _ask(**request: object) -> Any:
    reply = json.loads(handle(json.dumps(request), lambda _: None))
    if "error" in reply:
        raise ValueError(reply["error"]["message"])
    return reply["result"]


def _workbench(words: list[str], text: str, home: str) -> str:
    options = {key: value for key, _, value in (word.partition("=") for word in words)}
    if unknown := options.keys() - _OPTIONS:
        raise ValueError(f"unknown option {min(unknown)}")
    text = uuic.dumps(uuic.example(options["example"])) if "example" in options else text
    view = options.get("view", "" if "home" in options else "demand")
    answer = _ask(op="solve", text=text, view=view, patient=True)
    about = {"text": text, "record": answer["record"]}
    return _templates.get_template("workbench.html").render(
        home="home" in options,
        home_url=home,
        text=text,
        view=view,
        answer=answer,
        built={
            name: _ask(op="panel", name=name, **about) for name in filter(None, options.get("panel", "").split(","))
        },
        trace_name=options.get("steps"),
        trace=_ask(op="steps", name=options["steps"], **about) if "steps" in options else None,
        examples={title: uuic.dumps(uuic.example(name)) for name, (title, _) in EXAMPLES.items()},
        kinds=KINDS,
        formats=[name for name in FORMATS if name != "xlsx"],
    )


def _cell(code: str) -> str:
    result = _ask(op="cell", code=code)
    if result["failed"]:
        raise ValueError(re.sub(r"<[^>]*>", "", result["html"]))
    return _templates.get_template("cell.html").render(
        code=code, output=result["html"], id=hashlib.sha256(code.encode()).hexdigest()[:8]
    )


def _render(words: list[str], body: str, home: str) -> str | None:
    match words:
        case ["python", "live"]:
            return _cell(body.rstrip("\n"))
        case ["uuic", *options]:
            return _workbench(options, body, home)
        case ["uuic-gallery"]:
            return gallery.render(home)
        case ["uuic-exercise"]:
            return _templates.get_template("exercise.html").render(
                _ask(op="exercise", seed=1, difficulty="easy"), difficulties=DIFFICULTIES
            )
    return None


def extract(markdown: str, source: str, home: str) -> tuple[str, list[str]]:
    """The page with a placeholder for each live block, and the blocks' HTML. A broken block fails the build."""
    rendered: list[str] = []

    def replace(fence: re.Match[str]) -> str:
        try:
            html = _render(fence[2].split(), fence[3], home)
        except ValueError as error:
            raise PluginError(f"{source}: the live block ```{fence[2]} failed: {error}") from None
        if html is None:
            return fence[0]
        rendered.append(html)
        return f"<!-- live block {len(rendered) - 1} -->"

    return _FENCE.sub(replace, markdown), rendered


def insert(page: str, rendered: list[str]) -> str:
    return re.sub(r"<!-- live block (\d+) -->", lambda place: rendered[int(place[1])], page)
