package dev.batten.series.internal.axis;

import dev.batten.data.SampleException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Turns the times that a zone's clocks showed, counted as if in UTC, into instants. */
public final class WallClock {
    /** An hour that the clocks showed twice, in one group of rows. */
    private record RepeatedHour(int group, ZoneOffsetTransition change) {}

    private WallClock() {}

    /** Returns the instant for one time: the earlier of two, and for a skipped time, one as much later as was skipped. */
    public static Position instant(Position local, ZoneId zone) {
        return local.isMissing() ? local : earlierBy(local, zone.getRules().getOffset(wholeSecond(local)));
    }

    /**
     * Returns the instants for a column of readings. Where the clocks went back, the order of each group's rows tells
     * the two passes through the hour apart.
     *
     * @throws SampleException with the row of a time that the clocks skipped, or whose pass cannot be told
     */
    public static Positions instants(Positions local, ZoneId zone, IntUnaryOperator groupOfRow) {
        ZoneRules rules = zone.getRules();
        ZoneOffset[] offsets = new ZoneOffset[local.size()];
        Map<RepeatedHour, List<Integer>> repeated = new LinkedHashMap<>();
        for (int row = 0; row < offsets.length; row++) {
            LocalDateTime time = wholeSecond(local.get(row));
            ZoneOffsetTransition change = rules.getTransition(time);
            offsets[row] = rules.getOffset(time);
            if (change != null && change.isOverlap()) {
                repeated.computeIfAbsent(new RepeatedHour(groupOfRow.applyAsInt(row), change), key -> new ArrayList<>())
                        .add(row);
            } else if (change != null && !isMidnight(local.get(row))) {
                // A skipped midnight is let through, since it stands for its date.
                throw refusal(
                        local, row, "The clocks of " + zone + " skipped " + time + ". Correct the time or the zone.");
            }
        }
        Map<Integer, Boolean> newestFirst = repeated.isEmpty() ? Map.of() : newestFirst(local, groupOfRow);
        repeated.forEach((hour, rows) -> {
            if (newestFirst.getOrDefault(hour.group, false)) {
                Collections.reverse(rows);
            }
            rows.subList(secondPass(local, rows, zone), rows.size())
                    .forEach(row -> offsets[row] = hour.change.getOffsetAfter());
        });
        return Positions.of(offsets.length, row -> earlierBy(local.get(row), offsets[row]));
    }

    /** Tells for each group whether its last row is before its first. */
    private static Map<Integer, Boolean> newestFirst(Positions local, IntUnaryOperator groupOfRow) {
        Map<Integer, Position> firsts = new HashMap<>();
        Map<Integer, Boolean> reversed = new HashMap<>();
        for (int row = 0; row < local.size(); row++) {
            Position time = local.get(row);
            if (!time.isMissing()) {
                int group = groupOfRow.applyAsInt(row);
                reversed.put(group, time.isBefore(firsts.computeIfAbsent(group, unseen -> time)));
            }
        }
        return reversed;
    }

    /** Returns where the second pass starts among the rows of a repeated hour, or their number if there is none. */
    private static int secondPass(Positions local, List<Integer> rows, ZoneId zone) {
        int start = rows.size();
        for (int i = 1; i < rows.size(); i++) {
            if (local.get(rows.get(i)).isBefore(local.get(rows.get(i - 1)))) {
                if (start < rows.size()) {
                    throw refusal(
                            local,
                            rows.get(i),
                            "The clocks of " + zone + " showed " + wholeSecond(local.get(rows.get(i)))
                                    + " twice, and the order of the rows does not tell which is meant. Put the rows"
                                    + " in the order of time, or give the times their offsets.");
                }
                start = i;
            }
        }
        // Hourly readings never step back: they show the same time in each pass.
        boolean oneTime = local.get(rows.get(0)).equals(local.get(rows.get(rows.size() - 1)));
        return start == rows.size() && oneTime && rows.size() % 2 == 0 ? rows.size() / 2 : start;
    }

    private static boolean isMidnight(Position local) {
        return local.coarse() % 86_400 == 0 && local.fine() == 0;
    }

    private static LocalDateTime wholeSecond(Position local) {
        return LocalDateTime.ofEpochSecond((long) local.coarse(), 0, ZoneOffset.UTC);
    }

    private static Position earlierBy(Position local, ZoneOffset offset) {
        return new Position(local.coarse() - offset.getTotalSeconds(), local.fine());
    }

    private static SampleException refusal(Positions local, int row, String detail) {
        return new SampleException(row, local.get(row).coarse(), detail);
    }
}
