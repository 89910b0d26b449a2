package org.deskmates.survey.insight.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.deskmates.survey.insight.Insight;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.ShowsAnswers;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.surveys.answers.Choices;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Class insight over REST. */
@Path(ClassPath.API + "/insight")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class InsightResource {

    private final Classes classes;
    private final Choices wishes;

    InsightResource(Classes classes, Choices wishes) {
        this.classes = classes;
        this.wishes = wishes;
    }

    @GET
    @ShowsAnswers
    @Operation(summary = "Show who chose whom, whom nobody chose, closed cliques and who did not answer")
    public Insight show(@BeanParam ClassPath path) {
        return Insight.of(classes.get(path).pupils(), wishes.of(path.school(), path.id()));
    }
}
