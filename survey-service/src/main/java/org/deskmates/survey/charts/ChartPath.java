package org.deskmates.survey.charts;

import jakarta.ws.rs.PathParam;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.school.classes.ClassPath;

/** The chart that an address names. */
public record ChartPath(
        @PathParam("school") String school,
        @PathParam("class") String classId,
        @PathParam("chart") String chart) {
    public static final String PAGES = ClassPath.PAGES + "/charts/{chart}";
    public static final String API = "/api/v1" + PAGES;

    public static ChartPath of(ClassPath path, String chart) {
        return new ChartPath(path.school(), path.id(), chart);
    }

    public static ChartPath main(ClassPath path) {
        return of(path, Plans.MAIN_CHART);
    }

    public boolean isMain() {
        return chart.equals(Plans.MAIN_CHART);
    }

    public ClassPath ofClass() {
        return new ClassPath(school, classId);
    }

    /** Of the chart's page. */
    public String address() {
        return ofClass().address() + (isMain() ? "/chart" : Pages.path("charts", chart));
    }

    public String roomAddress() {
        return (isMain() ? ofClass().address() : address()) + "/room";
    }
}
