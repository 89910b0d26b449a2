package org.deskmates.system.faults;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What clients and consumers saw during a run, and what was stored at its end. Layouts and values are digests.
 *
 * @param storedPlans the ids of the traffic's plans in the database
 * @param layouts every record of {@code seating.layouts}, those of a key in order
 * @param results for each plan, its records on {@code seating.results}
 * @param deadLetters where each dead letter came from
 * @param planted for each bad record's position, whether it has to become a dead letter
 * @param leftovers the tables that hold anything refused or erased
 * @param backlog what still waits in the outbox or for a consumer group
 */
record History(
        List<Plan> plans,
        Set<String> storedPlans,
        List<Published> layouts,
        Map<String, List<String>> results,
        Set<String> deadLetters,
        Map<String, Boolean> planted,
        List<String> leftovers,
        List<Answer> answers,
        Map<String, Long> backlog,
        List<Strike> strikes,
        Lessons lessons) {

    /**
     * @param records every record of the timetabled schools on {@code seating.lessons}, those of a key in order
     * @param told by key, the rows that REST gives at the end
     * @param deleted the keys whose chart, class or school was deleted or archived
     */
    record Lessons(List<Charted> records, Map<String, Set<String>> told, Set<String> deleted) {}

    /** A tombstone, or a record that is not survey-service's, has revision 0 and no rows. */
    record Charted(String key, long revision, Set<String> rows, String value, boolean showsErasedPupil) {}

    /** An accepted request: each id that it was answered with, and what its plan looked like over time. */
    record Plan(String key, String layoutWithoutFaults, List<String> ids, List<Sight> sights) {
        String id() {
            return ids.get(0);
        }

        Sight last() {
            return sights.isEmpty() ? Sight.MISSING : sights.get(sights.size() - 1);
        }
    }

    record Sight(String status, long revision, String layout) {
        static final Sight MISSING = new Sight("missing", 0, "");

        boolean hasEnded() {
            return status.equals("done") || status.equals("failed");
        }
    }

    /** A tombstone, or a record that is no layout, has revision 0. */
    record Published(String key, long revision, String layout, String value, boolean showsErasedPupil) {}

    /** A pupil's last confirmed answer, and the one that is stored. */
    record Answer(String pupil, String confirmed, String stored) {}

    /** A fault, how many plans it caught in flight, and how long it was until all of those had ended. */
    record Strike(String fault, long plansHit, long millisToHeal) {}
}
