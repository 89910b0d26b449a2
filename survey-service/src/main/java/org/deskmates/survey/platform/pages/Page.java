package org.deskmates.survey.platform.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** A template with its data, ready to be sent. */
public final class Page {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final TemplateInstance template;
    private final Language language;
    private final Frame frame;

    Page(TemplateInstance template, Language language, Frame frame) {
        this.frame = frame;
        this.template = template.setAttribute(TemplateTexts.LANGUAGE, language);
        this.language = language;
    }

    public Response ok() {
        return response(null).build();
    }

    /** The page with a message at its top, for a form that could not be accepted. */
    public Response refused(int status, String message) {
        return response(message).status(status).build();
    }

    Response.ResponseBuilder response(@Nullable String error) {
        return Response.ok(template.data("frame", frame.withError(error)).render(), "text/html;charset=UTF-8")
                .language(language.code())
                .header("Content-Security-Policy", POLICY);
    }
}
