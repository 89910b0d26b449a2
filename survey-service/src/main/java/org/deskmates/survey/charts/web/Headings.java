package org.deskmates.survey.charts.web;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.survey.charts.ChartList;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.settings.RuleRepository;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.school.classes.StoredClass;

/** What stands above each of a chart's pages. */
@Singleton
class Headings {
    private final ChartList list;
    private final CurrentCaller caller;
    private final RuleRepository rules;

    Headings(ChartList list, CurrentCaller caller, RuleRepository rules) {
        this.list = list;
        this.caller = caller;
        this.rules = rules;
    }

    public record Tab(String name, String address, boolean current) {}

    /**
     * The steps and tabs are those that the caller may open.
     *
     * @param rulesOfMainAlone a class that had one chart has its rules there, and its teacher may expect them here
     */
    public record ChartHeading(
            String className,
            String classAddress,
            String here,
            String room,
            List<Tab> tabs,
            boolean wholeClass,
            boolean mayEdit,
            int rulesOfMainAlone) {}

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
                caller.access().includes(Access.CHARTS),
                path.isMain() || !caller.access().includes(Access.WISHES)
                        ? 0
                        : rules.of(stored, Plans.MAIN_CHART).size());
    }
}
