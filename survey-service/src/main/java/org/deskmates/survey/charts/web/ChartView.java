package org.deskmates.survey.charts.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.model.Aim;
import org.deskmates.model.Change;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Pairing;
import org.deskmates.model.Problem;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.model.Seat;
import org.deskmates.survey.charts.ChartResult;
import org.deskmates.survey.charts.ClassChart;
import org.deskmates.survey.charts.settings.FlatRule;
import org.deskmates.survey.charts.settings.Obstacles;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.platform.pages.Language;
import org.jspecify.annotations.Nullable;

/** What the chart's page asks of a chart, in the page's language. */
public final class ChartView {

    /** The state is "broken" or "outside", or missing for a rule that is in order. */
    public record RuleLine(
            FlatRule parts,
            String text,
            boolean ofClass,
            @Nullable String state) {}

    public record Failure(String text, List<String> rules) {}

    private static final int SHORT_NAME = 10;

    private final ClassChart chart;
    private final ChartResult result;
    private final Room room;
    private final Wording wording;
    private final List<PupilCard> cards;
    private final Map<Seat, PupilCard> bySeat = new HashMap<>();

    ChartView(ClassChart chart, ChartResult result, Language language) {
        this.chart = chart;
        this.result = result;
        ChartResult.ChartSeating seating = result.seating();
        room = seating == null ? chart.room() : seating.room();
        wording = new Wording(language, chart.stored().names(), room);
        cards = seating == null ? List.of() : PupilCard.of(chart.stored(), seating);
        for (PupilCard card : cards) {
            ChartResult.ChartSeat seat = card.seat();
            if (seat != null) {
                bySeat.put(new Seat(seat.row(), seat.column()), card);
            }
        }
    }

    public RoomGrid grid() {
        return RoomGrid.of(room);
    }

    public List<PupilCard> cards() {
        return cards;
    }

    public @Nullable PupilCard at(Seat seat) {
        return bySeat.get(seat);
    }

    public String name(String pupil) {
        return wording.name(pupil);
    }

    public String names(List<String> pupils) {
        return wording.pupils(pupils);
    }

    public boolean busy() {
        return chart.isBusy();
    }

    /** All names are then set smaller, which looks calmer than a size for each. */
    public boolean hasLongNames() {
        return cards.stream().anyMatch(card -> card.pupil().name().length() > SHORT_NAME);
    }

    public boolean hasLocks() {
        return cards.stream().anyMatch(PupilCard::locked);
    }

    /** Keeping most seats is no way to follow a new aim. */
    public boolean canUpdate() {
        ChartResult.ChartSeating seating = result.seating();
        return seating != null && !seating.outOfDate().equals(List.of(ClassChart.Outdated.AIM));
    }

    /** What the teacher's moves have done to the score. */
    public long scoreChange() {
        return chart.shown()
                .map(shown -> score(shown.arrangement()) - score(shown.basis().arrange(List.of(), chart.stored())))
                .orElse(0L);
    }

    private long score(Arrangement seats) {
        return chart.judge(seats).quality().score();
    }

    public List<RuleLine> rules() {
        List<Rule> rules = chart.rules();
        List<Integer> outside = Obstacles.outsideRoom(chart);
        List<Integer> broken = brokenPositions();
        return IntStream.range(0, rules.size())
                .mapToObj(i -> new RuleLine(
                        FlatRule.of(rules.get(i)),
                        wording.rule(rules.get(i)),
                        i >= chart.settings().rules().size(),
                        outside.contains(i) ? "outside" : broken.contains(i) ? "broken" : null))
                .toList();
    }

    public List<String> brokenRules() {
        return brokenPositions().stream()
                .map(chart.rules()::get)
                .map(wording::rule)
                .toList();
    }

    private List<Integer> brokenPositions() {
        ChartResult.ChartSeating seating = result.seating();
        return seating == null ? List.of() : seating.verdict().brokenRules();
    }

    public @Nullable Failure failure() {
        ChartResult.ChartAttempt attempt = result.attempt();
        Problem problem = attempt == null ? null : attempt.problem();
        if (attempt == null || problem == null) {
            return null;
        }
        Set<String> present = wording.names().keySet();
        List<String> rules = attempt.conflict().stream()
                .flatMap(rule -> FlatRule.of(rule).among(present).rule().stream())
                .map(wording::rule)
                .toList();
        return new Failure(wording.failure(problem, rules.size()), rules);
    }

    public List<String> warnings() {
        return chart.shown()
                .map(shown -> wording.warnings(shown.basis().seating()))
                .orElse(List.of());
    }

    /** Why the class cannot be seated as things are. */
    public @Nullable String obstacle() {
        return Obstacles.first(chart)
                .map(refusal -> wording.language().text(refusal.textKey()))
                .orElse(null);
    }

    public List<Aim> aims() {
        return List.of(Aim.values());
    }

    public List<Change> changes() {
        return List.of(Change.values());
    }

    public List<Pairing> pairings() {
        return Stream.of(Pairing.values())
                .filter(pairing -> pairing != Pairing.TWO_GROUPS
                        || pairing == chart.settings().pairing()
                        || Obstacles.hasTwoGroups(chart.stored()))
                .toList();
    }

    /** A seat is kept by locking it. */
    public List<FlatRule.Kind> ruleKinds() {
        return Stream.of(FlatRule.Kind.values())
                .filter(kind -> kind != FlatRule.Kind.SEAT)
                .toList();
    }

    public List<Integer> seatRows() {
        return new FloorPlan(chart.room())
                .seats().stream().map(Seat::row).distinct().toList();
    }
}
