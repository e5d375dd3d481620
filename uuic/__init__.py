"""Exact minrank, optimal index codes and critical side-information, with proofs.

Only the names in `__all__` here and in `uuic.paper` are public. Each is imported on first use, which
keeps the command line quick to start.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from uuic._version import __version__

if TYPE_CHECKING:
    from uuic import paper
    from uuic.analysis.broadcast import decode, encode
    from uuic.analysis.comparison import Result, compare
    from uuic.analysis.storage import StoragePlan, StoragePoint, best_storage, storage_curve
    from uuic.analysis.verdicts import Criticality, criticality
    from uuic.errors import InputError, NotExactError, NotUnipriorError, UuicError, VerificationError
    from uuic.examples import example
    from uuic.formats.interop import from_networkx, from_numpy, to_networkx, to_numpy
    from uuic.formats.reading import load, load_all, loads
    from uuic.formats.writing import dumps
    from uuic.generators import generate
    from uuic.matrix import FittingMatrix
    from uuic.problem import Problem, Receiver
    from uuic.progress import Interrupted, Progress
    from uuic.solution import Solution
    from uuic.solver.solve import solve
    from uuic.verification import Verification, verify
    from uuic.views.figures import Figure, draw

_HOMES = {
    "analysis.broadcast": "decode encode",
    "analysis.comparison": "Result compare",
    "analysis.storage": "StoragePlan StoragePoint best_storage storage_curve",
    "analysis.verdicts": "Criticality criticality",
    "errors": "InputError NotExactError NotUnipriorError UuicError VerificationError",
    "examples": "example",
    "formats.interop": "from_networkx from_numpy to_networkx to_numpy",
    "formats.reading": "load load_all loads",
    "formats.writing": "dumps",
    "generators": "generate",
    "matrix": "FittingMatrix",
    "problem": "Problem Receiver",
    "progress": "Interrupted Progress",
    "solution": "Solution",
    "solver.solve": "solve",
    "verification": "Verification verify",
    "views.figures": "Figure draw",
}

__all__ = [
    "Criticality",
    "Figure",
    "FittingMatrix",
    "InputError",
    "Interrupted",
    "NotExactError",
    "NotUnipriorError",
    "Problem",
    "Progress",
    "Receiver",
    "Result",
    "Solution",
    "StoragePlan",
    "StoragePoint",
    "UuicError",
    "Verification",
    "VerificationError",
    "__version__",
    "best_storage",
    "compare",
    "criticality",
    "decode",
    "draw",
    "dumps",
    "encode",
    "example",
    "from_networkx",
    "from_numpy",
    "generate",
    "load",
    "load_all",
    "loads",
    "paper",
    "solve",
    "storage_curve",
    "to_networkx",
    "to_numpy",
    "verify",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name == "paper":
            return import_module("uuic.paper")
        for home, names in _HOMES.items():
            if name in names.split():
                return globals().setdefault(name, getattr(import_module(f"uuic.{home}"), name))
        raise AttributeError(f"module 'uuic' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
