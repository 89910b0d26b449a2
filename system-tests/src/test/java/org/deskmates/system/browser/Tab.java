package org.deskmates.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.deskmates.system.district.District;
import org.deskmates.system.harness.Stack;

/** One visitor's browser tab. Closing it fails the test if a script threw or a page broke its security policy. */
final class Tab implements AutoCloseable {

    static final Duration PATIENCE = Duration.ofMinutes(1);

    final Page page;

    private final List<String> complaints = new ArrayList<>();

    private Tab(Stack stack, Browser.NewContextOptions device) {
        page = Chromium.shared()
                .newContext(device.setBaseURL(stack.url().toString()).setLocale("en-GB"))
                .newPage();
        page.setDefaultTimeout((double) PATIENCE.toMillis());
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                complaints.add(message.text());
            }
        });
    }

    static Tab desktop(Stack stack) {
        return new Tab(stack, new Browser.NewContextOptions().setViewportSize(1280, 900));
    }

    static Tab phone(Stack stack) {
        return new Tab(
                stack,
                new Browser.NewContextOptions()
                        .setViewportSize(360, 740)
                        .setIsMobile(true)
                        .setHasTouch(true));
    }

    Tab signIn(Stack stack) {
        return open(stack.api().signInLink());
    }

    /** Takes over the session that an account got by signing in at the provider. */
    Tab signIn(Stack stack, District.Account account) {
        for (String cookie : account.browser().header("Cookie").split("; ")) {
            String[] parts = cookie.split("=", 2);
            if (parts[0].equals("deskmates_session")) {
                page.context()
                        .addCookies(List.of(new Cookie(parts[0], parts[1])
                                .setUrl(stack.url().toString())));
            }
        }
        return open("/");
    }

    Tab open(String address) {
        page.navigate(address);
        return this;
    }

    Locator find(String selector) {
        return page.locator(selector);
    }

    Locator button(String name) {
        return page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    Locator link(String name) {
        return page.getByRole(
                        AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    /** Does something on the chart's page, and waits until the chart has been drawn again and no plan is running. */
    void changeChart(Runnable action) {
        String version = find("#chart").getAttribute("data-version");
        action.run();
        find("#chart:not([data-version='" + version + "'], .htmx-added, :has(.working))")
                .waitFor();
    }

    /** What axe-core finds of any impact, and whether the page is wider than the screen. */
    List<String> barriers() {
        page.waitForLoadState();
        List<String> found = new ArrayList<>();
        new AxeBuilder(page)
                .setLegacyMode(true)
                .analyze()
                .getViolations()
                .forEach(rule -> rule.getNodes()
                        .forEach(node -> found.add(page.url() + ": " + rule.getId() + " (" + rule.getImpact() + ") at "
                                + node.getHtml())));
        if ((int) page.evaluate("document.documentElement.scrollWidth") > page.viewportSize().width) {
            found.add(page.url() + ": scrolls sideways");
        }
        return found;
    }

    @Override
    public void close() {
        page.context().close();
        assertThat(complaints).isEmpty();
    }
}
