package dev.batten.spark;

import dev.batten.data.internal.Require;
import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.LongUnaryOperator;

/** A positive distance along x: the step of a grid, or the widest gap to fill. It works on {@link Axis} positions. */
sealed interface Step extends Serializable permits NumberStep, TimeStep {
    /** Reads a distance; {@code role} names it in a refusal. */
    static Step parse(String text, String role, Axis axis, ZoneId sessionZone) {
        String trimmed = Require.present(text, "The " + role).strip();
        return axis == Axis.NUMBER
                ? NumberStep.parse(trimmed, role)
                : TimeStep.parse(trimmed, role, axis == Axis.TIMESTAMP ? sessionZone : ZoneOffset.UTC);
    }

    /** Reads the position that a grid passes through. */
    long parseOrigin(String text);

    /** Returns whether {@code to} is at most this far after {@code from}. */
    boolean covers(long from, long to);

    /**
     * Returns the grid through {@code origin}, ascending from index 0, which is at most a few steps before {@code first}
     * and not after it. Each point is computed from its index, so nothing drifts.
     */
    LongUnaryOperator grid(long origin, long first, long last);
}
