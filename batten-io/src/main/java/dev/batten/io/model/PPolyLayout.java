package dev.batten.io.model;

import dev.batten.data.internal.Require;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.polynomial.StoredPolynomial;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/**
 * Polynomial pieces as SciPy's PPoly takes them: {@code c[k][piece]}, highest power first, in powers of x minus the
 * break. Where doubles cannot hold those exactly, the scaled coefficients go under another name, so that no reader takes
 * the one for the other.
 */
final class PPolyLayout {
    private static final String PLAIN = "c";
    private static final String SCALED = "scaled-c";
    private static final String EXPONENT = "scale-exponent";
    private static final String CONTINUITY = "continuity";
    private static final String CONFINED = "confined";
    private static final String LEFT_CONTINUOUS = "left-continuous";

    private PPolyLayout() {}

    static void write(JsonGenerator json, FormData data) {
        int terms = (int) data.number("degree") + 1;
        int exponent = (int) data.number(EXPONENT);
        boolean leftContinuous = data.number(LEFT_CONTINUOUS) == 1;
        double[] flat = data.array("coefficients");
        boolean plain = unscalesExactly(flat, terms, exponent);

        JsonOutput.number(json, CONTINUITY, data.number(CONTINUITY));
        json.writeBooleanProperty(CONFINED, data.number(CONFINED) == 1);
        json.writeBooleanProperty(LEFT_CONTINUOUS, leftContinuous);
        json.writeNumberProperty(EXPONENT, exponent);
        json.writeNumberProperty(spareName(leftContinuous), flat[flat.length - 1]);
        JsonOutput.numbers(json, "x", data.array("breaks"));
        json.writeArrayPropertyStart(plain ? PLAIN : SCALED);
        for (int power = terms - 1; power >= 0; power--) {
            json.writeStartArray();
            for (long at = power; at < flat.length - 1; at += terms) {
                json.writeNumber(Math.scalb(flat[(int) at], plain ? power * exponent : 0));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static boolean unscalesExactly(double[] flat, int terms, int exponent) {
        for (int at = 0; exponent != 0 && at < flat.length - 1; at++) {
            int shift = at % terms * exponent;
            if (Math.scalb(Math.scalb(flat[at], shift), -shift) != flat[at]) {
                return false;
            }
        }
        return true;
    }

    static FormData read(JsonValue form) {
        JsonValue x = form.get("x");
        double[] breaks = x.numbers();
        x.place.locate(() -> Require.increasing(breaks, "x"));
        boolean plain = form.find(SCALED).isEmpty();
        if (!plain && form.find(PLAIN).isPresent()) {
            throw form.place.damaged("Both \"c\" and \"scaled-c\" are given.");
        }
        int exponent = form.get(EXPONENT).integer(Double.MIN_EXPONENT, Double.MAX_EXPONENT);
        JsonValue table = form.get(plain ? PLAIN : SCALED);
        double[] flat = interleave(table, breaks.length - 1, plain ? exponent : 0);
        boolean leftContinuous = form.get(LEFT_CONTINUOUS).flag();
        JsonValue spare = form.get(spareName(leftContinuous));
        flat[flat.length - 1] = finite(spare.number(), spare, "This value");
        return new FormData(StoredPolynomial.KIND)
                .put("degree", table.items().size() - 1)
                .put(CONTINUITY, form.get(CONTINUITY).number())
                .put(EXPONENT, exponent)
                .put(CONFINED, form.get(CONFINED).flag() ? 1 : 0)
                .put(LEFT_CONTINUOUS, leftContinuous ? 1 : 0)
                .put("breaks", breaks)
                .put("coefficients", flat);
    }

    /** Lays each piece's coefficients side by side, leaving room for the spare value. */
    private static double[] interleave(JsonValue table, int pieces, int exponent) {
        List<JsonValue> rows = table.items();
        int terms = rows.size();
        for (JsonValue row : rows) {
            if (row.numbers().length != pieces) {
                throw row.place.damaged(
                        "This row has " + row.numbers().length + " numbers, but \"x\" makes " + pieces + " pieces.");
            }
        }
        if (terms == 0 || (long) terms * pieces >= ModelLimits.LIST_LENGTH) {
            throw table.place.damaged("There cannot be " + terms + " rows of coefficients.");
        }
        double[] flat = new double[terms * pieces + 1];
        for (int power = 0; power < terms; power++) {
            JsonValue row = rows.get(terms - 1 - power);
            double[] numbers = row.numbers();
            for (int piece = 0; piece < pieces; piece++) {
                flat[piece * terms + power] =
                        finite(Math.scalb(numbers[piece], -power * exponent), row, "A coefficient in this row");
            }
        }
        return flat;
    }

    private static double finite(double value, JsonValue node, String subject) {
        if (!Double.isFinite(value)) {
            throw node.place.damaged(subject + " is not finite, or is too large.");
        }
        return value;
    }

    /** Names the value at the one break that no piece holds. */
    private static String spareName(boolean leftContinuous) {
        return leftContinuous ? "first-value" : "last-value";
    }
}
