"""A scene as SVG. Its attributes make it stand alone; on the site, the style sheet overrides them."""

import json

from uuic.views.marks import COLOURS, colour_class, letter
from uuic.views.markup import Attribute, Html, tag
from uuic.views.scene import LABEL_HEIGHT, Arc, Band, Node, Scene, short

INK, GREY = "#1f2733", "#667085"


def _point(point: complex) -> str:
    return f"{round(point.real * 10) / 10:g},{round(point.imag * 10) / 10:g}"


def colour(group: int | None, otherwise: str = INK) -> str:
    return otherwise if group is None else COLOURS[group % len(COLOURS)]


def arc_colour(arc: Arc) -> str:
    return colour(arc.group, INK if arc.state == "plain" else GREY)


def _pill(half: complex, **attributes: Attribute) -> Html:
    x, y = round(half.real), round(half.imag)
    return tag("rect", x=-x, y=-y, width=2 * x, height=2 * y, rx=y, **attributes)


def _arc(arc: Arc) -> Html:
    start, first, second, end = arc.curve
    paint, strong = arc_colour(arc), arc.group is not None
    back = arc.point(0.94) - end
    back *= (12 if strong else 10) / (abs(back) or 1)
    dashes = {"spare": "5 4", "forgotten": "1 5"}.get(arc.state)
    path = f"M{_point(start)}C{_point(first)} {_point(second)} {_point(end + back * 0.7)}"
    return tag(
        "g",
        tag("title", arc.about),
        tag(
            "path",
            d=path,
            fill="none",
            stroke=paint,
            stroke_width=3 if strong else 1.4,
            stroke_dasharray=dashes,
        ),
        tag(
            "polygon",
            points=" ".join(_point(end + back * corner) for corner in (0, 1 + 0.4j, 1 - 0.4j)),
            fill=paint,
        ),
        class_=f"uuic-arc uuic-{arc.state}{colour_class(arc.group)}",
        data_m=arc.link,
    )


def _label(arc: Arc, action: str | None) -> Html:
    paint = arc_colour(arc)
    badge = arc.group is not None and tag("tspan", letter(arc.group), font_size=10, dx=2, dy=-3)
    struck = "line-through" if arc.state == "forgotten" else None
    title, button = arc.about, {}
    if action and arc.message and (arc.tail or action == "delete"):
        title = f"{'Restore' if struck else action.capitalize()} {arc.about}"
        button = _button(action, arc.message, arc.tail.name if arc.tail else "")
    return tag(
        "g",
        tag("title", title),
        _pill(complex(arc.label_width, LABEL_HEIGHT) / 2, fill="#fff", stroke=paint),
        tag("text", short(arc.label), badge, y=5, fill=paint, font_weight=badge and 700, text_decoration=struck),
        transform=f"translate({_point(arc.label_at)})",
        class_=f"uuic-label uuic-{arc.state}{colour_class(arc.group)}",
        data_m=arc.link,
        **button,
    )


def _button(action: str, name: str, holder: str = "") -> dict[str, Attribute]:
    """Names go as JSON, because an attribute cannot carry every character as it is."""
    data = {
        f"data_{action}": json.dumps(name),
        "data_holder": json.dumps(holder),
        "data_key": f"{action} {holder} {name}",
    }
    return {"role": "button", "tabindex": 0, **data}


def _node(node: Node, action: str | None) -> Html:
    paint, framed = colour(node.group), node.kind in ("receiver", "message")
    badge = node.kind == "message" and node.group is not None and tag("tspan", letter(node.group), font_size=9, dy=-5)
    movable = action == "delete" and node.kind == "receiver"
    return tag(
        "g",
        framed and tag("title", f"{node.kind.capitalize()} {node.name}"),
        framed and _pill(node.half, fill="#f1f4f9", stroke=paint, stroke_width=1.6),
        tag("text", short(node.name), badge, y=5, fill=paint, font_weight=node.kind != "text" and 600),
        transform=f"translate({_point(node.at)})",
        class_=f"uuic-node{colour_class(node.group)}",
        data_m=node.link,
        **_button("receiver", node.name) if movable else {},
    )


def _band(band: Band) -> Html:
    outline = "M" + "L".join(map(_point, [band.path[0], *band.path]))
    ends = {"stroke_linecap": "round", "stroke_linejoin": "round"}
    return tag("path", d=outline, fill="none", stroke="#d9e2f0", stroke_width=52, class_="uuic-band", **ends)


def svg(scene: Scene, action: str | None = None) -> Html:
    """`action` is what pressing a message does on the site: `"forget"` or `"delete"`."""
    corner, size = scene.box()
    left, top, width, height = (round(value) for value in (corner.real, corner.imag, size.real, size.imag))
    return tag(
        "svg",
        tag("rect", x=left, y=top, width=width, height=height, fill="#fff", class_="uuic-paper"),
        map(_band, scene.bands),
        map(_arc, scene.arcs),
        (_node(node, action) for node in scene.nodes),
        (_label(arc, action) for arc in scene.arcs if arc.label),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"{left} {top} {width} {height}",
        width=width,
        height=height,
        font_family="system-ui, sans-serif",
        font_size=15,
        text_anchor="middle",
        class_="uuic-picture",
        role="group" if action else "img",
        aria_label=f"{scene.title}. {scene.caption}",
    )


def figure(scene: Scene, action: str | None = None) -> Html:
    return tag(
        "figure",
        bool(scene.nodes) and svg(scene, action),
        tag("figcaption", scene.caption),
        class_="uuic-figure",
    )
