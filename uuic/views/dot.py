"""A scene as Graphviz DOT."""

from uuic.model.wording import visible
from uuic.views.scene import Node, Scene
from uuic.views.svg import arc_colour


def _quoted(text: str) -> str:
    return '"' + visible(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'


def dot(scene: Scene) -> str:
    def key(node: Node) -> str:
        # A supernode may have the same name as a message.
        return _quoted(f"supernode {node.name}" if node.kind == "hub" else node.name)

    lines = [f"digraph {_quoted(scene.title)} {{"]
    for node in scene.nodes:
        if node.kind != "text":
            lines.append(
                f"  {key(node)} [label={_quoted(node.name)}, shape={'box' if node.kind == 'hub' else 'ellipse'}];"
            )
    for i, band in enumerate(scene.bands):
        members = " ".join(f"{key(node)};" for node in band.members)
        lines.append(f"  subgraph cluster_{i} {{ {members} }}")
    for i, arc in enumerate(scene.arcs):
        tail, head = (key(end) if end else f'"nobody {i}"' for end in (arc.tail, arc.head))
        if not arc.tail or not arc.head:
            lines.append(f'  "nobody {i}" [shape=point];')
        style = {"spare": "dashed", "forgotten": "dotted"}.get(arc.state, "solid" if arc.group is None else "bold")
        paint = arc_colour(arc)
        count = f", count={arc.count}" * (arc.count > 1)
        lines.append(f'  {tail} -> {head} [label={_quoted(arc.label)}, color="{paint}", style={style}{count}];')
    return "\n".join([*lines, "}", ""])
