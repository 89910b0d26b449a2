package org.deskmates.survey.platform.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.deskmates.model.Problem;
import org.deskmates.survey.platform.access.Authentication;
import org.deskmates.survey.platform.rest.ProblemPage;

/** A problem as a page. For someone who is not signed in, that is the sign-in page. */
@Singleton
class ErrorPage implements ProblemPage {
    @CheckedTemplate(basePath = "pages", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance signIn(boolean provider);

        static native TemplateInstance problem(String title, String detail);
    }

    private final Pages pages;
    private final Texts texts;
    private final Authentication authentication;
    private final RoutingContext request;

    ErrorPage(Pages pages, Texts texts, Authentication authentication, RoutingContext request) {
        this.pages = pages;
        this.texts = texts;
        this.authentication = authentication;
        this.request = request;
    }

    @Override
    public Response.ResponseBuilder show(Problem problem) {
        if (problem.status() == 401) {
            return pages.of(Templates.signIn(authentication.hasProvider()))
                    .response(request.normalizedPath().startsWith("/sign-in") ? texts.detail(problem) : null);
        }
        return pages.of(Templates.problem(texts.title(problem), texts.detail(problem)))
                .response(null);
    }
}
