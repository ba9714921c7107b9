"""Variable elimination with numpy.einsum and a min-fill order, for the queries in queries.json."""
import itertools
import json
import math
import sys

import numpy as np

from harness import best_time

TOO_LARGE = 5e7


def min_fill(scopes, sizes, target, weighted):
    """An elimination order and its largest table. Only scores that can have changed are redone."""
    graph = {}
    for scope in scopes:
        for v in scope:
            graph.setdefault(v, set()).update(u for u in scope if u != v)

    def score(v):
        missing = [(a, b) for a, b in itertools.combinations(graph[v], 2) if b not in graph[a]]
        fill = sum(sizes[a] * sizes[b] for a, b in missing) if weighted else len(missing)
        return fill, sizes[v] * math.prod(sizes[u] for u in graph[v])

    scores = {v: score(v) for v in graph if v != target}
    order, largest = [], 1
    while scores:
        v = min(scores, key=scores.get)
        fill, size = scores.pop(v)
        order.append(v)
        largest = max(largest, size)
        around = graph.pop(v)
        for u in around:
            graph[u] |= around
            graph[u] -= {u, v}
        changed = around.union(*(graph[u] for u in around)) if fill else around
        for u in changed - {target}:
            scores[u] = score(u)
    return order, largest


def contract(factors, scope, optimize_from, sizes):
    labels, operands = {}, []
    for variables, table in factors:
        operands += [table, [labels.setdefault(v, len(labels)) for v in variables]]
    large = math.prod(sizes[v] for v in labels) >= optimize_from
    return np.einsum(*operands, [labels[v] for v in scope], optimize=large)


def solve(nodes, sizes, target, evidence, weighted, optimize_from):
    """The posterior and the log evidence, or None if the order needs too large a table."""
    relevant, open_nodes = set(), [target, *evidence]
    while open_nodes:
        v = open_nodes.pop()
        if v not in relevant:
            relevant.add(v)
            open_nodes += nodes[v][0]
    factors = []
    for v in sorted(relevant):
        scope, table = nodes[v]
        index = tuple(evidence.get(u, slice(None)) for u in scope)
        factors.append(([u for u in scope if u not in evidence], table[index]))
    order, largest = min_fill([scope for scope, _ in factors], sizes, target, weighted)
    if largest > TOO_LARGE:
        return None

    position = {v: i for i, v in enumerate(order)}
    buckets = [[] for _ in range(len(order) + 1)]

    def place(factor):
        buckets[min((position.get(v, len(order)) for v in factor[0]), default=-1)].append(factor)

    for factor in factors:
        place(factor)
    for v, bucket in zip(order, buckets):
        scope = list(dict.fromkeys(u for variables, _ in bucket for u in variables if u != v))
        place((scope, contract(bucket, scope, optimize_from, sizes)))
    result = math.prod(table for _, table in buckets[-1])
    return [*(result / result.sum()).tolist(), math.log(result.sum())]


def time_query(network, query):
    """The best of plain and weighted min-fill, with and without einsum's own choice of a path."""
    index = {node["name"]: v for v, node in enumerate(network)}
    sizes = [len(node["states"]) for node in network]
    scopes = [[index[name] for name in [*node["parents"], node["name"]]] for node in network]
    nodes = [
        (scope, np.array(node["table"], float).reshape([sizes[v] for v in scope]))
        for scope, node in zip(scopes, network)
    ]
    evidence = {index[name]: network[index[name]]["states"].index(state) for name, state in query["evidence"].items()}
    timings = [
        best_time(lambda: solve(nodes, sizes, index[query["target"]], evidence, weighted, optimize_from), runs)
        for weighted in (True, False)
        for optimize_from, runs in ((2**14, 7), (math.inf, 2))
    ]
    seconds, answer = min(timing for timing in timings if timing[1])
    return {"seconds": seconds, "answer": answer}


with open(f"{sys.argv[2]}/queries.json", encoding="utf8") as file:
    task = json.load(file)
each = [time_query(task["networks"][query["network"]], query) for query in task["queries"]]
total = sum(timing["seconds"] for timing in each)
print(json.dumps({"seconds": total, "answer": [], "version": f"numpy {np.__version__}", "each": each}))
