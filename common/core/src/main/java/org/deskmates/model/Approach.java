package org.deskmates.model;

/** How the layout is looked for. The same approach to the same class always gives the same layout. */
public record Approach(Method method, Pairing pairing, Effort effort, long seed) {
    public static final Approach DEFAULT = of(Method.BEST);

    public static Approach of(Method method) {
        return new Approach(method, Pairing.WEIGHTED, Effort.NORMAL, 0);
    }
}
