package org.deskmates.survey.school.timetable;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.survey.files.tables.Words;
import org.deskmates.survey.platform.access.StaffMember;

/** Guesses whom a teacher's code stands for, from the ways in which schools make them. Only a person acts on it. */
final class CodeSuggestions {
    private static final int MOST = 3;
    private static final int UNLIKE = 4;

    private record Person(StaffMember member, List<String> name, Set<String> logins) {}

    private final List<Person> people;

    CodeSuggestions(List<StaffMember> staff) {
        people = staff.stream()
                .map(member -> new Person(
                        member,
                        Words.of(Objects.requireNonNullElse(member.name(), login(member.label()))),
                        member.accounts().stream()
                                .map(account -> String.join("", Words.of(login(account))))
                                .collect(Collectors.toSet())))
                .toList();
    }

    private static String login(String account) {
        return account.replaceFirst("@.*", "");
    }

    /** The likeliest first. */
    List<StaffMember> of(String code) {
        List<String> words = Words.of(code);
        return people.stream()
                .filter(person -> !words.isEmpty() && distance(words, person) < UNLIKE)
                .sorted(Comparator.comparing(person -> distance(words, person)))
                .limit(MOST)
                .map(Person::member)
                .toList();
    }

    private static int distance(List<String> words, Person person) {
        String code = String.join("", words);
        List<String> name = person.name();
        if (person.logins().contains(code) || (name.size() == words.size() && name.containsAll(words))) {
            return 0;
        }
        if (name.isEmpty() || code.length() < 2) {
            return UNLIKE;
        }
        String surname = name.get(name.size() - 1);
        String initial = name.get(0).substring(0, 1);
        if (words.contains(surname)) {
            return 1;
        }
        if (surname.startsWith(code)) {
            return 2;
        }
        boolean abbreviates = name.stream()
                        .map(word -> word.substring(0, 1))
                        .collect(Collectors.joining())
                        .equals(code)
                || (initial + surname).startsWith(code)
                || (code.length() > 2
                        && code.endsWith(initial)
                        && surname.startsWith(code.substring(0, code.length() - 1)));
        return abbreviates ? 3 : UNLIKE;
    }
}
