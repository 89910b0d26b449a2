package org.deskmates.matching.blossom;

/** What the tree can do next, once the duals have moved. Each edge starts at an even node and has no slack. */
sealed interface Step {
    /** The edge reaches a matched node outside the tree. */
    record Grow(Edge edge) implements Step {}

    /** The edge reaches another even node, and so closes an odd cycle. */
    record Shrink(Edge edge) implements Step {}

    /** The dual of an odd blossom has fallen to zero. */
    record Expand(Node blossom) implements Step {}

    /** The edge reaches a single vertex. */
    record Augment(Edge edge) implements Step {}
}
