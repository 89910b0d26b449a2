package org.deskmates.survey.platform.pages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.deskmates.model.Limits;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Files that come with a form. */
public final class Uploads {
    /** Room for the largest file in Base64, in which a preview sends it again. */
    public static final long FORM_BYTES = 8L * 1024 * 1024;

    private Uploads() {}

    /** Empty where no file was chosen. */
    public static byte[] bytes(@Nullable FileUpload file, Texts texts) {
        if (file == null) {
            return new byte[0];
        }
        if (file.size() > Limits.BODY_BYTES) {
            throw texts.refusal(413, "too-large", "pages_detail_413");
        }
        try {
            return Files.readAllBytes(file.uploadedFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
