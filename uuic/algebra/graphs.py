"""Linear-time graph searches on adjacency lists.

networkx has them too, but takes seconds to import in a browser, and these lie on the path to the
first answer. None recurses, because deep recursion kills the browser's runtime.
"""

from collections.abc import Iterable, Sequence

Adjacency = Sequence[Sequence[int]]


def adjacency(size: int, arcs: Iterable[tuple[int, int]]) -> list[list[int]]:
    successors: list[list[int]] = [[] for _ in range(size)]
    for tail, head in arcs:
        successors[tail].append(head)
    return successors


def depth_first_order(successors: Adjacency) -> list[int]:
    """Reverse postorder: a topological order wherever the graph has one."""
    seen = [False] * len(successors)
    finished: list[int] = []
    for root in reversed(range(len(successors))):
        if seen[root]:
            continue
        seen[root] = True
        stack = [(root, iter(successors[root]))]
        while stack:
            for head in stack[-1][1]:
                if not seen[head]:
                    seen[head] = True
                    stack.append((head, iter(successors[head])))
                    break
            else:
                finished.append(stack.pop()[0])
    return finished[::-1]


def strong_labels(successors: Adjacency) -> list[int]:
    """A label for each vertex, equal exactly within a strong component."""
    size = len(successors)
    predecessors = adjacency(size, ((head, tail) for tail in range(size) for head in successors[tail]))
    labels = [-1] * size
    for root in depth_first_order(successors):
        if labels[root] < 0:
            labels[root] = root
            reached = [root]
            for vertex in reached:
                for tail in predecessors[vertex]:
                    if labels[tail] < 0:
                        labels[tail] = root
                        reached.append(tail)
    return labels


def grouped(labels: Iterable[int]) -> list[list[int]]:
    """The positions that share each label, in order of first appearance."""
    groups: dict[int, list[int]] = {}
    for position, label in enumerate(labels):
        groups.setdefault(label, []).append(position)
    return list(groups.values())


def block_labels(size: int, edges: Sequence[tuple[int, int]]) -> list[int]:
    """A label for each undirected edge, equal exactly within a biconnected block."""
    neighbours = adjacency(size, [*edges, *((b, a) for a, b in edges)])
    depth, parent, visited = [-1] * size, [-1] * size, []
    for root in range(size):
        stack = [(root, -1)]
        while stack:
            vertex, above = stack.pop()
            if depth[vertex] < 0:
                depth[vertex], parent[vertex] = (depth[above] + 1 if above >= 0 else 0), above
                visited.append(vertex)
                stack.extend((other, vertex) for other in neighbours[vertex] if depth[other] < 0)
    low = [min((depth[other] for other in neighbours[vertex]), default=0) for vertex in range(size)]
    for vertex in reversed(visited):
        if parent[vertex] >= 0:
            low[parent[vertex]] = min(low[parent[vertex]], low[vertex])
    block = list(range(size))  # of the tree edge above each vertex
    for vertex in visited:
        if parent[vertex] >= 0 and low[vertex] < depth[parent[vertex]]:
            block[vertex] = block[parent[vertex]]
    return [block[a if depth[a] > depth[b] else b] for a, b in edges]


def positions(order: Sequence[int]) -> list[int]:
    """The inverse of a permutation."""
    place = [0] * len(order)
    for position, vertex in enumerate(order):
        place[vertex] = position
    return place
