package org.deskmates.survey.charts.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.model.WireName;
import org.jspecify.annotations.Nullable;

/** A rule of any kind in one shape, as a table or a form holds it. */
public record FlatRule(
        Kind kind,
        List<String> pupils,
        List<Integer> rows,
        @Nullable Integer column) {

    public enum Kind {
        APART,
        TOGETHER,
        ROWS,
        ALONE,
        SEAT;

        @Override
        public String toString() {
            return WireName.of(this);
        }
    }

    public static FlatRule of(Rule rule) {
        return rule.accept(new Rule.Visitor<FlatRule>() {
            @Override
            public FlatRule apart(Rule.Apart apart) {
                return new FlatRule(Kind.APART, rule.pupils(), List.of(), null);
            }

            @Override
            public FlatRule together(Rule.Together together) {
                return new FlatRule(Kind.TOGETHER, rule.pupils(), List.of(), null);
            }

            @Override
            public FlatRule inRows(Rule.InRows inRows) {
                return new FlatRule(Kind.ROWS, rule.pupils(), inRows.rows(), null);
            }

            @Override
            public FlatRule inSeat(Rule.InSeat inSeat) {
                return new FlatRule(Kind.SEAT, rule.pupils(), List.of(inSeat.row()), inSeat.column());
            }

            @Override
            public FlatRule alone(Rule.Alone alone) {
                return new FlatRule(Kind.ALONE, rule.pupils(), List.of(), null);
            }
        });
    }

    /** Empty where the parts make no rule, as when one of two pupils has left the class. */
    public Optional<Rule> rule() {
        int count = pupils.size();
        return Optional.ofNullable(
                switch (kind) {
                    case APART -> count >= 2 ? new Rule.Apart(pupils) : null;
                    case TOGETHER -> count == 2 ? new Rule.Together(pupils) : null;
                    case ROWS -> count >= 1 && !rows.isEmpty() ? new Rule.InRows(pupils, rows) : null;
                    case ALONE -> count >= 1 ? new Rule.Alone(pupils) : null;
                    case SEAT ->
                        count == 1 && rows.size() == 1 && column != null
                                ? new Rule.InSeat(pupils, rows.get(0), column)
                                : null;
                });
    }

    /** The rule as far as it is about these pupils. */
    public FlatRule among(Set<String> present) {
        return new FlatRule(kind, pupils.stream().filter(present::contains).toList(), rows, column);
    }

    /** The rule without the rows, or the seat, that the room lacks. */
    public FlatRule within(Room room) {
        List<Integer> there = rows.stream()
                .filter(row -> column == null ? row <= room.rows().size() : Room.isSeat(room.markAt(row, column)))
                .toList();
        return new FlatRule(kind, pupils, there, column);
    }

    /** The rule about the same children under other ids. */
    public FlatRule renamed(UnaryOperator<String> id) {
        return new FlatRule(kind, pupils.stream().map(id).distinct().toList(), rows, column);
    }

    /**
     * What to store for the rules that a teacher wants, who cannot see the pupils who have left and may come back. A rule
     * that stays keeps its leavers, and so does one that is no rule without them.
     */
    static List<FlatRule> keepingLeavers(List<Rule> wanted, List<FlatRule> stored, Set<String> present) {
        List<FlatRule> rest = new ArrayList<>(stored);
        List<FlatRule> kept = new ArrayList<>();
        for (Rule rule : wanted) {
            Optional<FlatRule> same = rest.stream()
                    .filter(old -> old.among(present).rule().equals(Optional.of(rule)))
                    .findFirst();
            same.ifPresent(rest::remove);
            kept.add(same.orElseGet(() -> of(rule)));
        }
        rest.stream()
                .filter(old -> old.among(present).rule().isEmpty() && old.rule().isPresent())
                .forEach(kept::add);
        return kept;
    }
}
