package org.deskmates.survey.platform.pages;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.deskmates.model.Problem;
import org.deskmates.survey.platform.access.Authentication;
import org.deskmates.survey.platform.rest.ProblemPage;

/** A problem as a page. For someone who is not signed in, that is the sign-in page. */
@Singleton
class ErrorPage implements ProblemPage {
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
            return pages.page("pages/sign-in")
                    .with("provider", authentication.hasProvider())
                    .with("error", request.normalizedPath().startsWith("/sign-in") ? texts.detail(problem) : null)
                    .response();
        }
        return pages.page("pages/problem")
                .with("title", texts.title(problem))
                .with("detail", texts.detail(problem))
                .response();
    }
}
