package org.deskmates.survey.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final Path SOURCES = Path.of("src/main");

    @Test
    void bothLanguagesHaveEveryTextWithTheSameValuesInIt() throws IOException {
        assertThat(keys(Language.NL)).hasSizeGreaterThan(200).containsExactlyElementsOf(keys(Language.EN));
        for (String key : keys(Language.EN)) {
            assertThat(values(Language.NL, key)).as(key).isEqualTo(values(Language.EN, key));
        }
    }

    @Test
    void everyTextThatATemplateOrTheCodeNamesExists() throws IOException {
        Set<String> keys = keys(Language.EN);
        String features = keys.stream().map(key -> key.split("_")[0]).distinct().collect(Collectors.joining("|"));
        Pattern use = Pattern.compile("(?:\\bt:(?=\\w+_)|\"(?=(?:" + features + ")_[\\w-]*[a-z\\d]\"[,)]))([\\w-]+)");
        List<String> named = new ArrayList<>();
        for (Path file : files(SOURCES, ".*\\.(html|java)")) {
            String source = Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", "");
            if (file.toString().endsWith(".html") || source.contains("texts.") || source.contains("pages.")) {
                use.matcher(source).results().forEach(found -> named.add(found.group(1)));
            }
        }
        assertThat(named).hasSizeGreaterThan(200).isSubsetOf(keys);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nl-BE,en;q=0.8|NL",
                "de,nl;q=0.5,en;q=0.7|EN",
                "fr|EN",
                "fr, NL;q=0.1|NL",
                "nl;q=0|EN",
                ";;=|EN",
                "-|EN",
                "|EN"
            })
    void followsTheBrowserAndOtherwiseSpeaksEnglish(String header, Language expected) {
        assertThat(Language.accepted(header)).isEqualTo(expected);
    }

    private static Set<String> values(Language language, String key) {
        String pattern = language.pattern(key).orElseThrow();
        assertThat(pattern).as(key).isNotBlank();
        return new MessageFormat(pattern, language.locale()).getArgumentNames();
    }

    private static Set<String> keys(Language language) throws IOException {
        Set<String> keys = new TreeSet<>();
        for (Path file : files(SOURCES.resolve("resources/texts"), ".*_" + language.code() + "\\.properties")) {
            try (Reader reader = Files.newBufferedReader(file)) {
                Properties texts = new Properties();
                texts.load(reader);
                keys.addAll(texts.stringPropertyNames());
            }
        }
        return keys;
    }

    private static List<Path> files(Path folder, String name) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().matches(name)).toList();
        }
    }
}
