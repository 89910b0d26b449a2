package org.deskmates.survey.school.classes;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.Schools;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.deskmates.survey.school.rooms.Rooms;
import org.deskmates.survey.school.teachers.ClassPermissions;
import org.jspecify.annotations.Nullable;

/** Makes classes, and changes their names and rooms. */
@Singleton
public class Classes {
    private final Database database;
    private final ClassRepository repository;
    private final Pupils pupils;
    private final Schools schools;
    private final Rooms rooms;
    private final ClassPermissions permissions;
    private final Naming naming;
    private final Texts texts;

    Classes(
            Database database,
            ClassRepository repository,
            Pupils pupils,
            Schools schools,
            Rooms rooms,
            ClassPermissions permissions,
            Naming naming,
            Texts texts) {
        this.database = database;
        this.repository = repository;
        this.pupils = pupils;
        this.schools = schools;
        this.rooms = rooms;
        this.permissions = permissions;
        this.naming = naming;
        this.texts = texts;
    }

    /** As {@link #create}, unless the caller has just made a class of this name and these pupils: a form may come twice. */
    public StoredClass createOnce(Caller caller, String school, String name, List<NewPupil> first) {
        return database.inTransaction(() -> {
            database.lock("classes " + school);
            List<String> names =
                    first.stream().map(pupil -> naming.name(pupil.name())).toList();
            return repository.justMade(school, naming.name(name)).stream()
                    .filter(id -> permissions.access(caller, school, id, null).equals(Optional.of(Access.OWNER)))
                    .map(id -> repository.get(school, id))
                    .filter(made -> made.names().values().stream()
                            .limit(names.size())
                            .toList()
                            .equals(names))
                    .findFirst()
                    .orElseGet(() -> create(caller, school, null, name, first));
        });
    }

    /** A class that a teacher makes is their own. Without an id it gets one made from its name. */
    public StoredClass create(
            Caller caller, String school, @Nullable String id, String typedName, List<NewPupil> first) {
        String name = naming.name(typedName);
        return database.inTransaction(() -> {
            database.lock("classes " + school);
            String key = id != null
                    ? naming.id(id)
                    : Naming.freeId(name, "class", taken -> permissions.isTaken(school, taken));
            permissions.requireOrClaim(caller, school, key);
            if (repository.find(school, key).isPresent() || permissions.isAnothersClass(caller, school, key)) {
                throw texts.conflict("classes_id_taken", key);
            }
            schools.ensure(school);
            repository.add(school, key, name);
            pupils.add(new ClassPath(school, key), first);
            return repository.get(school, key);
        });
    }

    public StoredClass rename(ClassPath path, String name) {
        repository.rename(path.school(), path.id(), naming.name(name));
        return repository.get(path);
    }

    /** Sets the class's own room, in which its main chart is. */
    public StoredClass choose(ClassPath path, RoomChoice choice) {
        return database.inTransaction(() -> {
            repository.lock(path);
            if (choice.room() != null) {
                rooms.get(path.school(), choice.room());
            }
            repository.choose(path.school(), path.id(), choice);
            return repository.get(path);
        });
    }

    /** Refuses with 404 where there is no such class. */
    public StoredClass get(ClassPath path) {
        return repository.get(path);
    }

    /** As {@link #get}, and until the transaction ends nobody else changes the class, its pupils or its answers. */
    public StoredClass lock(ClassPath path) {
        return repository.lock(path);
    }

    public Optional<StoredClass> lockIfThere(ClassPath path) {
        return repository.lockIfThere(path.school(), path.id());
    }

    public Optional<StoredClass> find(ClassPath path) {
        return repository.find(path.school(), path.id());
    }

    /** Notes a change of pupils or answers, and locks the class. */
    public void raiseVersion(String school, String id) {
        repository.raiseVersion(school, id);
    }

    public boolean isArchived(ClassPath path) {
        return repository.isArchived(path);
    }
}
