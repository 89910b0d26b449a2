package org.deskmates.survey.platform.pages;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.jspecify.annotations.Nullable;

/** Texts in this request's language: the one just switched to, the one switched to before, or the browser's. */
@RequestScoped
public class Texts {
    static final String SWITCH = "lang";

    private final Language language;
    private @Nullable Problem translated;

    Texts(RoutingContext request) {
        language = Language.ofCode(request.request().getParam(SWITCH))
                .or(() -> Language.ofCode(Cookies.LANGUAGE.in(request)))
                .orElseGet(() -> Language.accepted(request.request().getHeader(HttpHeaders.ACCEPT_LANGUAGE)));
    }

    public Language language() {
        return language;
    }

    public Locale locale() {
        return language.locale();
    }

    public String get(String key, @Nullable Object... values) {
        return language.text(key, values);
    }

    public ProblemException invalid(String key, @Nullable Object... values) {
        return refusal(400, "invalid-request", key, values);
    }

    public ProblemException notFound(String key, @Nullable Object... values) {
        return refusal(404, "not-found", key, values);
    }

    public ProblemException conflict(String key, @Nullable Object... values) {
        return refusal(409, "conflict", key, values);
    }

    /** A problem whose detail is the text with this key. */
    public ProblemException refusal(int status, String code, String key, @Nullable Object... values) {
        translated = Problem.of(status, code, get("pages_title_" + kind(status)), get(key, values));
        return new ProblemException(translated);
    }

    /** Runs work that words its own problems in the language given to it. */
    public <T> T inOwnLanguage(Function<Locale, T> work) {
        try {
            return work.apply(locale());
        } catch (ProblemException refusal) {
            translated = refusal.problem();
            throw refusal;
        }
    }

    String title(Problem problem) {
        return get("pages_title_" + kind(problem.status()));
    }

    /** The problem's own words where they are in this language, and otherwise general ones for its status. */
    public String detail(Problem problem) {
        boolean readable = problem.equals(translated)
                || (language == Language.EN && problem.status() != 404 && problem.status() != 405);
        return readable ? problem.detail() : get("pages_detail_" + kind(problem.status()));
    }

    private static int kind(int status) {
        if (List.of(401, 403, 404, 409, 413, 429, 503).contains(status)) {
            return status;
        }
        return status == 405 ? 404 : status / 100 * 100;
    }
}
