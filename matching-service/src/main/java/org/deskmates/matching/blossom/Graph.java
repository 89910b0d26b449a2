package org.deskmates.matching.blossom;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** What lasts from one tree to the next: the matching, the duals and the blossoms. */
final class Graph {
    private static final int SINGLE = -1;

    final int size;
    final int[][] weights;
    final int[] mate;

    /** In half points, since two even nodes share the slack of the edge between them. */
    final long[] dual;

    /** The outermost node around each vertex. */
    final Node[] outer;

    private final Node[] leaves;

    Graph(int[][] weights) {
        this.weights = weights;
        size = weights.length;
        mate = new int[size];
        Arrays.fill(mate, SINGLE);
        dual = new long[size];
        leaves = new Node[size];
        Arrays.setAll(leaves, Node::new);
        outer = leaves.clone();
    }

    /** The slack of an edge that lies in no blossom. */
    long slack(int u, int v) {
        return dual[u] + dual[v] - 2L * weights[u][v];
    }

    boolean isSingle(int vertex) {
        return mate[vertex] == SINGLE;
    }

    /** Matches an edge, and rematches the blossoms at its ends to leave those ends free for it. */
    void match(Edge edge) {
        match(outer[edge.from()], edge, outer[edge.to()]);
    }

    private void match(Node from, Edge edge, Node to) {
        moveBase(from, edge.from());
        moveBase(to, edge.to());
        mate[edge.from()] = edge.to();
        mate[edge.to()] = edge.from();
    }

    private void moveBase(Node node, int vertex) {
        if (node.base == vertex) {
            return;
        }
        int position = positionIn(node, vertex);
        Collections.rotate(node.cycle, -position);
        Collections.rotate(node.links, -position);
        moveBase(node.cycle.get(0), vertex);
        for (int i = 1; i < node.cycle.size(); i += 2) {
            match(node.cycle.get(i), node.links.get(i), node.cycle.get(i + 1));
        }
        node.base = vertex;
    }

    /** Where on a blossom's cycle one of its vertices lies. */
    int positionIn(Node blossom, int vertex) {
        Node part = leaves[vertex];
        while (part.enclosing != blossom) {
            part = Objects.requireNonNull(part.enclosing);
        }
        return blossom.cycle.indexOf(part);
    }

    Node enclose(List<Node> cycle, List<Edge> links) {
        Node blossom = Node.blossom(cycle, links, this);
        for (Node part : cycle) {
            part.enclosing = blossom;
            part.label = Node.Label.OUTSIDE;
        }
        makeOuter(blossom);
        return blossom;
    }

    void dissolve(Node blossom) {
        blossom.cycle.forEach(this::makeOuter);
    }

    private void makeOuter(Node node) {
        node.enclosing = null;
        for (int vertex : node.vertices) {
            outer[vertex] = node;
        }
    }
}
