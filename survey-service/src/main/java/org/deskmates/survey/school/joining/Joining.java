package org.deskmates.survey.school.joining;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.classes.NewPupil;
import org.deskmates.survey.school.classes.PupilRepository;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.school.teachers.ClassPermissions;
import org.jspecify.annotations.Nullable;

/** Joins a class or pupils made by hand to their twins from the roster. The roster's ids and names stay. */
@Singleton
public class Joining {
    public record RosterClass(String id, String name) {}

    public record Twin(String pupil, String twin) {}

    /**
     * What can be joined.
     *
     * @param classes the caller's classes from the roster; none for a class that is from the roster itself
     * @param into the class that the pupils are set against, if one was named or has the same name
     */
    public record JoinProposal(
            List<RosterClass> classes,
            @Nullable String into,
            List<StoredPupil> pupils,
            List<StoredPupil> candidates,
            List<Twin> twins) {
        public boolean suggests(String pupil, String twin) {
            return twins.contains(new Twin(pupil, twin));
        }
    }

    private final Database database;
    private final ClassRepository classes;
    private final PupilRepository repository;
    private final Pupils pupils;
    private final ClassPermissions permissions;
    private final Event<Twins> joined;
    private final AuditLog audit;
    private final Texts texts;
    private final Event<JoinBegun> begun;

    Joining(
            Database database,
            ClassRepository classes,
            PupilRepository repository,
            Pupils pupils,
            ClassPermissions permissions,
            Event<Twins> joined,
            AuditLog audit,
            Texts texts,
            Event<JoinBegun> begun) {
        this.database = database;
        this.classes = classes;
        this.repository = repository;
        this.pupils = pupils;
        this.permissions = permissions;
        this.joined = joined;
        this.audit = audit;
        this.texts = texts;
        this.begun = begun;
    }

    public JoinProposal propose(Caller caller, StoredClass from, @Nullable String named) {
        if (classes.isFromRoster(from)) {
            return propose(List.of(), from, from);
        }
        List<RosterClass> own = classes.fromRoster(caller, from.school());
        String into = named != null
                ? named
                : own.stream()
                        .filter(one -> one.name().equalsIgnoreCase(from.name()))
                        .map(RosterClass::id)
                        .findFirst()
                        .orElse(null);
        return into == null
                ? new JoinProposal(own, null, from.pupils(), List.of(), List.of())
                : propose(own, from, target(caller, from, into));
    }

    private JoinProposal propose(List<RosterClass> own, StoredClass from, StoredClass into) {
        List<StoredPupil> byHand = byHand(from);
        List<StoredPupil> candidates = candidates(from, into);
        return new JoinProposal(
                own,
                into.id(),
                byHand,
                candidates,
                Namesakes.match(byHand, candidates).entrySet().stream()
                        .map(pair -> new Twin(pair.getKey(), pair.getValue()))
                        .toList());
    }

    private List<StoredPupil> byHand(StoredClass stored) {
        Set<String> roster = repository.fromRoster(stored);
        return stored.pupils().stream()
                .filter(pupil -> !roster.contains(pupil.id()))
                .toList();
    }

    private List<StoredPupil> candidates(StoredClass from, StoredClass into) {
        Set<String> roster = repository.fromRoster(into);
        return into.pupils().stream()
                .filter(pupil -> roster.contains(pupil.id()) || !from.id().equals(into.id()))
                .toList();
    }

    private StoredClass target(Caller caller, StoredClass from, String id) {
        permissions.requireClass(caller, from.school(), id);
        StoredClass into = classes.get(from.school(), id);
        if (!classes.isFromRoster(into) || (classes.isFromRoster(from) && !id.equals(from.id()))) {
            throw texts.conflict("classes_join_direction");
        }
        return into;
    }

    /** Returns the class that remains. Pupils without a twin come along as they are. */
    public StoredClass join(Caller caller, ClassPath path, String intoId, List<Twin> twins) {
        return database.inTransaction(() -> {
            begun.fire(new JoinBegun());
            Stream.of(path.id(), intoId).sorted().forEach(id -> classes.lock(path.school(), id));
            StoredClass from = classes.get(path);
            StoredClass into = target(caller, from, intoId);
            Map<String, String> ids = checked(from, into, twins);
            boolean whole = !from.id().equals(intoId);
            if (whole) {
                bringAlong(from, into, ids);
                classes.inherit(from, into, false);
                classes.takeOver(from, into);
            } else if (ids.isEmpty()) {
                throw texts.invalid("classes_join_nobody");
            }
            ids.forEach((pupil, twin) ->
                    repository.inheritGroup(into, twin, pupils.get(from, pupil).group()));
            classes.raiseVersion(path.school(), intoId);
            joined.fire(new Twins(caller, from, classes.get(path.school(), intoId), ids));
            audit.record(
                    caller, whole ? AuditLog.Action.JOIN_CLASSES : AuditLog.Action.JOIN_PUPILS, path.school(), intoId);
            return classes.get(path.school(), intoId);
        });
    }

    private Map<String, String> checked(StoredClass from, StoredClass into, List<Twin> twins) {
        Set<String> byHand = byHand(from).stream().map(StoredPupil::id).collect(Collectors.toSet());
        Set<String> candidates =
                candidates(from, into).stream().map(StoredPupil::id).collect(Collectors.toSet());
        Map<String, String> ids = new LinkedHashMap<>();
        for (Twin pair : twins) {
            if (!byHand.contains(pair.pupil()) || !candidates.contains(pair.twin())) {
                throw texts.invalid("classes_join_unknown", pair.pupil(), pair.twin());
            }
            if (ids.containsValue(pair.twin()) || ids.put(pair.pupil(), pair.twin()) != null) {
                throw texts.invalid(
                        "classes_join_twice", pupils.get(into, pair.twin()).name());
            }
        }
        return ids;
    }

    private void bringAlong(StoredClass from, StoredClass into, Map<String, String> ids) {
        Set<String> taken = new HashSet<>(into.names().keySet());
        taken.addAll(repository.leavers(into).keySet());
        List<StoredPupil> rest = from.pupils().stream()
                .filter(pupil -> !ids.containsKey(pupil.id()))
                .toList();
        List<StoredPupil> added = pupils.add(
                new ClassPath(into.school(), into.id()),
                rest.stream()
                        .map(pupil -> new NewPupil(
                                taken.contains(pupil.id()) || !Naming.isId(pupil.id()) ? null : pupil.id(),
                                pupil.name(),
                                pupil.group()))
                        .toList());
        IntStream.range(0, rest.size())
                .forEach(i -> ids.put(rest.get(i).id(), added.get(i).id()));
    }
}
