package org.deskmates.survey.school.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.deskmates.model.Room;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.pages.Form;
import org.deskmates.survey.platform.pages.Page;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.rooms.Preset;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.deskmates.survey.school.rooms.RoomRepository;
import org.deskmates.survey.school.rooms.Rooms;
import org.deskmates.survey.school.rooms.SavedRoom;
import org.deskmates.survey.school.rooms.Sketch;
import org.jspecify.annotations.Nullable;

/** The third step: where the class sits. */
@Path(ClassPath.PAGES + "/room")
@Allowed(Role.TEACHER)
public class RoomPages {
    /** A room to pick: the field {@code preset} or {@code room}, with this value. */
    public record Option(String field, String value, String name, Sketch sketch, boolean chosen) {
        public int seats() {
            return sketch.seats().size();
        }
    }

    private final Pages pages;
    private final Texts texts;
    private final Classes classes;
    private final ClassRepository repository;
    private final Rooms rooms;
    private final RoomRepository saved;

    RoomPages(
            Pages pages, Texts texts, Classes classes, ClassRepository repository, Rooms rooms, RoomRepository saved) {
        this.pages = pages;
        this.texts = texts;
        this.classes = classes;
        this.repository = repository;
        this.rooms = rooms;
        this.saved = saved;
    }

    @GET
    public Response show(@BeanParam ClassPath path) {
        return choices(path).ok();
    }

    @POST
    public Response choose(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        classes.choose(
                path,
                form.has("room")
                        ? new RoomChoice(form.text("room"), null)
                        : new RoomChoice(null, preset(form.text("preset"))));
        return pages.redirect(path.address() + "/room", "rooms_done_chosen");
    }

    @GET
    @Path("edit")
    public Response edit(
            @BeanParam ClassPath path,
            @QueryParam("room") @Nullable String id,
            @QueryParam("preset") @Nullable String preset) {
        StoredClass stored = repository.get(path);
        Room start = preset == null
                ? stored.room()
                : preset(preset).room(stored.pupils().size());
        return editor(stored, id == null ? new SavedRoom("", "", start.rows(), 0) : rooms.get(path.school(), id))
                .ok();
    }

    @POST
    @Path("edit")
    public Response save(@BeanParam ClassPath path, InputStream body) {
        Form form = Form.read(body);
        SavedRoom room = new SavedRoom(
                form.text("room"), form.text("name"), form.text("rows").lines().toList(), form.number("version"));
        boolean isNew = room.id().isEmpty() || form.has("copy");
        return pages.attempt(
                () -> {
                    classes.furnish(
                            path,
                            isNew ? null : room.id(),
                            new Rooms.RoomDraft(room.name(), room.rows(), isNew ? null : room.version()));
                    return pages.redirect(path.address() + "/room", "rooms_done_saved");
                },
                () -> editor(repository.get(path), room));
    }

    @POST
    @Path("remove")
    public Response remove(@BeanParam ClassPath path, InputStream body) {
        String id = Form.read(body).text("room");
        return pages.attempt(
                () -> {
                    classes.giveUp(path, id);
                    return pages.redirect(path.address() + "/room", "rooms_done_removed");
                },
                () -> choices(path));
    }

    private Preset preset(String name) {
        return Preset.named(name).orElseThrow(() -> texts.notFound("rooms_unknown"));
    }

    private Page editor(StoredClass stored, SavedRoom room) {
        return pages.page("rooms/edit")
                .with("cls", stored)
                .with("room", room)
                .with("rows", String.join("\n", room.rows()));
    }

    private Page choices(ClassPath path) {
        StoredClass stored = repository.get(path);
        RoomChoice choice = stored.roomChoice();
        List<Option> presets = Stream.of(Preset.values())
                .map(preset -> new Option(
                        "preset",
                        preset.toString(),
                        texts.get("rooms_preset_" + preset),
                        Sketch.of(preset.room(stored.pupils().size())),
                        preset == choice.preset()))
                .toList();
        List<Option> shared = saved.all(path.school()).stream()
                .map(room -> new Option(
                        "room",
                        room.id(),
                        room.name(),
                        Sketch.of(room.room()),
                        room.id().equals(choice.room())))
                .toList();
        return pages.page("rooms/choose")
                .with("cls", stored)
                .with("presets", presets)
                .with("shared", shared);
    }
}
