package org.deskmates.system.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The Chromium or Chrome on the PATH, started once for all tests. As an extension it skips a test class where there is
 * none, or fails it where the variable {@code CI} is set.
 */
final class Chromium implements ExecutionCondition {

    private static final List<String> COMMANDS =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");

    private static Browser browser;

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (executable().isPresent()) {
            return ConditionEvaluationResult.enabled("A browser is on the PATH");
        }
        String reason = "none of " + String.join(", ", COMMANDS) + " is on the PATH";
        if (System.getenv("CI") != null) {
            throw new AssertionError("CI is set, so browser tests may not be skipped, but " + reason);
        }
        System.err.println("SKIPPED " + context.getDisplayName() + ": " + reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    /** Playwright's driver ends the browser when this process closes its pipe. */
    static synchronized Browser shared() {
        if (browser == null) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable().orElseThrow()));
            PlaywrightAssertions.setDefaultAssertionTimeout((double) Tab.PATIENCE.toMillis());
        }
        return browser;
    }

    private static Optional<Path> executable() {
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        return COMMANDS.stream()
                .flatMap(command -> Stream.of(folders).map(folder -> Path.of(folder, command)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
