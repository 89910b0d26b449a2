package org.deskmates.survey.platform.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.util.Optional;
import org.deskmates.model.Problem;
import org.deskmates.survey.platform.rest.DotIds;
import org.deskmates.survey.platform.rest.ProblemResponses;
import org.deskmates.survey.platform.rest.Problems;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** The one check before every route and page. It denies whatever is not expressly allowed. */
public class AccessFilter {
    private final Authentication authentication;
    private final Permissions permissions;
    private final RateLimit rateLimit;
    private final AuditLog audit;
    private final CurrentCaller current;
    private final ProblemResponses problems;

    AccessFilter(
            Authentication authentication,
            Permissions permissions,
            RateLimit rateLimit,
            AuditLog audit,
            CurrentCaller current,
            ProblemResponses problems) {
        this.authentication = authentication;
        this.permissions = permissions;
        this.rateLimit = rateLimit;
        this.audit = audit;
        this.current = current;
        this.problems = problems;
    }

    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    public Optional<Response> check(RoutingContext request, ResourceInfo route, UriInfo address) {
        request.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        Method method = route.getResourceMethod();
        Class<?> resource = route.getResourceClass();
        boolean api = ProblemResponses.isApi(request);
        Allowed allowed = method.getAnnotation(Allowed.class);
        if (allowed == null) {
            if (!api && (method.isAnnotationPresent(Open.class) || resource.isAnnotationPresent(Open.class))) {
                return Optional.empty();
            }
            allowed = resource.getAnnotation(Allowed.class);
        }
        Identity identity = api ? authentication.byBearerToken(request) : authentication.bySession(request);
        long wait = rateLimit.secondsToWait(identity);
        if (wait > 0) {
            return Optional.of(tooMany(request, wait));
        }
        Caller caller = authentication.withRole(identity, request);
        if (allowed != null && allowed.value() != Role.TEACHER) {
            caller = caller.asAdministrator();
        }
        current.set(caller);
        if (allowed == null) {
            throw Problems.forbidden("This route is open to nobody.");
        }
        if (!caller.has(allowed.value())) {
            throw Problems.forbidden("This needs the role " + allowed.value() + ". Ask an administrator.");
        }
        MultivaluedMap<String, String> path = address.getPathParameters();
        Optional<Permissions.Scope> scope = permissions.require(
                caller,
                DotIds.read(path.getFirst("school")),
                DotIds.read(path.getFirst("class")),
                path.getFirst("plan"));
        if (path.containsKey("class")) {
            current.grant(permissions.require(
                    caller, path.getFirst("school"), path.getFirst("class"), path.getFirst("chart"), allowed.access()));
        }
        boolean withheld = path.containsKey("class") && !current.access().includes(Access.WISHES);
        if (method.isAnnotationPresent(ShowsAnswers.class) && !withheld) {
            audit.record(
                    caller,
                    AuditLog.Action.VIEW_ANSWERS,
                    scope.orElseThrow().school(),
                    scope.orElseThrow().classId());
        }
        return Optional.empty();
    }

    private Response tooMany(RoutingContext request, long wait) {
        String detail = "The limit is " + rateLimit.perMinute() + " requests a minute. Wait " + wait + " s.";
        return problems.answer(Problem.of(429, "too-many-requests", "Too many requests", detail), request)
                .header(HttpHeaders.RETRY_AFTER, wait)
                .build();
    }
}
