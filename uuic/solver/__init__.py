"""The exact solver: reduce, bound, search, lift.

Glossary:
    saving    n minus a code's length. The solver maximises it.
    bundle    Interchangeable messages: they have the same holders and the same wanters.
    network   A problem as a list of bundles, so that cost follows receivers and not messages.
    backward  Of a bundle, in an order of the receivers: a holder does not come before the wanter.
              The backward messages meet every cycle, so no code saves more than their number.
    ceiling   A proven limit on the saving.
    piece     A small code over a few bundles, such as a cycle, a clique or a butterfly.
    packing   Copies of pieces that together use no bundle more often than it has messages.
    part      A network that the reductions cannot split, with the best bounds found for it.
    kernel    A part's side-information graph, after bypassing.

Folders:
    state/       networks, parts and the way from a problem to them and back
    reductions/  splitting and bypassing
    lower/       orders and acyclic sets
    upper/       cycles, covers and algebraic codes
    programs/    linear and integer programs, which serve both bounds
    sat/         the exact search, its symmetries and its traces
    critical/    thinning the critical set
    proving/     writing a proof file
    questions/   what the paper's methods and the analyses ask of the solver
"""
