package org.deskmates.survey.school.classes;

import jakarta.ws.rs.PathParam;
import org.deskmates.survey.platform.pages.Pages;

/** The class that an address names. */
public record ClassPath(
        @PathParam("school") String school,
        @PathParam("class") String id) {
    public static final String PAGES = "/schools/{school}/classes/{class}";
    public static final String API = "/api/v1" + PAGES;

    /** Of the class's first page. */
    public String address() {
        return Pages.path("schools", school, "classes", id);
    }
}
