package org.deskmates.survey.school.classes;

import java.util.List;
import org.deskmates.survey.plans.layouts.Enrolment;

/** What is set aside with some pupils when they leave their classes. */
public record Belongings(long answers, long wishes, long rules) {
    public static final Belongings NONE = new Belongings(0, 0, 0);

    /** Whoever keeps something for a class's pupils counts it. */
    public interface Counter {
        Belongings of(List<Enrolment> leavers);
    }

    public Belongings plus(Belongings other) {
        return new Belongings(answers + other.answers, wishes + other.wishes, rules + other.rules);
    }
}
