package org.deskmates.matching.blossom;

/** An edge between two vertices, in the direction in which it is walked. */
record Edge(int from, int to) {
    Edge reversed() {
        return new Edge(to, from);
    }
}
