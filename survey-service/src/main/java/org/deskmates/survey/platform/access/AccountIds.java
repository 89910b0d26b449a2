package org.deskmates.survey.platform.access;

import jakarta.inject.Singleton;
import java.util.Locale;
import org.deskmates.survey.platform.pages.Texts;

/** An account is named by its subject, which is kept as it is, or by an e-mail address, which has no case. */
@Singleton
public class AccountIds {
    /** OpenID Connect's limit for a subject. */
    private static final int LONGEST = 255;

    private final Texts texts;

    AccountIds(Texts texts) {
        this.texts = texts;
    }

    /** Checks one that an administrator has given. */
    public String read(String typed) {
        String account = canonical(typed.strip());
        if (!account.matches("[^\\p{Cc}]{1," + LONGEST + "}") || account.matches("\\.{1,2}")) {
            throw texts.invalid("staff_bad_account", LONGEST);
        }
        if (isAddress(account) && !account.matches("[^@\\p{Z},;<>]+@[^@\\p{Z},;<>]+")) {
            throw texts.invalid("staff_bad_address", account);
        }
        return account;
    }

    static boolean isAddress(String account) {
        return account.contains("@");
    }

    static String canonical(String account) {
        // Java lowers the Kelvin sign to k, which would make two mailboxes one.
        return isAddress(account) && account.indexOf('\u212A') < 0 ? account.toLowerCase(Locale.ROOT) : account;
    }
}
