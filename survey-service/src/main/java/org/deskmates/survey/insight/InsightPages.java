package org.deskmates.survey.insight;

import com.ibm.icu.text.ListFormatter;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deskmates.survey.access.Allowed;
import org.deskmates.survey.access.Role;
import org.deskmates.survey.access.ShowsAnswers;
import org.deskmates.survey.classes.ClassPath;
import org.deskmates.survey.classes.ClassRepository;
import org.deskmates.survey.classes.StoredClass;
import org.deskmates.survey.pages.Pages;
import org.deskmates.survey.pages.Texts;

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

    private final ClassRepository classes;
    private final Pages pages;
    private final Texts texts;

    InsightPages(ClassRepository classes, Pages pages, Texts texts) {
        this.classes = classes;
        this.pages = pages;
        this.texts = texts;
    }

    @GET
    @ShowsAnswers
    public Response show(@BeanParam ClassPath path) {
        StoredClass stored = classes.get(path);
        Insight insight = Insight.of(stored.pupils(), classes.choices(path.school(), path.id()));
        return pages.page("insight/insight")
                .with("cls", stored)
                .with("insight", insight)
                .with("sociogram", Sociogram.of(insight))
                .with("names", new Names(stored.names(), texts.locale()))
                .with("anyRejections", insight.pupils().stream().anyMatch(pupil -> pupil.rejectedBy() > 0))
                .with(
                        "fewestFirst",
                        insight.pupils().stream()
                                .sorted(Comparator.comparingInt(
                                        pupil -> pupil.chosenBy().size()))
                                .toList())
                .ok();
    }
}
