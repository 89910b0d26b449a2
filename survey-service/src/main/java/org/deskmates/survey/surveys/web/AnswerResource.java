package org.deskmates.survey.surveys.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.deskmates.json.ClassList;
import org.deskmates.model.Choice;
import org.deskmates.model.Limits;
import org.deskmates.model.Question;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.ShowsAnswers;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.surveys.answers.AnswerImport;
import org.deskmates.survey.surveys.answers.Answers;
import org.deskmates.survey.surveys.reading.AnswersPreview;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** A class's answers over REST, one by one or from a file. */
@Path(ClassPath.API)
@Allowed(Role.TEACHER)
@Produces(MediaType.APPLICATION_JSON)
public class AnswerResource {
    public record GivenChoice(String to, Question question, int points) {}

    public record GivenAnswer(List<GivenChoice> choices) {}

    public record PupilAnswer(boolean answered, List<GivenChoice> choices) {}

    public record SavedAnswer(List<String> warnings) {}

    private final Classes classes;
    private final Pupils pupils;
    private final Answers answers;
    private final AnswerImport files;

    AnswerResource(Classes classes, Pupils pupils, Answers answers, AnswerImport files) {
        this.classes = classes;
        this.pupils = pupils;
        this.answers = answers;
        this.files = files;
    }

    @GET
    @Path("answers/{pupil}")
    @ShowsAnswers
    @Operation(summary = "Show what a pupil answered")
    public PupilAnswer show(@BeanParam ClassPath path, @PathParam("pupil") String pupil) {
        StoredClass stored = classes.get(path);
        return new PupilAnswer(
                pupils.get(stored, pupil).answered(),
                answers.of(stored, pupil).stream()
                        .map(choice -> new GivenChoice(choice.to(), choice.question(), choice.points()))
                        .toList());
    }

    @PUT
    @Path("answers/{pupil}")
    @Operation(summary = "Set a pupil's answer, also after the survey has closed")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = GivenAnswer.class)))
    public SavedAnswer save(@BeanParam ClassPath path, @PathParam("pupil") String pupil, InputStream body) {
        StoredClass stored = classes.get(path);
        StoredPupil from = pupils.get(stored, pupil);
        ClassList members = new ClassList(stored.unnamed());
        List<Choice> choices = Bodies.json(
                body,
                root -> root.object("choices").get("choices").items(Limits.PUPILS).stream()
                        .map(item -> new Choice(
                                from.id(),
                                members.member(
                                        item.object("to", "question", "points").get("to")),
                                item.get("question").constant(Question.SIT_WITH),
                                item.get("points").integer(1, Limits.POINTS)))
                        .toList());
        return new SavedAnswer(answers.fromTeacher(path, pupil, choices));
    }

    @DELETE
    @Path("answers/{pupil}")
    @Operation(summary = "Remove a pupil's answer")
    public void remove(@BeanParam ClassPath path, @PathParam("pupil") String pupil) {
        answers.remove(path, pupil);
    }

    @POST
    @Path("answers-file/preview")
    @Operation(summary = "Read a file of answers against the class and list its doubts, storing nothing")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public AnswersPreview preview(@BeanParam ClassPath path, @QueryParam("fix") List<String> fixes, InputStream body) {
        StoredClass stored = classes.get(path);
        return Bodies.read(
                body, Limits.BODY_BYTES, file -> files.preview(stored, file, AnswersFileResource.byCell(fixes)));
    }

    @POST
    @Path("answers-file")
    @Operation(summary = "Store a file of answers; each fix=CELL:MEANING settles one doubt")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public AnswerImport.ImportedAnswers store(
            @BeanParam ClassPath path, @QueryParam("fix") List<String> fixes, InputStream body) {
        return Bodies.read(body, Limits.BODY_BYTES, file -> files.store(path, file, AnswersFileResource.byCell(fixes)));
    }
}
