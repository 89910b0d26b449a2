package org.deskmates.survey.surveys.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.deskmates.json.Field;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.CurrentCaller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.ShowsAnswers;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.surveys.Survey;
import org.deskmates.survey.surveys.Surveys;
import org.deskmates.survey.surveys.slips.Slips;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

/** A class's survey and its slips over REST. The class itself tells who has answered. */
@Path(ClassPath.API + "/survey")
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class SurveyResource {
    public record SurveyQuestions(List<Question> questions, int names, int points) {}

    private final Classes classes;
    private final Surveys surveys;
    private final Slips slips;
    private final CurrentCaller caller;

    SurveyResource(Classes classes, Surveys surveys, Slips slips, CurrentCaller caller) {
        this.classes = classes;
        this.surveys = surveys;
        this.slips = slips;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Show a survey's questions, and whether it is open")
    public Survey show(@BeanParam ClassPath path) {
        return surveys.of(classes.get(path));
    }

    @PUT
    @Operation(summary = "Set a survey's questions")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = SurveyQuestions.class)))
    public Survey ask(@BeanParam ClassPath path, InputStream body) {
        SurveyQuestions wanted = Bodies.json(body, SurveyResource::questions);
        return surveys.ask(path, wanted.questions(), wanted.names(), wanted.points());
    }

    @POST
    @Path("open")
    @Operation(summary = "Let pupils answer")
    public Survey open(@BeanParam ClassPath path) {
        return surveys.open(path);
    }

    @POST
    @Path("close")
    @Operation(summary = "Stop taking answers, and start a draft chart if the room is large enough")
    public Surveys.Closing close(@BeanParam ClassPath path) {
        return surveys.close(caller.get(), path);
    }

    @POST
    @Path("restart")
    @Operation(summary = "Remove all answers and codes, for a new round")
    public Survey restart(@BeanParam ClassPath path) {
        return surveys.restart(path);
    }

    @GET
    @Path("slips")
    @ShowsAnswers
    @Operation(summary = "List each pupil's personal code and link, by pupil id")
    public Paging.Page<Slips.Slip> slips(
            @BeanParam ClassPath path,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        Paging paging = Paging.of(after, limit);
        List<Slips.Slip> rest = slips.of(path).stream()
                .filter(slip -> slip.pupil().compareTo(paging.afterId()) > 0)
                .sorted(Comparator.comparing(Slips.Slip::pupil))
                .toList();
        return paging.page(rest, Slips.Slip::pupil);
    }

    @POST
    @Path("slips/{pupil}/renew")
    @ShowsAnswers
    @Operation(summary = "Give a pupil a new code; the old one stops working")
    public Slips.Slip renew(@BeanParam ClassPath path, @PathParam("pupil") String pupil) {
        return slips.renew(path, pupil);
    }

    private static SurveyQuestions questions(Field body) {
        body.object("questions", "names", "points");
        List<Question> questions = new ArrayList<>();
        for (Field item : body.get("questions").items(Question.values().length)) {
            if (!item.isGiven()) {
                item.expected("a question, such as sit-with");
            }
            questions.add(item.constant(Question.SIT_WITH));
        }
        if (questions.isEmpty()) {
            body.get("questions").expected("at least one question, such as sit-with");
        }
        int names =
                body.get("names").isGiven() ? body.get("names").integer(1, Survey.MOST_NAMES) : Survey.USUAL.names();
        int points =
                body.get("points").isGiven() ? body.get("points").integer(names, Limits.POINTS) : Survey.USUAL.points();
        return new SurveyQuestions(questions, names, points);
    }
}
