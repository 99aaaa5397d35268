package dev.batten.io.table.internal.cell;

import dev.batten.io.table.internal.syntax.ClockScanner;
import java.util.Locale;

/** The evidence in a column on whether a cell such as 5:47 is hours and minutes, or minutes and seconds. */
final class ClockCounts {
    private final ClockScanner clock = new ClockScanner();
    int size;
    private boolean twelveHour;
    private boolean shortFraction;

    /** The range of the first field, among the cells of two fields and among those of three. */
    private final int[] least = {Integer.MAX_VALUE, Integer.MAX_VALUE};

    private final int[] most = {-1, -1};

    /** Counts a cell, and returns whether it is a time of day or a duration. */
    boolean count(String text) {
        if (!clock.scan(text)) {
            return false;
        }
        size++;
        twelveHour |= clock.twelveHour;
        shortFraction |= clock.hasFraction && !clock.threeFields;
        int fields = clock.threeFields ? 1 : 0;
        least[fields] = Math.min(least[fields], clock.first);
        most[fields] = Math.max(most[fields], clock.first);
        return true;
    }

    /** Whether every cell has two fields, and nothing in the cells tells which. */
    boolean isOpen() {
        return most[1] < 0 && !twelveHour && !shortFraction;
    }

    boolean hoursFirst(String name) {
        if (twelveHour || most[0] < 0) {
            return true;
        } else if (!isOpen()) {
            // 08:00 beside 08:00:30 has lost its seconds, and 59:30 beside 1:01:10 its hours.
            return !shortFraction && least[0] >= least[1] - 1 && most[0] <= most[1] + 1 && least[1] > 1;
        }
        String words = name.toLowerCase(Locale.ROOT);
        return words.matches(".*(h:mm|hour).*")
                || (most[0] <= 24 && !words.matches(".*(m:ss|\\bmin|pace|\\blap|split|duration|elapsed).*"));
    }
}
