package org.deskmates.matching.stable;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Gale and Shapley's deferred acceptance (thesis ch. 2), in O(n^2). Each proposer works down their list, and each
 * member of the other group holds on to the best proposal so far. No two people of different groups would both rather
 * have each other, and every proposer has the best partner that any such matching gives them.
 */
public final class GaleShapley {
    private static final int NOBODY = -1;

    private GaleShapley() {}

    /**
     * Returns each person's mate, or -1 for those whom the larger group has left over.
     *
     * @param preferences everyone lists all of the other group
     */
    public static int[] match(Preferences preferences, IntPredicate proposes) {
        int[] mate = new int[preferences.size()];
        Arrays.fill(mate, NOBODY);
        int[] asked = new int[preferences.size()];
        for (int person = 0; person < mate.length; person++) {
            int suitor = proposes.test(person) ? person : NOBODY;
            while (suitor != NOBODY && asked[suitor] < preferences.length(suitor)) {
                int wanted = preferences.choice(suitor, asked[suitor]++);
                int rival = mate[wanted];
                if (rival == NOBODY || preferences.rank(wanted, suitor) < preferences.rank(wanted, rival)) {
                    mate[wanted] = suitor;
                    mate[suitor] = wanted;
                    if (rival != NOBODY) {
                        mate[rival] = NOBODY;
                    }
                    suitor = rival;
                }
            }
        }
        return mate;
    }
}
