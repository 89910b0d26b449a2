package org.deskmates.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.deskmates.model.Limits;
import org.deskmates.model.Problem;
import org.deskmates.model.Problem.FieldError;
import org.deskmates.model.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * A place in a JSON document from outside. Reading a bad value notes the fault and gives a stand-in, so that reading
 * goes on and {@link #refuseIfBad()} can name every bad field at once.
 */
public final class Field {
    static final String ROOT = "body";
    private static final int MOST_ERRORS = 200;
    private static final int QUOTED_LENGTH = 70;

    /** A year of four digits, which every consumer and database can hold. */
    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-MM-dd")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private enum Source {
        OUTSIDE,
        OWN,
        /** Checked before, perhaps by another release. */
        ACCEPTED
    }

    private final JsonNode node;
    private final @Nullable Field parent;
    private final Object step;
    private final List<FieldError> errors;
    private final Source source;
    private boolean bad;

    private Field(JsonNode node, @Nullable Field parent, Object step, List<FieldError> errors, Source source) {
        this.node = node;
        this.parent = parent;
        this.step = step;
        this.errors = errors;
        this.source = source;
    }

    /** The root of a document in which unknown fields are faults. */
    public static Field parse(byte[] json) {
        return new Field(Json.parse(json), null, ROOT, new ArrayList<>(), Source.OUTSIDE);
    }

    /** As {@link #parse}, for what survey-service has put together from stored ids, which may be dots. */
    public static Field parseOwn(byte[] json) {
        return new Field(Json.parse(json), null, ROOT, new ArrayList<>(), Source.OWN);
    }

    static Field ignoringUnknown(JsonNode node) {
        return new Field(node, null, ROOT, new ArrayList<>(), Source.ACCEPTED);
    }

    public Field get(String name) {
        return new Field(node.path(name), this, name, errors, source);
    }

    /** False for a field that is missing or null. */
    public boolean isGiven() {
        return !node.isMissingNode() && !node.isNull();
    }

    public boolean isBad() {
        return bad || (parent != null && parent.isBad());
    }

    /** Expects an object with no other fields than these. */
    public Field object(String... known) {
        if (!node.isObject()) {
            expected("an object with " + String.join(", ", known));
        } else if (source != Source.ACCEPTED) {
            List<String> names = Arrays.asList(known);
            node.fieldNames().forEachRemaining(name -> {
                if (!names.contains(name)) {
                    get(name).reject("is not a known field. Use " + String.join(", ", known) + ".");
                }
            });
        }
        return this;
    }

    /** Expects a list of at most this many items. */
    public List<Field> items(int most) {
        if (!node.isArray()) {
            expected("a list");
        } else if (node.size() > most) {
            reject("has " + node.size() + " items; the limit is " + most + ".");
        }
        List<Field> items = new ArrayList<>();
        for (int i = 0; !bad && i < node.size(); i++) {
            items.add(new Field(node.get(i), this, i, errors, source));
        }
        return items;
    }

    public List<Field> optionalItems(int most) {
        return isGiven() ? items(most) : List.of();
    }

    /** Expects text, which may be empty. */
    public String text(int longest) {
        if (!node.isTextual()) {
            expected("text in quotes");
            return "";
        }
        String text = node.textValue();
        int length = text.codePointCount(0, text.length());
        if (length > longest) {
            reject("has " + length + " characters; the limit is " + longest + ".");
        } else if (!isPrintable(text)) {
            reject("holds a control character or half of a surrogate pair. Remove it.");
        }
        return text;
    }

    private static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            if (Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE) {
                return false;
            }
            i += Character.charCount(point);
        }
        return true;
    }

    /** Expects text that is not blank. */
    public String filledText(int longest) {
        String text = text(longest);
        if (text.isBlank()) {
            reject("is empty. Give 1 to " + longest + " characters.");
        }
        return text;
    }

    public String id() {
        return filledText(Limits.ID_LENGTH);
    }

    /** An id that this document may bring into being, and that must then be able to stand in an address. */
    String newId() {
        String id = id();
        if (source == Source.OUTSIDE && (id.equals(".") || id.equals(".."))) {
            reject("is " + shown() + ", which in an address means another place. Give an id that is not just dots.");
        }
        return id;
    }

    public int integer(int least, int most) {
        return (int) wholeNumber(least, most);
    }

    public long wholeNumber(long least, long most) {
        if (node.isInt() && node.intValue() >= least && node.intValue() <= most) {
            return node.intValue();
        }
        if (node.isNumber()) {
            BigDecimal value = node.decimalValue();
            if (value.compareTo(BigDecimal.valueOf(least)) >= 0
                    && value.compareTo(BigDecimal.valueOf(most)) <= 0
                    && value.stripTrailingZeros().scale() <= 0) {
                return value.longValue();
            }
        }
        expected("a whole number from " + least + " to " + most);
        return least;
    }

    public boolean flag(boolean otherwise) {
        if (isGiven() && !node.isBoolean()) {
            expected("true or false");
        }
        return node.isBoolean() ? node.booleanValue() : otherwise;
    }

    /** One of an enum's constants by its wire name, or the default where the field is not given. */
    public <E extends Enum<E>> E constant(E otherwise) {
        if (!isGiven()) {
            return otherwise;
        }
        E[] constants = otherwise.getDeclaringClass().getEnumConstants();
        for (E constant : constants) {
            if (constant.toString().equals(node.textValue())) {
                return constant;
            }
        }
        expected(Arrays.stream(constants).map(E::toString).collect(Collectors.joining(", ", "one of ", "")));
        return otherwise;
    }

    public @Nullable LocalDate optionalDate() {
        try {
            return isGiven() ? LocalDate.parse(node.asText(), DATE) : null;
        } catch (DateTimeParseException e) {
            expected("a date such as 2026-09-07");
            return null;
        }
    }

    /** Notes that the value is not what was wanted. */
    public void expected(String wanted) {
        reject(isGiven() ? "is " + shown() + ". Give " + wanted + "." : "is missing. Give " + wanted + ".");
    }

    /** The value as a message may show it. Lists and objects are not spelt out, since they may hold choices. */
    public String shown() {
        if (node.isContainerNode()) {
            return node.isArray() ? "a list" : "an object";
        }
        return shorten(node.toString());
    }

    private static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= QUOTED_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "...";
    }

    /** Notes a fault, unless this field or one around it has one already. */
    public void reject(String message) {
        if (!isBad() && errors.size() < MOST_ERRORS) {
            errors.add(new FieldError(path(), message));
        }
        bad = true;
    }

    /** Marks the field as bad without a fault of its own, where one of its parts has one. */
    void distrust() {
        bad = true;
    }

    /** The text if the field holds any, with no fault if it does not. */
    String peekText() {
        return node.isTextual() ? node.textValue() : "";
    }

    private String path() {
        if (parent == null) {
            return ROOT;
        }
        if (step instanceof String name) {
            return (parent.parent == null ? "" : parent.path() + ".") + shorten(name);
        }
        return parent.path() + "[" + step + "]";
    }

    /** Throws a {@link ProblemException} with every fault noted anywhere in the document. */
    public void refuseIfBad() {
        if (!errors.isEmpty()) {
            throw new ProblemException(Problem.invalid(errors));
        }
    }
}
