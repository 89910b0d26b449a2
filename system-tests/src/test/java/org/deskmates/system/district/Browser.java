package org.deskmates.system.district;

import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Stack;

/** What a browser sends from the pages of the shared stack, signed in as its administrator. */
final class LocalAdministrator {
    private LocalAdministrator() {}

    static Api browser() {
        Api nobody = new Api(Stack.shared().url(), null)
                .with("Sec-Fetch-Site", "same-origin")
                .with("Content-Type", "application/x-www-form-urlencoded");
        String cookie =
                nobody.get(Stack.shared().api().signInLink()).expect(303).header("Set-Cookie");
        return nobody.with("Cookie", cookie.split(";")[0]);
    }
}
