package org.deskmates.survey.plans.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.deskmates.survey.plans.progress.DeadLetterReplay;
import org.deskmates.survey.plans.progress.DeadLetterRepository;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Dead letters over REST. */
@Path("/api/v1/dead-letters")
@Allowed(Role.DISTRICT_ADMIN)
public class DeadLetterResource {
    public record Replayed(@Nullable String planId) {}

    private final DeadLetterRepository letters;
    private final DeadLetterReplay replay;
    private final CurrentCaller caller;

    DeadLetterResource(DeadLetterRepository letters, DeadLetterReplay replay, CurrentCaller caller) {
        this.letters = letters;
        this.replay = replay;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the records that could not be read or solved, the newest first")
    public Paging.Page<DeadLetterRepository.DeadLetterEntry> list(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable String limit) {
        return letters.list(Paging.of(after, limit));
    }

    @POST
    @Path("{letter}/replay")
    @ResponseStatus(202)
    @APIResponseSchema(value = Replayed.class, responseCode = "202", responseDescription = "Accepted")
    @Operation(summary = "Try a dead letter again")
    public Replayed replay(@PathParam("letter") String id) {
        return new Replayed(replay.replay(caller.get(), id).orElse(null));
    }
}
