"""One problem in every form that people have it in."""

import io

import openpyxl

import uuic

# Example 1 of the paper.
RECEIVERS = {
    "text": "D1 wants x1, x2 has x4\nD2 wants x3, x4 has x5, x1\nD3 wants x5 has x2, x3\n",
    "loose text": (
        "# week 3\n\nD1: WANTS {x_1 $x_{2}$} Knows x₄  # first\nD2 has "
        "x5,x1 wants x3 and x4\n\nD3 wants: [x5]; has: {x2, x3}"
    ),
    "split lines": "D1 wants x1 x2\nD1 has x4\nD2 wants x3 x4\nD2 has x5 x1\nD3 wants x5\nD3 has x2 x3",
    "tabbed text": "D1\twants\tx1, x2\thas\tx4\nD2\twants\tx3, x4\thas\tx5, x1\nD3\twants\tx5\thas\tx2, x3",
    "unnamed": "wants x1, x2 has x4\nwants x3, x4 has x5, x1\nwants x5 has x2, x3",
    "pairs": "(1,2|4), (3,4|5,1),\n(5 | 2, 3)",
    "json": '{"receivers": [{"wants": ["x1", "x2"], "has": ["x4"]}, '
    '{"wants": ["x3", "x4"], "has": ["x5", "x1"]},\n{"name": "D3", "wants": ["x5"], "has": ["x2", "x3"]}]}',
    "csv": 'receiver,wants,has\nD1,"x1, x2",x4\nD2,"x3, x4","x5, x1"\nD3,x5,"x2, x3"\n',
    "semicolons": "Who wants what, week 3;;\n;;\nHas;Name;Wants\nx4;D1;x1, x2\n;;\nx5, x1;D2;x3, x4\nx2, x3;D3;x5\n",
    "pasted cells": "\tReceiver\tWants\tSide-information\n\tD1\tx1 x2\tx4\n\tD2\tx3 x4\tx5 x1\n\tD3\tx5\tx2 x3",
    "two columns": "wants\thas\nx1, x2\tx4\nx3, x4\tx5, x1\nx5\tx2, x3",
    "paper's layout": "W\tx1, x2\tx3, x4\tx5\nA\tx4\tx5, x1\tx2, x3",
    "named columns": ",D1,D2,D3\nwants,x1 x2,x3 x4,x5\nhas,x4,x5 x1,x2 x3",
    "markdown": (
        "## Who wants what\n\n| **Receiver** | Wants | Has |\n|:--|--|--:|\n| D1 | `x1`, "
        "x2 | x4 |\n| D2 | x3, x4 | x5, x1 |\n| D3 | x5 | x2, x3 |"
    ),
    "latex": r"""\begin{table}\begin{tabular}{|c|c|c|c|} \hline % the demands
        $\mathcal{W}_i$ & $x_1,$ & $x_3, x_{4}$ & $x_5$ \\
        & $x_2$ & & \\ \hline
        $\mathcal{A}_i$ & $x_4$ & $x_5, x_1$ & $\{x_2,\, x_3\}$ \\ \hline
        \end{tabular}\caption{One & only}\end{table}""",
}

ARCS = [("b", "a"), ("c", "a"), ("c", "b"), ("a", "b"), ("a", "b"), ("b", "c")]
_EDGES = "".join(f'<edge id="e" source="{a}" target="{b}"/>' for a, b in ARCS)
GRAPHS = {
    "edges": "# holder wanter\nb a\nc a\n\nc b\na b\na b\nb c\n",
    "counts": "b -> a\nc -> a 1\nc b\na\tb\t2\nb c {}",
    "csv edges": "Traffic\ncount;wanter;holder\n1;a;b\n1;a;c\n1;b;c\n2;b;a\n1;c;b",
    "labelled matrix": ",c,a,b\na,0,0,2\nb,1,1,0\nc,0,1,1",
    "spaced matrix": "  b c a\na 2 0 0\nb 0 1 1\nc 1 0 1",
    "dot": (
        '// made by hand\ndigraph "G" '
        '{\n node [shape=box];\n c -> {a b}\n b -> a -> b:n -> "c" [color=red];\n subgraph s { a -> b }\n\n}\n'
    ),
    "graphml": (
        '<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph '
        f'edgedefault="directed">{_EDGES}</graph></graphml>'
    ),
    "gml": "graph [ directed 1\n"
    + "".join(f'node [ id {ord(v)} label "{v}" ]\n' for v in "abc")
    + "".join(f"edge [ source {ord(a)} target {ord(b)} ]\n" for a, b in ARCS)
    + "]",
    "node-link": '{"directed": true, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": ['
    + ",".join(f'{{"source": "{a}", "target": "{b}"}}' for a, b in ARCS)
    + "]}",
}

AWKWARD = [
    "<img src=x onerror=alert(1)>",
    "=1+1",
    "a_b%",
    'say "hi"\\',
    "x_1",
    "has",
    "#1",
    "a, b",
    "名前",
    "]]>&amp;",
    "-",
    "\\input{x}",
    "tab\tnew\nline\x1b",
]


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


WORKBOOK = workbook(
    [["Notes"]],
    [
        ["Week 3"],
        [],
        [None, "has", "wants"],
        [None, "x4", "x1, x2"],
        [None, "x5, x1", "x3, x4"],
        [None, "x2, x3", "x5"],
    ],
)


ANY_TWO = uuic.Problem((sorted(set("abcd") - set(held)), list(held)) for held in ("ab", "ac", "ad", "bc", "bd", "cd"))
"""A receiver for each two of four messages, which wants the others. XORs take 3 transmissions, and other fields 2."""
