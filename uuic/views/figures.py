"""The pictures of a problem, in each format."""

from collections.abc import Mapping, Sequence

from uuic.model.errors import InputError
from uuic.model.problem import Problem, require_problem
from uuic.model.solution import Solution
from uuic.model.wording import listed, shown
from uuic.views.demand import demand_scene
from uuic.views.dot import dot
from uuic.views.latex import tikz
from uuic.views.marks import Marks
from uuic.views.message_graphs import matrix_scene, side_information_scene, supergraph_scene
from uuic.views.scene import Scene
from uuic.views.svg import svg

VIEWS = ("demand", "supergraph", "side-information", "general-matrix", "matrix")


class Figure:
    """A picture, made by `uuic.draw`. Jupyter displays it."""

    def __init__(self, scene: Scene) -> None:
        if not scene.nodes:
            raise InputError(f"there is nothing to draw. {scene.caption}")
        self._scene = scene

    def svg(self) -> str:
        """A standalone SVG image."""
        return str(svg(self._scene))

    def tikz(self) -> str:
        """A `tikzpicture`."""
        return tikz(self._scene)

    def dot(self) -> str:
        """Graphviz source. Matrices have none."""
        if all(node.kind == "text" for node in self._scene.nodes):
            raise InputError("a matrix has no DOT form; choose SVG or TikZ, or one of the graphs")
        return dot(self._scene)

    def _repr_svg_(self) -> str:
        return self.svg()


def scene_of(marks: Marks, view: str, positions: Mapping[str, Sequence[float]] | None = None) -> Scene:
    match view:
        case "demand":
            return demand_scene(marks, positions)
        case "supergraph":
            return supergraph_scene(marks)
        case "side-information":
            return side_information_scene(marks)
        case "general-matrix" | "matrix":
            return matrix_scene(marks, critical=view == "matrix")
    raise InputError(f"there is no view {shown(view)}; choose from {listed(VIEWS)}")


def draw(subject: Problem | Solution, view: str = "demand") -> Figure:
    """A picture of a problem, or of a solution with its code marked. Large demand graphs are summarised.

    Args:
        subject: What to draw.
        view: `"demand"`, `"supergraph"`, `"side-information"`, `"general-matrix"`, or `"matrix"` for a
            solution's fitting matrix.

    Examples:
        >>> import uuic
        >>> uuic.draw(uuic.example("triangle")).svg()[:4]
        '<svg'
    """
    if isinstance(subject, Solution):
        return Figure(scene_of(Marks(subject.problem, subject), view))
    require_problem(subject)
    if view == "matrix":
        raise InputError('the view "matrix" needs a solution; a problem has a "general-matrix"')
    return Figure(scene_of(Marks(subject), view))
