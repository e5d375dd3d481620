"""Writers of a digraph on 1..n in each notation. `held[i]` is what the wanter of message i holds."""

import json

import networkx


def arcs(held):
    return [(i, j) for i in held for j in held[i]]


def xs(numbers, separator=", ", form="x{}", empty=""):
    return separator.join(map(form.format, numbers)) or empty


def lines(template, empty="nothing", **style):
    return lambda held: "\n".join(template.format(i=i, has=xs(held[i], empty=empty, **style)) for i in held)


def edges(template, top="", bottom=""):
    def write(held):
        head = top.format(n=len(held), m=len(arcs(held)))
        return head + "".join(template.format(a, b) + "\n" for a, b in arcs(held)) + bottom

    return write


def rows(held):
    return [[int(j in held[i]) for j in held] for i in held]


def network(held):
    return networkx.DiGraph(held)


def generated(writer):
    return lambda held: "\n".join(writer(network(held)))


def dashed(numbers):
    whole = len(numbers) > 1 and numbers == list(range(numbers[0], numbers[-1] + 1))
    return f"x{numbers[0]}-x{numbers[-1]}" if whole else xs(numbers)


NUMBERS = {"form": "{}", "empty": ""}
NOTATIONS = {
    "text": lines("D{i} wants x{i} has {has}"),
    "sentences": lines("Receiver {i} wants the message x{i}, but already knows {has}.", separator=" and "),
    "bullets": lambda held: "Example 3\n" + lines("• wants x{i}; has {has}", "ϕ")(held),
    "blocks": lines("Receiver {i}:\n  Wants: x{i}\n  Has: {has}\n", "N/A"),
    "pronouns": lambda held: lines("U{i} requires x{i}. It caches {has}.")(held).replace("\n", " "),
    "ranges": lambda held: "\n".join(f"D{i} wants x{i} has {dashed(held[i])}" for i in held),
    "all but": lambda held: "\n".join(
        f"D{i} wants x{i} has all others"
        + xs(sorted(held.keys() - {i, *held[i]}), form=", x{}", separator="").replace(",", " except", 1)
        for i in held
    ),
    "sets": lines("W{i} = {{x{i}}}, K{i} = {{{has}}}", ""),
    "latex sets": lines(r"$\mathcal{{W}}_{i}=\{{x_{i}\}},\ \mathcal{{A}}_{{{i}}}=\{{{has}\}}$ \\", "", form="x_{{{}}}"),
    "glyphs": lines("𝒲{i} = {{𝑥{i}}}; 𝐾{i} = {{{has}}}", "", form="𝑥{}"),
    "side-information sets": lines("A({i}) = {{{has}}}", **NUMBERS),
    "pairs": lines("({i}|{has}),", **NUMBERS),
    "bare pairs": lines("{i} | {has}", **NUMBERS),
    "named pairs": lines("R{i} = ({{x{i}}}, {{{has}}})", ""),
    "table": lambda held: "receiver;wants;has\n" + lines("D{i};x{i};{has}", "")(held),
    "arrows": edges("{} -> {};"),
    "back arrows": edges("{1} ← {0}"),
    "arrow lists": lines("{i} -> {has}", "∅", form="{}"),
    "mathematica": lambda held: "Graph[{" + ", ".join(f"{a} -> {b}" for a, b in arcs(held)) + "}]",
    "colons": lines("{i}: {has}", separator=" ", **NUMBERS),
    "dictionary": str,
    "json dictionary": json.dumps,
    "tuples": lambda held: f"edges = {arcs(held)}",
    "lists": lambda held: "{" + ",".join(map(str, held.values())) + "}",
    "numpy": lambda held: f"A = np.array({rows(held)}, dtype=int)",
    "matlab": lambda held: "A = [" + "; ".join(" ".join(map(str, row)) for row in rows(held)) + "];",
    "braces": lambda held: str(rows(held)).replace("[", "{").replace("]", "}"),
    "matrix": lambda held: "\n".join(" ".join(map(str, row)) for row in rows(held)),
    "edges": edges("{} {}", "% asym unweighted\n"),
    "gephi": edges("{},{},Directed,1.0", "Source,Target,Type,Weight\n"),
    "attributes": edges("{} {} {{'weight': 1, 'colour': 'red'}}"),
    "adjlist": lambda held: "# adjacency list\n" + generated(networkx.generate_adjlist)(held),
    "matrix market": edges("{} {}", "%%MatrixMarket matrix coordinate pattern general\n{n} {n} {m}\n"),
    "dimacs": edges("a {} {} 1", "c a digraph\np sp {n} {m}\n"),
    "pace": lambda held: f"{len(held)} {len(arcs(held))} 0\n" + lines("{has}", separator=" ", **NUMBERS)(held),
    "pajek": generated(networkx.generate_pajek),
    "gml": generated(networkx.generate_gml),
    "graphml": generated(networkx.generate_graphml),
    "node-link": lambda held: json.dumps(networkx.node_link_data(network(held), edges="links")),
    "dot": edges("{} -> {}", "digraph {{\n", "}"),
}
