"""The objects and methods of N. Ambadi, "Unicast-Uniprior Index Coding Problems: Minrank and Criticality"."""

from uuic.paper.critical import critical_fitting_matrix, critical_graph, is_critical_fitting_matrix
from uuic.paper.dependence import (
    Walk,
    is_minimally_dependent,
    lemma1_walk,
    minimally_dependent_sets,
    on_unicycle,
    unicycles,
)
from uuic.paper.matrix_search import brute_force
from uuic.paper.runs import Run
from uuic.paper.structures import (
    GeneralMatrix,
    Supergraph,
    count_fitting_matrices,
    general_matrix,
    side_information_graph,
    split,
    supergraph,
)
from uuic.paper.table_search import TableRun, beta, table_method, tables, w_max
from uuic.paper.table_sums import Column, Table, table

__all__ = [
    "Column",
    "GeneralMatrix",
    "Run",
    "Supergraph",
    "Table",
    "TableRun",
    "Walk",
    "beta",
    "brute_force",
    "count_fitting_matrices",
    "critical_fitting_matrix",
    "critical_graph",
    "general_matrix",
    "is_critical_fitting_matrix",
    "is_minimally_dependent",
    "lemma1_walk",
    "minimally_dependent_sets",
    "on_unicycle",
    "side_information_graph",
    "split",
    "supergraph",
    "table",
    "table_method",
    "tables",
    "unicycles",
    "w_max",
]
