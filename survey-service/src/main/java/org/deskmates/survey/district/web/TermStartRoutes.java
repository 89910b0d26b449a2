package org.deskmates.survey.district.web;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.deskmates.survey.district.TermStart;
import org.deskmates.survey.district.TermStarts;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Term starts over REST: the same routes for the district and for one school. */
public abstract class TermStartRoutes {
    @Path("/api/v1/term-starts")
    @Allowed(Role.DISTRICT_ADMIN)
    @Tag(name = "Term starts")
    public static class OfDistrict extends TermStartRoutes {
        @Inject
        OfDistrict(TermStarts termStarts, CurrentCaller caller) {
            super(termStarts, caller);
        }
    }

    @Path("/api/v1/schools/{school}/term-starts")
    @Allowed(Role.SCHOOL_ADMIN)
    @Tag(name = "Term starts")
    public static class OfSchool extends TermStartRoutes {
        @Inject
        OfSchool(TermStarts termStarts, CurrentCaller caller) {
            super(termStarts, caller);
        }
    }

    private final TermStarts termStarts;
    private final CurrentCaller caller;

    TermStartRoutes(TermStarts termStarts, CurrentCaller caller) {
        this.termStarts = termStarts;
        this.caller = caller;
    }

    @POST
    @ResponseStatus(202)
    @APIResponseSchema(value = TermStart.class, responseCode = "202", responseDescription = "Accepted")
    @Operation(summary = "Seat every chart, as drafts or, with {\"publish\": true}, for seating.layouts")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "NewTermStart")))
    public TermStart begin(@Context UriInfo address, InputStream body) {
        record Wanted(boolean publish, boolean keepEdited) {}
        Wanted wanted = Bodies.json(
                body,
                root -> new Wanted(
                        root.object("publish", "keepEdited").get("publish").flag(false),
                        root.get("keepEdited").flag(false)));
        return termStarts.begin(caller.get(), school(address), wanted.publish(), wanted.keepEdited());
    }

    @GET
    @Operation(summary = "List the term starts, the newest first")
    public Paging.Page<TermStart> list(
            @Context UriInfo address,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return termStarts.list(school(address), Paging.of(after, limit));
    }

    @GET
    @Path("{termStart}")
    @Operation(summary = "Show a term start's progress")
    public TermStart show(@Context UriInfo address, @PathParam("termStart") String id) {
        return termStarts.get(school(address), id);
    }

    @GET
    @Path("{termStart}/failures")
    @Operation(summary = "List the charts that a term start could not seat")
    public Paging.Page<TermStart.FailedClass> failures(
            @Context UriInfo address,
            @PathParam("termStart") String id,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        return termStarts.failures(school(address), id, Paging.of(after, limit));
    }

    private static @Nullable String school(UriInfo address) {
        return address.getPathParameters().getFirst("school");
    }
}
