package org.deskmates.survey.district.web;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.Comparator;
import java.util.Objects;
import org.deskmates.json.Field;
import org.deskmates.model.Limits;
import org.deskmates.survey.district.StaffList;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Staff over REST: the same routes for one school's staff and for the district's administrators. */
public abstract class StaffRoutes {
    public record StaffEntry(Role role, @Nullable String name) {}

    @Path("/api/v1/staff")
    @Allowed(Role.DISTRICT_ADMIN)
    @Tag(name = "Staff")
    public static class OfDistrict extends StaffRoutes {
        @Inject
        OfDistrict(StaffList list, StaffDirectory directory, CurrentCaller caller) {
            super(list, directory, caller);
        }
    }

    @Path("/api/v1/schools/{school}/staff")
    @Allowed(Role.SCHOOL_ADMIN)
    @Tag(name = "Staff")
    public static class OfSchool extends StaffRoutes {
        @Inject
        OfSchool(StaffList list, StaffDirectory directory, CurrentCaller caller) {
            super(list, directory, caller);
        }
    }

    private final StaffList list;
    private final StaffDirectory directory;
    private final CurrentCaller caller;

    StaffRoutes(StaffList list, StaffDirectory directory, CurrentCaller caller) {
        this.list = list;
        this.directory = directory;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the staff, with what gives each their role")
    public Paging.Page<StaffMember> listStaff(
            @Context UriInfo address,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        Paging paging = Paging.of(after, limit);
        return paging.page(
                directory.of(school(address)).members().stream()
                        .filter(member -> member.account().compareTo(paging.afterId()) > 0)
                        .sorted(Comparator.comparing(StaffMember::account))
                        .toList(),
                StaffMember::account);
    }

    @PUT
    @Path("{account}")
    @Operation(summary = "Put someone on the staff list, by e-mail address or subject")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = StaffEntry.class)))
    public StaffMember putStaff(@Context UriInfo address, @PathParam("account") String account, InputStream body) {
        StaffEntry entry = Bodies.json(body, StaffRoutes::entry);
        return list.put(
                caller.get(), school(address), account, Objects.requireNonNullElse(entry.name(), ""), entry.role());
    }

    @DELETE
    @Path("{account}")
    @Operation(summary = "Take someone off the staff list")
    public void removeStaff(@Context UriInfo address, @PathParam("account") String account) {
        list.remove(caller.get(), school(address), account);
    }

    private static StaffEntry entry(Field body) {
        Field role = body.object("role", "name").get("role");
        Field name = body.get("name");
        if (!role.isGiven()) {
            role.expected("one of teacher, school-admin, district-admin");
        }
        return new StaffEntry(role.constant(Role.TEACHER), name.isGiven() ? name.text(Limits.NAME_LENGTH) : null);
    }

    private static @Nullable String school(UriInfo address) {
        return address.getPathParameters().getFirst("school");
    }
}
