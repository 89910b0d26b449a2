package org.deskmates.survey.charts.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.deskmates.json.Field;
import org.deskmates.json.Json;
import org.deskmates.model.Room;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.ChartRooms;
import org.deskmates.survey.charts.Charts;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.rooms.Furniture;
import org.deskmates.survey.school.rooms.Landmark;
import org.deskmates.survey.school.rooms.Piece;
import org.deskmates.survey.school.rooms.Preset;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.deskmates.survey.school.rooms.Rooms;
import org.deskmates.survey.school.rooms.SavedRoom;
import org.deskmates.survey.school.rooms.Sketch;
import org.jspecify.annotations.Nullable;

/** The third step: where the class sits. */
@Path(ChartPath.PAGES + "/room")
@Allowed(value = Role.TEACHER, access = Access.CHARTS)
public class RoomPages {
    /** A room to pick: the field {@code preset} or {@code room}, with this value. */
    public record Option(String field, String value, String name, Sketch sketch, boolean chosen) {
        public int seats() {
            return sketch.seats().size();
        }
    }

    /** A room as the editor's script reads it: lines of text, and JSON. */
    public record Drawn(String name, String rows, String furniture) {
        static Drawn of(String name, Room room, List<Piece> furniture) {
            return new Drawn(name, String.join("\n", room.rows()), Json.text(furniture));
        }
    }

    /** Tells the page that follows to forget the drawing that the browser kept. */
    private static final String DONE = "#done";

    @CheckedTemplate(basePath = "rooms")
    static class Templates {
        static native TemplateInstance choose(
                StoredClass cls,
                Headings.ChartHeading heading,
                int missingSeats,
                List<Option> presets,
                List<Option> shared);

        static native TemplateInstance edit(
                StoredClass cls,
                Headings.ChartHeading heading,
                SavedRoom room,
                Drawn drawn,
                List<Drawn> starts,
                List<Landmark> kinds,
                boolean refused);
    }

    private final Pages pages;
    private final Texts texts;

    private final Rooms rooms;
    private final Charts charts;
    private final ChartRooms chartRooms;
    private final Headings headings;

    RoomPages(Pages pages, Texts texts, Rooms rooms, Charts charts, ChartRooms chartRooms, Headings headings) {
        this.pages = pages;
        this.texts = texts;

        this.rooms = rooms;
        this.charts = charts;
        this.chartRooms = chartRooms;
        this.headings = headings;
    }

    @GET
    public Response show(@BeanParam ChartPath path) {
        return choices(path).ok();
    }

    @POST
    public Response choose(@BeanParam ChartPath path, InputStream body) {
        Form form = Form.read(body);
        chartRooms.choose(
                path,
                form.has("room")
                        ? new RoomChoice(form.text("room"), null)
                        : new RoomChoice(null, preset(form.text("preset"))));
        return pages.redirect(path.roomAddress(), "rooms_done_chosen");
    }

    @GET
    @Path("edit")
    public Response edit(
            @BeanParam ChartPath path,
            @QueryParam("room") @Nullable String id,
            @QueryParam("preset") @Nullable String preset) {
        ClassChart chart = charts.get(path);
        Furniture start = preset == null
                ? chart.furniture()
                : Furniture.of(preset(preset), chart.stored().pupils().size());
        SavedRoom room = id == null
                ? new SavedRoom("", "", start.room().rows(), 0, true, start.pieces())
                : rooms.get(path.school(), id)
                        .forClassOf(chart.stored().pupils().size());
        return editor(chart, room, false).ok();
    }

    @POST
    @Path("edit")
    public Response save(@BeanParam ChartPath path, InputStream body) {
        Form form = Form.read(body);
        List<Piece> furniture = form.has("furniture") ? pieces(form.text("furniture")) : null;
        SavedRoom room = new SavedRoom(
                form.text("room"),
                form.text("name"),
                form.text("rows").lines().toList(),
                form.number("version"),
                true,
                Objects.requireNonNullElse(furniture, List.of()));
        boolean isNew = room.id().isEmpty() || form.has("copy");
        return pages.attempt(
                () -> {
                    chartRooms.furnish(
                            path,
                            isNew ? null : room.id(),
                            new Rooms.RoomDraft(room.name(), room.rows(), isNew ? null : room.version(), furniture));
                    return pages.redirect(path.roomAddress() + DONE, "rooms_done_saved");
                },
                () -> editor(charts.get(path), room, true));
    }

    private static List<Piece> pieces(String json) {
        Field list = Field.parse(json.getBytes(StandardCharsets.UTF_8));
        List<Piece> pieces = Piece.readAll(list);
        list.refuseIfBad();
        return pieces;
    }

    @POST
    @Path("remove")
    public Response remove(@BeanParam ChartPath path, InputStream body) {
        String id = Form.read(body).text("room");
        return pages.attempt(
                () -> {
                    chartRooms.giveUp(path, id);
                    return pages.redirect(path.roomAddress() + DONE, "rooms_done_removed");
                },
                () -> choices(path));
    }

    private Preset preset(String name) {
        return Preset.named(name).orElseThrow(() -> texts.notFound("rooms_unknown"));
    }

    private Page editor(ClassChart chart, SavedRoom room, boolean refused) {
        List<Drawn> starts = Stream.of(Preset.values())
                .map(preset -> {
                    Furniture usual =
                            Furniture.of(preset, chart.stored().pupils().size());
                    return Drawn.of(texts.get("rooms_preset_" + preset), usual.room(), usual.pieces());
                })
                .toList();
        return pages.of(Templates.edit(
                chart.stored(),
                headings.of(chart.stored(), chart.path()),
                room,
                Drawn.of(room.name(), room.room(), room.furniture()),
                starts,
                List.of(Landmark.values()),
                refused));
    }

    private static Sketch sketch(Furniture furniture) {
        return Sketch.of(furniture.room(), furniture.pieces());
    }

    private Page choices(ChartPath path) {
        ClassChart chart = charts.get(path);
        RoomChoice choice = chart.furniture().choice();
        List<Option> presets = Stream.of(Preset.values())
                .map(preset -> new Option(
                        "preset",
                        preset.toString(),
                        texts.get("rooms_preset_" + preset),
                        sketch(Furniture.of(preset, chart.stored().pupils().size())),
                        preset == choice.preset()))
                .toList();
        List<Option> shared = rooms.all(path.school()).stream()
                .map(room -> room.forClassOf(chart.stored().pupils().size()))
                .map(room -> new Option(
                        "room",
                        room.id(),
                        room.drawn() ? room.name() : room.name() + " · " + texts.get("rooms_not_drawn"),
                        Sketch.of(room.room(), room.furniture()),
                        room.id().equals(choice.room())))
                .toList();
        return pages.of(Templates.choose(
                chart.stored(),
                headings.of(chart.stored(), chart.path()),
                Math.max(0, chart.stored().pupils().size() - chart.room().seatCount()),
                presets,
                shared));
    }
}
