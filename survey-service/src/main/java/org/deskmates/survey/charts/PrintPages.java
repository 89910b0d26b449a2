package org.deskmates.survey.charts;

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
import org.deskmates.survey.access.Allowed;
import org.deskmates.survey.access.Role;
import org.deskmates.survey.classes.ClassRepository;
import org.deskmates.survey.classes.StoredClass;
import org.deskmates.survey.exports.Chart;
import org.deskmates.survey.exports.ChartFormat;
import org.deskmates.survey.pages.Page;
import org.deskmates.survey.pages.Pages;
import org.deskmates.survey.pages.Texts;
import org.jspecify.annotations.Nullable;

/** The pages that show a chart to a class, and its downloads. */
@Path("/schools/{school}/classes/{class}/chart")
@Allowed(Role.TEACHER)
public class PrintPages {

    private final ChartFiles files;
    private final ClassRepository classes;
    private final Pages pages;
    private final Texts texts;

    PrintPages(ChartFiles files, ClassRepository classes, Pages pages, Texts texts) {
        this.files = files;
        this.classes = classes;
        this.pages = pages;
        this.texts = texts;
    }

    @GET
    @Path("print")
    public Response print(@PathParam("school") String school, @PathParam("class") String classId, @QueryParam("view") @Nullable String view, @QueryParam("plan") @Nullable String plan) {
        return show("charts/print", school, classId, view, plan).ok();
    }

    @GET
    @Path("projector")
    public Response projector(@PathParam("school") String school, @PathParam("class") String classId, @QueryParam("view") @Nullable String view, @QueryParam("plan") @Nullable String plan) {
        return show("charts/projector", school, classId, view, plan).ok();
    }

    @GET
    @Path("files/{format}")
    public Response download(@PathParam("school") String school, @PathParam("class") String classId, @PathParam("format") String format, @QueryParam("view") @Nullable String view, @QueryParam("plan") @Nullable String plan) {
        try {
            return ChartFiles.download(files.picture(school, classId, plan, ChartFiles.view(view), texts.locale()), ChartFiles.format(format));
        } catch (ProblemException refusal) {
            if (!refusal.problem().type().equals(ChartFormat.MISSING_GLYPHS)) {
                throw refusal;
            }
            return show("charts/print", school, classId, view, plan).refused(refusal.problem().status(), texts.get("charts_missing_glyphs"));
        }
    }

    private Page show(String template, String school, String classId, @Nullable String view, @Nullable String plan) {
        Chart picture = files.picture(school, classId, plan, ChartFiles.view(view), texts.locale());
        StoredClass stored = classes.get(school, classId);
        return pages.page(template)
                .with("cls", stored)
                .with("view", WireName.of(picture.view()))
                .with("views", Stream.of(Chart.View.values()).map(WireName::of).toList())
                .with("ofPlan", plan == null ? "" : "&plan=" + URLEncoder.encode(plan, StandardCharsets.UTF_8))
                .with("unseated", plan == null ? stored.pupils().size() - picture.names().size() : 0)
                .with("seats", new TreeMap<>(picture.names()).entrySet().stream()
                        .map(sits -> sits.getValue() + ": " + texts.get("charts_seat", sits.getKey().row(), RoomGrid.placeInRow(picture.room(), sits.getKey())))
                        .toList());
    }
}
