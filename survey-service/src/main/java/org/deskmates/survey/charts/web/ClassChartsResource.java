package org.deskmates.survey.charts.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.deskmates.json.ClassList;
import org.deskmates.json.Field;
import org.deskmates.json.RuleReader;
import org.deskmates.model.Limits;
import org.deskmates.model.Rule;
import org.deskmates.survey.charts.ChartEdits;
import org.deskmates.survey.charts.ChartList;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.ChartRooms;
import org.deskmates.survey.charts.ChartVersion;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.settings.ChartSettings;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.rooms.Preset;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** What a class's charts have in common, over REST: their list, their rules and the class's own room. */
@Path(ClassPath.API)
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class ClassChartsResource {
    private final Classes classes;
    private final Charts charts;
    private final ChartList list;
    private final ChartRooms rooms;
    private final ChartEdits edits;

    ClassChartsResource(Classes classes, Charts charts, ChartList list, ChartRooms rooms, ChartEdits edits) {
        this.classes = classes;
        this.charts = charts;
        this.list = list;
        this.rooms = rooms;
        this.edits = edits;
    }

    /** It takes a saved {@code room} or a {@code preset}. Without an id it gets one made from its name. */
    public record NewChart(
            @Nullable String id,
            String name,
            @Nullable String room,
            @Nullable Preset preset) {}

    /** The version is the main chart's, which rises with these rules as every chart's does. */
    public record ClassRules(long version, List<Rule> rules) {}

    @GET
    @Path("charts")
    @Allowed(value = Role.TEACHER, access = Access.SEATS)
    @Operation(summary = "List a class's charts")
    public Paging.Page<ChartList.ChartSummary> list(@BeanParam ClassPath path) {
        return new Paging.Page<>(list.of(classes.get(path)), null);
    }

    @POST
    @Path("charts")
    @Allowed(value = Role.TEACHER, access = Access.CHARTS)
    @ResponseStatus(201)
    @APIResponseSchema(value = ChartList.ChartSummary.class, responseCode = "201", responseDescription = "Created")
    @Operation(summary = "Add a chart to a class")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = NewChart.class)))
    public RestResponse<ChartList.ChartSummary> add(@BeanParam ClassPath path, InputStream body) {
        NewChart wanted = Bodies.json(body, root -> {
            Field id = root.object("id", "name", "room", "preset").get("id");
            RoomChoice room = RoomChoice.read(root);
            return new NewChart(
                    id.isGiven() ? id.id() : null,
                    root.get("name").filledText(Limits.NAME_LENGTH),
                    room.room(),
                    room.preset());
        });
        ChartList.ChartSummary made =
                list.add(path, wanted.id(), wanted.name(), new RoomChoice(wanted.room(), wanted.preset()));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, made)
                .header(
                        HttpHeaders.LOCATION,
                        "/api/v1" + ChartPath.of(path, made.id()).address())
                .build();
    }

    @PUT
    @Path("room")
    @Operation(summary = "Put a class's main chart in one of the school's rooms, or in a preset")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = RoomChoice.class)))
    public StoredClass choose(@BeanParam ClassPath path, InputStream body) {
        rooms.choose(ChartPath.main(path), Bodies.json(body, root -> RoomChoice.read(root.object("room", "preset"))));
        return classes.get(path);
    }

    @GET
    @Path("rules")
    @Operation(summary = "Show the rules that hold in all of a class's charts")
    public ClassRules rules(@BeanParam ClassPath path) {
        ClassChart main = charts.get(ChartPath.main(path));
        return new ClassRules(main.version(), main.classRules());
    }

    @PUT
    @Path("rules")
    @Operation(summary = "Replace the rules that hold in all of a class's charts")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ClassRules.class)))
    public ClassRules saveRules(@BeanParam ClassPath path, InputStream body) {
        StoredClass stored = classes.get(path);
        ClassRules wanted = Bodies.json(body, root -> {
            Field version = root.object("version", "rules").get("version");
            if (!version.isGiven()) {
                version.expected("the version that GET gave for these rules");
            }
            root.get("rules").items(ChartSettings.MOST_CLASS_RULES);
            return new ClassRules(
                    version.wholeNumber(0, Long.MAX_VALUE),
                    new RuleReader(new ClassList(stored.unnamed()), null).read(root.get("rules")));
        });
        edits.changeClassRules(new ChartVersion(ChartPath.main(path), wanted.version()), chart -> wanted.rules());
        return rules(path);
    }
}
