package org.deskmates.survey.platform.web;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.LocalToken;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.Sessions;
import org.deskmates.survey.platform.rest.Problems;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Gets the holder of the local token into the pages without putting the token in an address. */
@Path("/api/v1/sign-in-links")
@Allowed(Role.DISTRICT_ADMIN)
public class SignInLinkResource {
    public record SignInLink(String path, Instant expires) {}

    private final LocalToken localToken;
    private final CurrentCaller caller;

    SignInLinkResource(LocalToken localToken, CurrentCaller caller) {
        this.localToken = localToken;
        this.caller = caller;
    }

    @POST
    @Operation(summary = "Make a link that signs the holder of the local token in to the pages")
    public SignInLink link() {
        if (!caller.get().equals(Caller.OPERATOR)) {
            throw Problems.forbidden("Only the local token makes links. People sign in at /sign-in/provider.");
        }
        Instant expiry = Instant.now().plus(Sessions.LIFETIME);
        return new SignInLink("/sign-in?ticket=" + localToken.ticket(expiry), expiry);
    }
}
