package org.deskmates.benchmarks;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.deskmates.events.Seating;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.model.Approach;
import org.deskmates.model.Choice;
import org.deskmates.model.Effort;
import org.deskmates.model.Method;
import org.deskmates.model.Pairing;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.model.Pupil;
import org.deskmates.model.Room;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;

/** Short ways to ask for a plan in a test. */
final class Plans {
    static final Approach QUICK = new Approach(Method.BEST, Pairing.WEIGHTED, Effort.QUICK, 0);

    private Plans() {}

    static PlanRequest inRows(int pupils, int rows, String row) {
        return MadeUpClass.of(pupils, 1).withRoom(new Room("room", Collections.nCopies(rows, row)));
    }

    static PlanRequest with(PlanRequest base, List<Pupil> pupils, List<Choice> choices) {
        return new PlanRequest(
                base.school(),
                base.classId(),
                base.room(),
                pupils,
                choices,
                base.rules(),
                base.goal(),
                base.approach(),
                base.publication());
    }

    static List<String> pupils(int from, int until) {
        return IntStream.range(from, until).mapToObj(i -> "p" + i).toList();
    }

    static Seating seat(PlanRequest request) {
        return PhaseRun.of(request).seating();
    }

    static Assessment assess(PlanRequest request) {
        return new Assessment(new Classroom(request), seat(request).layout());
    }

    static Problem problem(PlanRequest request) {
        return catchThrowableOfType(ProblemException.class, () -> seat(request)).problem();
    }

    /** The positions of the rules that a problem names. */
    static List<Integer> named(Problem problem) {
        return problem.errors().stream()
                .map(error -> Integer.valueOf(error.field().replaceAll("^rules\\[(\\d+)]$", "$1")))
                .toList();
    }
}
