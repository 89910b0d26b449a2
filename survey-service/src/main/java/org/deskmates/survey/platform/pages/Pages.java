package org.deskmates.survey.platform.pages;

import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.rest.DotIds;
import org.jspecify.annotations.Nullable;

/** Where every page starts. */
@Singleton
public class Pages {

    private final Texts texts;
    private final CurrentCaller caller;
    private final RoutingContext request;

    Pages(Texts texts, CurrentCaller caller, RoutingContext request) {

        this.texts = texts;
        this.caller = caller;
        this.request = request;
    }

    /** A path from its segments, each of which may hold any character. */
    public static String path(String... segments) {
        return Arrays.stream(segments).map(segment -> "/" + encode(segment)).collect(Collectors.joining());
    }

    /** For a segment of a path or a value in a query. No browser resolves the result as a dot segment. */
    public static String encode(String text) {
        return DotIds.inAddress(URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    /** A whole page or a part of one, from a method of a {@code @CheckedTemplate} class. */
    public Page of(TemplateInstance template) {
        Language language = texts.language();
        if (request.request().getParam(Texts.SWITCH) != null) {
            Cookies.LANGUAGE.set(request, language.code());
        }
        String other = (language == Language.EN ? Language.NL : Language.EN).code();
        boolean administrator = caller.isKnown() && caller.get().has(Role.SCHOOL_ADMIN);
        return new Page(
                template,
                language,
                new Frame(language.code(), other, switchLink(other), caller.isKnown(), administrator, notice(), null));
    }

    /** Does what a form asks. Where that is refused, it shows the form's page again with the reason. */
    public Response attempt(Supplier<Response> action, Supplier<Page> again) {
        try {
            return action.get();
        } catch (ProblemException refusal) {
            String message = texts.detail(refusal.problem());
            return again.get().refused(refusal.problem().status(), message);
        }
    }

    public Response redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }

    /** The next page shows the text with this key, which has {@code _done_} in it and takes no values. */
    public Response redirect(String path, String noticeKey) {
        Cookies.NOTICE.set(request, noticeKey);
        return redirect(path);
    }

    private @Nullable String notice() {
        String key = Cookies.NOTICE.in(request);
        if (key == null || request.request().getHeader("HX-Request") != null) {
            return null;
        }
        Cookies.NOTICE.set(request, "");
        return key.contains("_done_") && texts.language().pattern(key).isPresent() ? texts.get(key) : null;
    }

    /** The answer to a form cannot be asked for again, so from there the link leads to where the form was. */
    private String switchLink(String language) {
        String here = request.request().uri();
        if (!request.request().method().equals(HttpMethod.GET)) {
            here = Objects.requireNonNullElse(request.request().getHeader("Referer"), "/");
        }
        here = here.replaceFirst("^https?://[^/]*", "").replaceAll("[?&]" + Texts.SWITCH + "=\\w*$", "");
        if (!here.matches("/([\\w?].*)?")) {
            here = "/";
        }
        return here + (here.contains("?") ? "&" : "?") + Texts.SWITCH + "=" + language;
    }
}
