package org.deskmates.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.charts.TestClass.seats;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import org.deskmates.model.Seat;
import org.deskmates.system.charts.TestClass;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A room is painted and its pupils are moved, on a phone. */
@ExtendWith(Chromium.class)
class RoomPageIT {
    private final Stack stack = Stack.shared();
    private final TestClass form = TestClass.unanswered(stack);

    /** The editor's grid starts at row -1 and column -1. */
    private static Locator square(Tab tab, int row, int column) {
        return tab.find("#grid tr").nth(row + 1).locator("button").nth(column + 1);
    }

    @Test
    void aDrawingOutlastsThePageAndAFingerMovesPupilsInIt() {
        form.join("long", "Maximiliaan-Alexander van Oldenbarneveltsburgh tot Wolfswinkel");
        try (Tab tab = Tab.phone(stack).signIn(stack).open(form.page() + "/room/edit?preset=pairs")) {
            Finger finger = new Finger(tab);
            finger.drag(square(tab, 3, 1), square(tab, 4, 2));
            tab.page.getByLabel("Other furniture").first().check();
            square(tab, 4, 7).press("Shift+ArrowRight");
            tab.open(form.page() + "/room").link("Go on drawing").click();
            assertThat(tab.find("#count")).containsText("Seats: 18");
            tab.page.getByLabel("Name of the room").fill("12");
            tab.button("Save and use").click();
            tab.find(".notice.good").waitFor();
            tab.page.waitForLoadState();
            assertThat(tab.find("#unsaved")).isHidden();

            JsonNode room = form.api()
                    .get("/api/v1/schools/" + form.school() + "/rooms/12")
                    .json();
            assertThat(room.path("rows")).hasToString("[\"## ## ##\",\"## ## ##\",\"##    ##\",\"##\"]");
            assertThat(room.findValuesAsText("kind")).containsExactly("board", "teacher", "window", "door", "other");

            form.seat("rest");
            form.move("p0", new Seat(1, 1));
            tab.open(form.page() + "/chart");
            assertThat(tab.find(".piece").last()).hasText("Cupboard");
            assertThat(tab.find(".seat .name").evaluateAll("""
                    names => names.filter(name => name.scrollWidth > name.clientWidth
                        || name.offsetHeight > name.parentNode.offsetHeight).map(name => name.textContent).join()
                    """)).isEqualTo("");

            tab.find(".room").scrollIntoViewIfNeeded();
            tab.changeChart(() -> finger.drag(tab.find("#seat-1-1"), tab.find("#seat-1-4")));
            tab.changeChart(() -> finger.drag(tab.find("#seat-1-4"), tab.find("#seat-3-2")));
            assertThat(seats(form.chart())).containsEntry("p0", new Seat(3, 2));

            Object before = tab.page.evaluate("scrollY");
            finger.swipe(tab.find(".piece.board"), 0, -120);
            tab.page.waitForFunction("before => scrollY > before", before);
            finger.swipe(tab.find(".piece.window"), 300, 0);
            tab.button("Show first names only").click();
            assertThat(tab.find(".seat[data-pupil=long] .name")).hasText("Maximiliaan-Alexander");
        }
    }

    @Test
    void changingASavedRoomLosesNothing() {
        String route = "/api/v1/schools/" + form.school() + "/rooms/lab";
        form.api().put(route, Map.of("name", "Lab", "rows", List.of(".. ## ##", "## ## ##")));
        try (Tab tab = Tab.phone(stack).signIn(stack).open(form.page() + "/room/edit?room=lab")) {
            square(tab, 1, -1).press("Enter");
            tab.page.reload();
            assertThat(tab.find("#renumbered")).isVisible();
            tab.find("#restored a").click();
            assertThat(tab.find("#restored")).isHidden();
            tab.page.waitForLoadState();
            square(tab, 1, -1).press("Enter");
            assertThat(tab.find("#renumbered")).isVisible();
            tab.button("Undo").click();
            assertThat(tab.find("#renumbered")).isHidden();

            tab.page.getByLabel("Door").first().check();
            square(tab, 1, 9).press("Enter");
            tab.find("form details summary").click();
            tab.find("#rows").pressSequentially("##");
            tab.button("Undo").click();
            tab.button("Save and use").click();
            tab.find(".notice.good").waitFor();

            JsonNode room = form.api().get(route).json();
            assertThat(room.path("rows")).hasToString("[\".. ## ##\",\"## ## ##\"]");
            assertThat(room.findValuesAsText("kind")).containsExactly("door");
        }
    }
}
