package dev.batten.series.internal.fit;

import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.function.internal.store.StoredSplines;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Set;

/** Moves a spline along x, between a series' own coordinates and seconds since 1970. */
public final class Translation {
    /** The stored arrays that hold places along x. All else in a form is local to a piece. */
    private static final Set<String> ABSCISSAS = Set.of("breaks", "knots", "nodes", "pinned-x");

    private Translation() {}

    /** Returns the spline whose value at x + distance is another's at x, but for the rounding of its breaks. */
    public static Spline by(Spline spline, BigDecimal distance) {
        double coarse = distance.doubleValue();
        double fine = distance.subtract(new BigDecimal(coarse)).doubleValue();
        FormData form = StoredSplines.store(spline);
        FormData moved = new FormData(form.kind());
        form.scalars().forEach(moved::put);
        form.arrays()
                .forEach((name, values) -> moved.put(
                        name,
                        ABSCISSAS.contains(name)
                                ? Arrays.stream(values)
                                        .map(x -> coarse + (x + fine))
                                        .toArray()
                                : values));
        return StoredSplines.restore(moved).withExtrapolation(spline.extrapolation());
    }

    /** Tells whether a spline over seconds can be moved by some seconds, and back, with no loss. */
    public static boolean isExact(Spline spline, BigDecimal seconds) {
        double distance = seconds.doubleValue();
        return isWholeNanoseconds(distance)
                && seconds.compareTo(new BigDecimal(distance)) == 0
                && StoredSplines.store(spline).arrays().entrySet().stream()
                        .filter(array -> ABSCISSAS.contains(array.getKey()))
                        .flatMapToDouble(array -> Arrays.stream(array.getValue()))
                        .allMatch(Translation::isWholeNanoseconds);
    }

    /** The doubles that are whole nanoseconds are the multiples of 2^-9 s. Below this bound their sums are exact. */
    private static boolean isWholeNanoseconds(double seconds) {
        return Math.abs(seconds) < 0x1p42 && Math.rint(seconds * 512) == seconds * 512;
    }
}
