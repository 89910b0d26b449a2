package org.deskmates.benchmarks.pipeline;

import java.io.IOException;
import java.sql.SQLException;
import org.deskmates.benchmarks.Setup;

/** A school with a chart for every lesson: its term start, and then its pages within a whole district. */
public final class LessonTimes {
    private LessonTimes() {}

    public static String report(Setup setup) throws IOException, SQLException {
        try (RunningStack stack = RunningStack.start()) {
            String school = new TimetabledSchool(stack, setup).report();
            System.out.println(school + "\nFilling the district\n");
            return school + "\n" + new TimetabledDistrict(stack, setup).report();
        }
    }
}
