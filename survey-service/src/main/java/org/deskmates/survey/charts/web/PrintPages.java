package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.deskmates.model.ProblemException;
import org.deskmates.model.WireName;
import org.deskmates.survey.charts.prints.ChartFiles;
import org.deskmates.survey.charts.prints.ChartFormat;
import org.deskmates.survey.charts.prints.Print;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.jspecify.annotations.Nullable;

/** The pages that show a chart to a class, and its downloads. */
@Path(ClassPath.PAGES + "/chart")
@Allowed(Role.TEACHER)
public class PrintPages {

    private final ChartFiles files;
    private final Classes classes;
    private final Pages pages;
    private final Texts texts;

    PrintPages(ChartFiles files, Classes classes, Pages pages, Texts texts) {
        this.files = files;
        this.classes = classes;
        this.pages = pages;
        this.texts = texts;
    }

    @GET
    @Path("print")
    public Response print(
            @BeanParam ClassPath path,
            @QueryParam("view") @Nullable String view,
            @QueryParam("plan") @Nullable String plan) {
        return show("charts/print", path, view, plan).ok();
    }

    @GET
    @Path("projector")
    public Response projector(
            @BeanParam ClassPath path,
            @QueryParam("view") @Nullable String view,
            @QueryParam("plan") @Nullable String plan) {
        return show("charts/projector", path, view, plan).ok();
    }

    @GET
    @Path("files/{format}")
    public Response download(
            @BeanParam ClassPath path,
            @PathParam("format") String format,
            @QueryParam("view") @Nullable String view,
            @QueryParam("plan") @Nullable String plan) {
        try {
            return ChartFiles.download(
                    files.picture(path, plan, ChartFiles.view(view), texts.locale()), ChartFiles.format(format));
        } catch (ProblemException refusal) {
            if (!refusal.problem().type().equals(ChartFormat.MISSING_GLYPHS)) {
                throw refusal;
            }
            return show("charts/print", path, view, plan)
                    .refused(refusal.problem().status(), texts.get("charts_missing_glyphs"));
        }
    }

    private Page show(String template, ClassPath path, @Nullable String view, @Nullable String plan) {
        Print picture = files.picture(path, plan, ChartFiles.view(view), texts.locale());
        StoredClass stored = classes.get(path);
        return pages.page(template)
                .with("cls", stored)
                .with("view", WireName.of(picture.view()))
                .with("views", Stream.of(Print.View.values()).map(WireName::of).toList())
                .with("ofPlan", plan == null ? "" : "&plan=" + URLEncoder.encode(plan, StandardCharsets.UTF_8))
                .with(
                        "unseated",
                        plan == null ? stored.pupils().size() - picture.names().size() : 0)
                .with(
                        "seats",
                        new TreeMap<>(picture.names())
                                .entrySet().stream()
                                        .map(sits -> sits.getValue() + ": "
                                                + texts.get(
                                                        "charts_seat",
                                                        sits.getKey().row(),
                                                        RoomGrid.placeInRow(picture.room(), sits.getKey())))
                                        .toList());
    }
}
