package org.deskmates.survey.insight.web;

import com.ibm.icu.text.ListFormatter;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deskmates.survey.insight.Insight;
import org.deskmates.survey.insight.Sociogram;
import org.deskmates.survey.platform.access.Allowed;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.ShowsAnswers;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.answers.Choices;

/** The page on which a teacher looks for the child who is struggling. */
@Path(ClassPath.PAGES + "/insight")
@Allowed(Role.TEACHER)
public class InsightPages {

    /** Lists pupils by name, as a sentence would. */
    public record Names(Map<String, String> byId, Locale language) {
        public String of(List<String> pupils) {
            return ListFormatter.getInstance(language)
                    .format(pupils.stream().map(byId::get).toList());
        }
    }

    @CheckedTemplate(basePath = "insight")
    static class Templates {
        static native TemplateInstance insight(
                StoredClass cls,
                Insight insight,
                Sociogram sociogram,
                Names names,
                boolean anyRejections,
                List<Insight.Standing> fewestFirst);
    }

    private final Classes classes;
    private final Pages pages;
    private final Texts texts;
    private final Choices wishes;

    InsightPages(Classes classes, Pages pages, Texts texts, Choices wishes) {
        this.classes = classes;
        this.pages = pages;
        this.texts = texts;
        this.wishes = wishes;
    }

    @GET
    @ShowsAnswers
    public Response show(@BeanParam ClassPath path) {
        StoredClass stored = classes.get(path);
        Insight insight = Insight.of(stored.pupils(), wishes.of(path.school(), path.id()));
        return pages.of(Templates.insight(
                        stored,
                        insight,
                        Sociogram.of(insight),
                        new Names(stored.names(), texts.locale()),
                        insight.pupils().stream().anyMatch(pupil -> pupil.rejectedBy() > 0),
                        insight.pupils().stream()
                                .sorted(Comparator.comparingInt(
                                        pupil -> pupil.chosenBy().size()))
                                .toList()))
                .ok();
    }
}
