package org.deskmates.survey.insight;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.deskmates.survey.access.Allowed;
import org.deskmates.survey.access.Role;
import org.deskmates.survey.access.ShowsAnswers;
import org.deskmates.survey.classes.ClassPath;
import org.deskmates.survey.classes.ClassRepository;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Class insight over REST. */
@Path(ClassPath.API + "/insight")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class InsightResource {

    private final ClassRepository classes;

    InsightResource(ClassRepository classes) {
        this.classes = classes;
    }

    @GET
    @ShowsAnswers
    @Operation(summary = "Show who chose whom, whom nobody chose, closed cliques and who did not answer")
    public Insight show(@BeanParam ClassPath path) {
        return Insight.of(classes.get(path).pupils(), classes.choices(path.school(), path.id()));
    }
}
