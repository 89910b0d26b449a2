package org.deskmates.survey.platform.pages;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A language of the pages. The text with the key {@code rooms_title} is an ICU message in
 * {@code texts/rooms_en.properties} and {@code texts/rooms_nl.properties}.
 */
public enum Language {
    EN,
    NL;

    private final Map<String, Properties> features = new ConcurrentHashMap<>();

    static Optional<Language> ofCode(@Nullable String code) {
        return Arrays.stream(values())
                .filter(known -> known.code().equals(code))
                .findFirst();
    }

    /** English for a language that the pages lack. */
    public static Language of(Locale locale) {
        return ofCode(locale.getLanguage()).orElse(EN);
    }

    /** The best match for an {@code Accept-Language} header; English where there is none. */
    static Language accepted(@Nullable String header) {
        if (header == null) {
            return EN;
        }
        try {
            List<String> codes = Arrays.stream(values()).map(Language::code).toList();
            return ofCode(Locale.lookupTag(Locale.LanguageRange.parse(header), codes))
                    .orElse(EN);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return EN;
        }
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Locale locale() {
        return Locale.forLanguageTag(code());
    }

    public String text(String key, @Nullable Object... values) {
        String pattern = pattern(key).orElseThrow(() -> new IllegalArgumentException("No text " + key + " in " + this));
        return new MessageFormat(pattern, locale()).format(values);
    }

    public Optional<String> pattern(String key) {
        return Optional.ofNullable(features.computeIfAbsent(key.split("_", 2)[0], this::load))
                .map(texts -> texts.getProperty(key));
    }

    private @Nullable Properties load(String feature) {
        if (!feature.matches("[a-z]+")) {
            return null;
        }
        try (InputStream file =
                Language.class.getResourceAsStream("/texts/" + feature + "_" + code() + ".properties")) {
            if (file == null) {
                return null;
            }
            Properties texts = new Properties();
            texts.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
