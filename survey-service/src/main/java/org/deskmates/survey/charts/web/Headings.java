package org.deskmates.survey.charts.web;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.survey.charts.ChartList;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.school.classes.StoredClass;

/** What stands above each of a chart's pages. */
@Singleton
class Headings {
    private final ChartList list;
    private final CurrentCaller caller;

    Headings(ChartList list, CurrentCaller caller) {
        this.list = list;
        this.caller = caller;
    }

    public record Tab(String name, String address, boolean current) {}

    /** The steps and tabs are those that the caller may open. */
    public record ChartHeading(
            String className,
            String classAddress,
            String here,
            String room,
            List<Tab> tabs,
            boolean wholeClass,
            boolean mayEdit) {}

    ChartHeading of(StoredClass stored, ChartPath path) {
        List<Tab> tabs = list.of(stored).stream()
                .map(chart -> new Tab(
                        chart.name(),
                        ChartPath.of(path.ofClass(), chart.id()).address(),
                        chart.id().equals(path.chart())))
                .toList();
        return new ChartHeading(
                stored.name(),
                stored.path(),
                path.address(),
                path.roomAddress(),
                tabs,
                caller.access().includes(Access.WISHES),
                caller.access().includes(Access.CHARTS));
    }
}
