"""What networkx, pandas, R and MATLAB write."""

import io

import networkx as nx
import pytest

import uuic

MATRIX = [[0, 1, 1], [0, 0, 1], [1, 0, 0]]


def written(write, graph):
    file = io.BytesIO()
    write(graph, file)
    return file.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        ",source,target\n0,1,2\n1,1,3\n2,2,3\n3,3,1",
        '"","from","to"\n"1",1,2\n"2",1,3\n"3",2,3\n"4",3,1',
        '"from" "to"\n"1" 1 2\n"2" 1 3\n"3" 2 3\n"4" 3 1',
        '"","V1","V2","V3"\n"1",0,1,1\n"2",0,0,1\n"3",1,0,0',
        ",source,a,target\nsource,0,1,1\na,0,0,1\ntarget,1,0,0",
        "[1] 1->2 1->3\n[3] 2->3 3->1",
        "A =\n\n     0     1     1\n     0     0     1\n     1     0     0\n",
        "0,1,2\n0,1,1\n0,0,1\n1,0,0",
        "3\n0 1 1\n0 0 1\n1 0 0",
        "EndNodes_1,EndNodes_2,Weight\n1,2,1\n1,3,1\n2,3,1\n3,1,1",
        "Source,Target,Label,timeset,Weight\n1,2,,,1\n1,3,,,1\n2,3,,,1\n3,1,,,1",
        "nx.DiGraph([(1, 2), (1, 3), (2, 3), (3, 1)])",
        "ig.Graph([(1, 2), (1, 3), (2, 3), (3, 1)], True)",
        "# undirected: false\n1 2\n1 3\n2 3\n3 1",
        "1 -> 2 and 3\n2 -> 3\n3 -> 1",
        "K_1 = \\lbrace 2, 3\\rbrace, K_2 = \\lbrace 3\\rbrace, K_3 = \\lbrace 1\\rbrace",
        "Let n = 3. K1 = {2, 3}, K2 = {3}, K3 = {1}",
        "A wants a has access to b and c\nB wants b has c\nC wants c has a",
    ],
)
def test_one_digraph_in_many_hands(text):
    problem = uuic.loads(text, graph="side-information")
    assert [[int(message in r.has) for message in problem.messages] for r in problem.receivers] == MATRIX
    assert problem.warnings == ()


@pytest.mark.parametrize("name", [None, "graph.adjlist"])
@pytest.mark.parametrize("write", [nx.write_adjlist, nx.write_multiline_adjlist])
def test_networkx_adjacency_lists(write, name):
    problem = uuic.loads(written(write, nx.DiGraph([(1, 2), (1, 3), (2, 3), (3, 1)])), name=name)
    assert (uuic.to_numpy(problem).tolist(), problem.warnings) == (MATRIX, ())
    assert "--undirected" in uuic.loads(written(write, nx.cycle_graph(5)), name=name).warnings[0]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("1 2 3.0\n1 3 2.0\n2 3 1.0\n3 1 2.0", "read as counts"),
        ("1 -> 2 3; 2 -> 3; 3 -> 1", "'3' was read as a count"),
        ("1,2\n2,NaN\nNaN,3\n3,1", "missing value"),
        ("1 2 # undirected\n2 3\n3 1", "use --undirected"),
        ("(1|23), (2|3), (3|1)", "several messages"),
        ("1 2\n2 3\n3 1\n0 0", "only ends the list"),
        ("a b\nb c\nhead tail\nc a", "line 1 was read as part of the header"),
    ],
)
def test_doubtful_readings(text, warning):
    assert warning in uuic.loads(text).warnings[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a 1\nb {}\nb 2\na {}", "line 3: 'b' should have 2 neighbours"),
        ("a 1\nb {}\nb 1\nc {}", "line 4: 'c' is not one of"),
        ("A wants x1 has x2, doesn't know x3", "list only what is wanted"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(uuic.InputError, match=cause):
        uuic.loads(text)
