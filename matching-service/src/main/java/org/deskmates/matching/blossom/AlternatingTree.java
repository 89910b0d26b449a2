package org.deskmates.matching.blossom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.deskmates.matching.blossom.Node.Label;
import org.jspecify.annotations.Nullable;

/**
 * The search for one more couple, in the thesis's four steps: grow, shrink, expand and augment. The root is single, and
 * on the way down from it unmatched and matched edges take turns.
 */
final class AlternatingTree {
    private final Graph graph;
    private final Slacks slacks;

    AlternatingTree(Graph graph) {
        this.graph = graph;
        slacks = new Slacks(graph);
    }

    void findMateFor(int root) {
        addEven(graph.outer[root], null);
        while (graph.isSingle(root)) {
            Step step = slacks.nextStep();
            if (step instanceof Step.Grow grow) {
                grow(grow.edge());
            } else if (step instanceof Step.Shrink shrink) {
                shrink(shrink.edge());
            } else if (step instanceof Step.Expand expand) {
                expand(expand.blossom());
            } else if (step instanceof Step.Augment augment) {
                augment(augment.edge());
            }
        }
        for (Node node : graph.outer) {
            node.label = Label.OUTSIDE;
        }
    }

    /** Adds a couple to the tree: the node that the edge reaches, and below it that node's mate. */
    private void grow(Edge edge) {
        Node odd = graph.outer[edge.to()];
        addOdd(odd, edge.reversed());
        int mate = graph.mate[odd.base];
        addEven(graph.outer[mate], new Edge(mate, odd.base));
    }

    /** Makes one even node of the cycle that runs down to the edge, across it and up again. */
    private void shrink(Edge edge) {
        List<Node> down = pathToRoot(graph.outer[edge.from()]);
        List<Node> up = pathToRoot(graph.outer[edge.to()]);
        Node top = last(down);
        while (!down.isEmpty() && !up.isEmpty() && last(down) == last(up)) {
            top = down.remove(down.size() - 1);
            up.remove(up.size() - 1);
        }
        List<Node> cycle = new ArrayList<>(List.of(top));
        List<Edge> links = new ArrayList<>();
        for (int i = down.size() - 1; i >= 0; i--) {
            links.add(upFrom(down.get(i)).reversed());
            cycle.add(down.get(i));
        }
        links.add(edge);
        for (Node node : up) {
            cycle.add(node);
            links.add(upFrom(node));
        }
        addEven(graph.enclose(cycle, links), top.up);
    }

    /**
     * Opens an odd blossom. Of the two ways round its cycle, from where the tree enters to the base, the one of even
     * length stays in the tree. The nodes on the other way leave it as couples.
     */
    private void expand(Node blossom) {
        Edge entry = upFrom(blossom);
        int position = graph.positionIn(blossom, entry.from());
        int direction = position % 2 == 1 ? 1 : -1;
        graph.dissolve(blossom);
        addOdd(blossom.cycle.get(position), entry);
        for (boolean even = true; position != 0; even = !even) {
            int next = Math.floorMod(position + direction, blossom.cycle.size());
            Edge back = direction > 0 ? blossom.links.get(position).reversed() : blossom.links.get(next);
            if (even) {
                addEven(blossom.cycle.get(next), back);
            } else {
                addOdd(blossom.cycle.get(next), back);
            }
            position = next;
        }
    }

    /** Matches the edge and every unmatched edge from there to the root, which gains one couple. */
    private void augment(Edge edge) {
        graph.match(edge);
        for (Node node : pathToRoot(graph.outer[edge.from()])) {
            if (node.label == Label.ODD) {
                graph.match(upFrom(node));
            }
        }
    }

    private void addEven(Node node, @Nullable Edge up) {
        node.label = Label.EVEN;
        node.up = up;
        slacks.watch(node);
    }

    private static void addOdd(Node node, Edge up) {
        node.label = Label.ODD;
        node.up = up;
    }

    private List<Node> pathToRoot(Node start) {
        List<Node> path = new ArrayList<>();
        path.add(start);
        for (Edge up = start.up; up != null; up = last(path).up) {
            path.add(graph.outer[up.to()]);
        }
        return path;
    }

    private static Edge upFrom(Node node) {
        return Objects.requireNonNull(node.up);
    }

    private static Node last(List<Node> path) {
        return path.get(path.size() - 1);
    }
}
