package org.deskmates.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deskmates.model.Choice;
import org.deskmates.model.Limits;
import org.deskmates.model.Pupil;
import org.deskmates.model.Question;

/** The pupils of a request, against which its choices and rules are read. */
public final class ClassList {
    private final List<Pupil> pupils = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, String> names = new LinkedHashMap<>();
    private final boolean readable;

    /** A class that is known already. */
    public ClassList(List<Pupil> known) {
        pupils.addAll(known);
        known.forEach(pupil -> ids.add(pupil.id()));
        readable = true;
    }

    ClassList(Field list) {
        list.items(Limits.PUPILS).forEach(this::add);
        if (pupils.isEmpty()) {
            list.reject("is empty. Give at least one pupil.");
        }
        readable = !list.isBad();
    }

    private void add(Field pupil) {
        pupil.object("id", "name", "group");
        Field idField = pupil.get("id");
        String id = idField.newId();
        if (!ids.add(id)) {
            idField.reject("repeats the id " + idField.shown() + ". Give each pupil their own.");
        }
        Field name = pupil.get("name");
        if (name.isGiven()) {
            names.put(id, name.text(Limits.NAME_LENGTH));
        }
        Field group = pupil.get("group");
        pupils.add(new Pupil(id, group.isGiven() ? group.id() : null));
    }

    List<Pupil> pupils() {
        return pupils;
    }

    Map<String, String> names() {
        return names;
    }

    /** Reads the id of a pupil in this class. */
    public String member(Field field) {
        String id = field.id();
        if (readable && !ids.contains(id)) {
            field.reject("is " + field.shown() + ", who is not in the class. Use an id from the list of pupils.");
        }
        return id;
    }

    public List<Choice> choices(Field list) {
        record Slot(String from, String to, Question question) {}
        Set<Slot> taken = new HashSet<>();
        List<Choice> choices = new ArrayList<>();
        for (Field item : list.items(Limits.CHOICES)) {
            item.object("from", "to", "question", "points");
            Field from = item.get("from");
            Field to = item.get("to");
            Field question = item.get("question");
            Choice choice = new Choice(
                    member(from),
                    member(to),
                    question.constant(Question.SIT_WITH),
                    item.get("points").integer(1, Limits.POINTS));
            if (!from.isBad() && choice.from().equals(choice.to())) {
                to.reject("is " + to.shown() + ", the pupil themself. A pupil can only choose a classmate.");
            } else if (!from.isBad()
                    && !to.isBad()
                    && !question.isBad()
                    && !taken.add(new Slot(choice.from(), choice.to(), choice.question()))) {
                item.reject("is given twice by " + from.shown() + " for \"" + choice.question() + "\". Keep one.");
            }
            choices.add(choice);
        }
        return choices;
    }
}
