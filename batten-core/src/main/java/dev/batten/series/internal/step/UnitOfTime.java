package dev.batten.series.internal.step;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units of steps, gaps and rates. Where a length is needed, a year is 365.25 days and a month a twelfth of it. */
public enum UnitOfTime {
    NANOSECOND("1e-9", "ns"),
    MICROSECOND("1e-6", "us"),
    MILLISECOND("1e-3", "ms"),
    SECOND("1", "s sec"),
    MINUTE("60", "m min"),
    HOUR("3600", "h"),
    DAY("86400", "d"),
    WEEK("604800", "w"),
    MONTH("2629800", "mo"),
    YEAR("31557600", "y yr");

    final BigDecimal length;
    private final String symbols;

    UnitOfTime(String seconds, String symbols) {
        length = new BigDecimal(seconds);
        this.symbols = symbols;
    }

    /** Returns the unit with a symbol or a word, singular or plural, or null if there is none. */
    public static @Nullable UnitOfTime named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (UnitOfTime unit : values()) {
            String word = unit.name().toLowerCase(Locale.ROOT);
            if (List.of((unit.symbols + " " + word + " " + word + "s").split(" ", -1))
                    .contains(lower)) {
                // A lone M is minutes to some and months to others.
                return name.equals("M") ? null : unit;
            }
        }
        return null;
    }

    /** Tells whether steps of this unit follow the calendar's months, which differ in length. */
    boolean countsMonths() {
        return length.remainder(MONTH.length).signum() == 0;
    }

    public double seconds() {
        return length.doubleValue();
    }
}
