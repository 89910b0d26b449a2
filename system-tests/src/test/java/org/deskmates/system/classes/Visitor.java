package org.deskmates.system.classes;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Stack;

/** Sends what a browser sends from one of the pages. Fields are given as a name, a value, a name, and so on. */
public record Visitor(Api api) {
    static Visitor pupil() {
        return new Visitor(new Api(Stack.shared().url(), null).with("Sec-Fetch-Site", "same-origin"));
    }

    public static Visitor teacher() {
        return pupil().with("Cookie", session());
    }

    static String session() {
        String link = Stack.shared().api().signInLink();
        return pupil().get(link).expect(303).header("Set-Cookie").split(";")[0];
    }

    Visitor with(String header, String value) {
        return new Visitor(api.with(header, value));
    }

    Reply get(String path) {
        return api.get(path);
    }

    Reply submit(String path, String... fields) {
        StringJoiner form = new StringJoiner("&");
        for (int i = 0; i < fields.length; i += 2) {
            form.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], StandardCharsets.UTF_8));
        }
        return api.with("Content-Type", "application/x-www-form-urlencoded").post(path, form.toString());
    }

    Reply upload(String path, String... fields) {
        return api.upload(path, fields);
    }
}
