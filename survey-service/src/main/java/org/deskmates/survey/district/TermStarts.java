package org.deskmates.survey.district;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.platform.rest.Problems;
import org.jspecify.annotations.Nullable;

/** Starts and shows the term starts of one school or, given none, of the district. */
@Singleton
public class TermStarts {
    private final Database database;
    private final TermStartRepository repository;
    private final Backlog backlog;
    private final Texts texts;

    TermStarts(Database database, TermStartRepository repository, Backlog backlog, Texts texts) {
        this.database = database;
        this.repository = repository;
        this.backlog = backlog;
        this.texts = texts;
    }

    public TermStart begin(Caller caller, @Nullable String school, boolean publish, boolean keepEdited) {
        return database.inTransaction(() -> {
            backlog.hold();
            if (!repository.hasClasses(school)) {
                throw texts.conflict("district_no_classes");
            }
            if (repository.hasUnfinishedClasses(school)) {
                throw texts.conflict("district_term_busy");
            }
            String id = UUID.randomUUID().toString();
            repository.add(id, school, caller, publish, keepEdited);
            return get(school, id);
        });
    }

    public TermStart get(@Nullable String school, String id) {
        return repository
                .find(school, id)
                .orElseThrow(() -> Problems.notFound("No term start has this id. Check the id."));
    }

    public Paging.Page<TermStart> list(@Nullable String school, Paging paging) {
        return repository.list(school, paging);
    }

    public Paging.Page<TermStart.FailedClass> failures(@Nullable String school, String id, Paging paging) {
        return repository.failures(get(school, id).id(), paging);
    }
}
