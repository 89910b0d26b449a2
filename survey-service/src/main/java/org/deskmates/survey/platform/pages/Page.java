package org.deskmates.survey.platform.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** A template that is being given its data. */
public final class Page {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final TemplateInstance template;
    private final Language language;

    Page(TemplateInstance template, Language language) {
        this.template = template.setAttribute(TemplateTexts.LANGUAGE, language);
        this.language = language;
    }

    public Page with(String name, @Nullable Object value) {
        template.data(name, value);
        return this;
    }

    public Response ok() {
        return response().build();
    }

    /** The page with a message at its top, for a form that could not be accepted. */
    public Response refused(int status, String message) {
        return with("error", message).response().status(status).build();
    }

    Response.ResponseBuilder response() {
        return Response.ok(template.render(), "text/html;charset=UTF-8")
                .language(language.code())
                .header("Content-Security-Policy", POLICY);
    }
}
