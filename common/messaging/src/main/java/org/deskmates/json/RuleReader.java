package org.deskmates.json;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.deskmates.model.Limits;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.jspecify.annotations.Nullable;

/** Reads the teacher's rules, each on its own. Whether they can hold together is for the phases to find. */
public final class RuleReader {
    private final ClassList classList;
    private int rowsNamed;
    private final @Nullable Room room;

    /** Without a room, rows and seats are not checked against one. */
    public RuleReader(ClassList classList, @Nullable Room room) {
        this.classList = classList;
        this.room = room;
    }

    public List<Rule> read(Field list) {
        return list.optionalItems(Limits.RULES).stream().map(this::rule).toList();
    }

    private Rule rule(Field rule) {
        Field type = rule.get("type");
        return switch (type.peekText()) {
            case "apart" -> new Rule.Apart(pupils(rule.object("type", "pupils"), 2, Limits.PUPILS));
            case "together" -> new Rule.Together(pupils(rule.object("type", "pupils"), 2, 2));
            case "alone" -> new Rule.Alone(pupils(rule.object("type", "pupils"), 1, Limits.PUPILS));
            case "rows" -> inRows(rule.object("type", "pupils", "rows"));
            case "seat" -> inSeat(rule.object("type", "pupils", "row", "column"));
            default -> {
                rule.object("type", "pupils", "rows", "row", "column");
                type.expected("one of apart, together, rows, seat, alone");
                yield new Rule.Alone(List.of());
            }
        };
    }

    private List<String> pupils(Field rule, int least, int most) {
        Field list = rule.get("pupils");
        List<Field> items = list.items(Limits.PUPILS);
        Set<String> pupils = new LinkedHashSet<>();
        for (Field item : items) {
            if (!pupils.add(classList.member(item))) {
                item.reject("names " + item.shown() + " twice. Name each pupil once.");
            }
        }
        if (items.size() < least || items.size() > most) {
            list.reject("names " + items.size() + "; this rule takes " + (least == most ? "exactly " : "at least ")
                    + least + ".");
        }
        return List.copyOf(pupils);
    }

    private Rule inRows(Field rule) {
        Field list = rule.get("rows");
        List<Integer> rows = new ArrayList<>();
        for (Field row : list.items(Limits.ROOM_SIDE)) {
            rows.add(
                    row.integer(1, room == null ? Limits.ROOM_SIDE : room.rows().size()));
        }
        if (rows.isEmpty()) {
            list.reject("is empty. Give at least one row; the front row is 1.");
        }
        rowsNamed += rows.size();
        if (rowsNamed > Limits.ROWS_IN_RULES) {
            list.reject("takes the rules past " + Limits.ROWS_IN_RULES
                    + " rows in all. Name each row once, in fewer rules.");
        }
        return new Rule.InRows(pupils(rule, 1, Limits.PUPILS), rows);
    }

    private Rule inSeat(Field rule) {
        Field row = rule.get("row");
        Field column = rule.get("column");
        Rule.InSeat inSeat = new Rule.InSeat(
                pupils(rule, 1, 1), row.integer(1, Limits.ROOM_SIDE), column.integer(1, Limits.ROOM_SIDE));
        if (room != null
                && !row.isBad()
                && !column.isBad()
                && !Room.isSeat(room.markAt(inSeat.row(), inSeat.column()))) {
            rule.reject("asks for row " + inSeat.row() + ", column " + inSeat.column()
                    + ", where the room has no seat. Columns count characters, floor included.");
        }
        return inSeat;
    }
}
