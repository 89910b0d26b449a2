package org.deskmates.system.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.classes.SampleClass.API;

import java.util.stream.IntStream;
import org.deskmates.system.harness.Reply;
import org.junit.jupiter.api.Test;

class TabletIT {
    private static final String PIN = "4711";

    private final SampleClass sample = SampleClass.ofFour().open();
    private final Visitor teacher = Visitor.teacher();

    private Visitor start() {
        String cookie = teacher
                .submit(sample.page() + "/survey/tablet", "pin", PIN)
                .expect(303)
                .response()
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .filter(header -> header.startsWith("deskmates_tablet="))
                .findFirst()
                .orElseThrow();
        return Visitor.pupil().with("Cookie", cookie.split(";")[0]);
    }

    private static Reply save(Visitor tablet, String pupil, String classmate) {
        return tablet.submit("/tablet", "pupil", pupil, "save", "", "sit-with.0", classmate);
    }

    @Test
    void startingEndsTheSessionAndNobodySignsInUntilThePinIsGiven() {
        teacher.submit(sample.page() + "/survey/tablet", "pin", "12").expect(400);
        Visitor tablet = start();

        teacher.get(sample.page() + "/survey").expect(401);
        Reply link = tablet.get(API.signInLink()).expect(303);
        assertThat(link.header("Location")).isEqualTo("/tablet");
        assertThat(link.header("Set-Cookie")).isEmpty();

        tablet.submit("/tablet/unlock", "pin", "0000").expect(400);
        tablet.submit("/tablet/unlock", "pin", PIN).expect(303);
        tablet.get(sample.page() + "/survey").expect(401);
        assertThat(save(tablet, "p1", "p2").header("Location")).isEqualTo("/");
        assertThat(sample.choices("p1")).isEmpty();
    }

    @Test
    void guessingThePinIsSlowedAndTheTeacherCanUnlockFromElsewhere() {
        Visitor tablet = start();
        IntStream.range(0, 5)
                .forEach(guess ->
                        tablet.submit("/tablet/unlock", "pin", "000" + guess).expect(400));
        tablet.submit("/tablet/unlock", "pin", PIN).expect(429);

        Visitor.teacher().submit(sample.page() + "/survey/tablet/unlock").expect(303);

        assertThat(tablet.get("/tablet").header("Location")).isEqualTo("/");
    }

    @Test
    void aTabletWhoseClassIsGoneStaysLockedUntilThePinIsGiven() {
        Visitor tablet = start();
        API.delete(sample.route()).expect(204);

        assertThat(tablet.get("/").header("Location")).isEqualTo("/tablet");
        assertThat(tablet.get("/tablet").expect(200).text())
                .contains("The questions are closed")
                .doesNotContain("Bram");
        save(tablet, "p1", "p2").expect(409);
        tablet.submit("/tablet/unlock", "pin", PIN).expect(303);
        assertThat(tablet.get("/tablet").header("Location")).isEqualTo("/");
    }

    @Test
    void aFinishedAnswerIsNeitherShownNorReplacedAndTheTabletEndsWithTheRound() {
        Visitor tablet = start();
        sample.answer("p4", "p3");
        save(tablet, "p1", "p2").expect(303);

        assertThat(tablet.get("/tablet").expect(200).text())
                .contains("Bram", "Cleo")
                .doesNotContain("Ada", "Daan");
        assertThat(tablet.submit("/tablet", "pupil", "p4").expect(409).text()).doesNotContain("sit-with");
        save(tablet, "p1", "p3").expect(409);
        assertThat(sample.choices("p1")).containsExactly("sit-with p2 10");

        API.post(sample.route() + "/survey/rounds", null).expect(201);
        assertThat(save(tablet, "p2", "p1").expect(409).text()).doesNotContain("Bram");
        assertThat(tablet.get(sample.page()).header("Location")).isEqualTo("/tablet");
    }
}
