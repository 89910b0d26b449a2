package org.deskmates.system.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A OneRoster 1.1 export of made-up people, built row by row. */
final class MadeUpRoster {
    private final Map<String, StringBuilder> files = new LinkedHashMap<>();

    MadeUpRoster() {
        add("orgs.csv", "sourcedId,status,dateLastModified,name,type,identifier,parentSourcedId");
        add("classes.csv", "sourcedId,status,dateLastModified,title,courseSourcedId,classType,schoolSourcedId");
        add(
                "users.csv",
                "sourcedId,status,dateLastModified,enabledUser,role,username,givenName,familyName,email,password");
        add("enrollments.csv", "sourcedId,status,dateLastModified,classSourcedId,userSourcedId,role,beginDate,endDate");
    }

    MadeUpRoster school(String id) {
        return add("orgs.csv", id + ",,,School " + id + ",school,,");
    }

    MadeUpRoster schoolClass(String school, String id, String title) {
        return add("classes.csv", id + ",,," + title + ",course,scheduled," + school);
    }

    MadeUpRoster user(String id, String role, String givenName) {
        return add(
                "users.csv",
                id + ",,,true," + role + ",u" + id + "," + givenName + ",Example," + id + "@school.example,secret");
    }

    MadeUpRoster enrol(String classId, String role, String... users) {
        for (String user : users) {
            add("enrollments.csv", classId + "-" + user + ",,," + classId + "," + user + "," + role + ",,");
        }
        return this;
    }

    /** Schools of 1,000 pupils in classes of 25, each pupil in this many classes. */
    static MadeUpRoster district(String prefix, int schools, int classesEach) {
        MadeUpRoster roster = new MadeUpRoster();
        for (int s = 0; s < schools; s++) {
            String school = prefix + s;
            roster.school(school);
            for (int c = 0; c < 40 * classesEach; c++) {
                roster.schoolClass(school, school + "-c" + c, "Class " + c)
                        .user(school + "-t" + c, "teacher", "Teacher")
                        .enrol(school + "-c" + c, "teacher", school + "-t" + c);
            }
            for (int p = 0; p < 1_000; p++) {
                roster.user(school + "-p" + p, "student", "Pupil " + p);
                for (int subject = 0; subject < classesEach; subject++) {
                    roster.enrol(
                            school + "-c" + (40 * subject + (p + subject * (p / 40)) % 40),
                            "student",
                            school + "-p" + p);
                }
            }
        }
        return roster;
    }

    private MadeUpRoster add(String file, String row) {
        files.computeIfAbsent(file, name -> new StringBuilder()).append(row).append("\r\n");
        return this;
    }

    byte[] zip() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, StringBuilder> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }
}
