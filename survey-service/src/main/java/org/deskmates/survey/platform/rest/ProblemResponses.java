package org.deskmates.survey.platform.rest;

import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.deskmates.json.Json;
import org.deskmates.kafka.Redacted;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.db.StorageException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with a problem: as a document under {@code /api}, and as a page elsewhere. */
@Singleton
public class ProblemResponses {
    private static final Logger LOG = Logger.getLogger(ProblemResponses.class);

    private final Instance<ProblemPage> page;

    ProblemResponses(Instance<ProblemPage> page) {
        this.page = page;
    }

    public static boolean isApi(RoutingContext request) {
        return (request.normalizedPath() + "/").startsWith("/api/");
    }

    @ServerExceptionMapper
    public Response refused(ProblemException refusal, RoutingContext request) {
        return answer(refusal.problem(), request).build();
    }

    @ServerExceptionMapper({AuthenticationFailedException.class, AuthenticationCompletionException.class})
    public Response unverified(RoutingContext request) {
        return refused(Problems.unauthenticated("The sign-in could not be verified. Sign in again."), request);
    }

    @ServerExceptionMapper
    public Response unrouted(WebApplicationException failure, RoutingContext request) {
        Response.StatusType status = failure.getResponse().getStatusInfo();
        String detail = switch (status.getStatusCode()) {
            case 404 -> "Nothing is at this address. The routes are listed at /q/openapi.";
            case 405 -> "This address takes another method. The routes are listed at /q/openapi.";
            case 406, 415 -> "This address does not read or write that media type. See /q/openapi.";
            default -> "The request could not be read. Compare it with /q/openapi.";
        };
        String type = status.getStatusCode() == 404 ? "not-found" : "http-" + status.getStatusCode();
        return answer(Problem.of(status.getStatusCode(), type, status.getReasonPhrase(), detail), request)
                .build();
    }

    @ServerExceptionMapper
    public Response unstored(StorageException failure, RoutingContext request) {
        if (failure.isPassing()) {
            LOG.warnf("The database did not answer (SQL state %s)", failure.getMessage());
            return refused(Problems.unavailable("The database is not answering. Try again in a moment."), request);
        }
        if (failure.isConflict()) {
            return refused(Problems.conflict("Someone changed this at the same moment. Load it again."), request);
        }
        return failure.isBadValue()
                ? refused(Problems.invalid("request", "holds a control character or a number out of range."), request)
                : unexpected(failure, request);
    }

    @ServerExceptionMapper
    public Response unexpected(Exception failure, RoutingContext request) {
        LOG.error("A request failed", Redacted.of(failure));
        Problem problem = Problem.of(
                500, "internal", "Something went wrong", "The fault is in the log. Tell whoever runs Deskmates.");
        return answer(problem, request).build();
    }

    public Response.ResponseBuilder answer(Problem problem, RoutingContext request) {
        Response.ResponseBuilder response = isApi(request) || !page.isResolvable()
                ? Response.ok(Json.bytes(problem), "application/problem+json")
                : page.get().show(problem);
        if (problem.status() == 401) {
            response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        } else if (problem.status() == 503) {
            response.header(HttpHeaders.RETRY_AFTER, 2);
        }
        return response.status(problem.status());
    }
}
