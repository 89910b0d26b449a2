package org.deskmates.survey.plans.erasure;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deskmates.json.Json;
import org.deskmates.model.LayoutKey;
import org.deskmates.model.Problem;
import org.deskmates.survey.plans.progress.DeadLetterRepository;
import org.deskmates.survey.plans.progress.DeadLetterRepository.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Erases dead letters, whose reasons quote the bad values of their records. A letter without a class's key could be
 * any school's, so only what it quotes can tell. The words are pupils' ids and names.
 */
@Singleton
public class DeadLetterErasure {
    private final DeadLetterRepository letters;

    DeadLetterErasure(DeadLetterRepository letters) {
        this.letters = letters;
    }

    /** Erases the letters of the school, or of one class, that quote a word. Returns whether there were any. */
    public boolean quoting(String school, @Nullable String classId, Collection<String> words) {
        return erase(school, classId, reason -> quotes(reason.problem(), words));
    }

    /** Erases every letter of the school or class. Returns whether there were any. */
    public boolean all(String school, @Nullable String classId, Collection<String> words) {
        return erase(school, classId, reason -> reason.keyed() || quotes(reason.problem(), words));
    }

    public void ofKeys(Collection<String> keys) {
        letters.blank(List.of(), keys);
    }

    /** A letter without a key does not count as the school's, so that nobody learns of another school's letters. */
    private boolean erase(String school, @Nullable String classId, Predicate<Reason> due) {
        String key = new LayoutKey(school, classId == null ? "" : classId, "").toString();
        String prefix = classId == null ? key.substring(0, key.length() - 1) : key;
        List<Reason> found = letters.reasons(prefix).stream().filter(due).toList();
        letters.blank(found.stream().map(Reason::letter).toList(), List.of());
        return found.stream().anyMatch(Reason::keyed);
    }

    private static boolean quotes(Problem problem, Collection<String> words) {
        List<String> texts = Stream.concat(
                        Stream.of(problem.detail()), problem.errors().stream().map(Problem.FieldError::message))
                .toList();
        for (String word : words) {
            String quoted = Json.text(word);
            // An id that was sent as a number is shown without quotes, and one that was sent as a field's name in a
            // path.
            if (texts.stream().anyMatch(text -> text.contains(quoted) || text.contains("is " + word + ". Give text"))
                    || problem.errors().stream().anyMatch(error -> error.field().endsWith("." + word))) {
                return true;
            }
        }
        return false;
    }

    void forget(Instant before) {
        letters.forget(before);
    }
}
