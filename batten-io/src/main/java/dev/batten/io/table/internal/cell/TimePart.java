package dev.batten.io.table.internal.cell;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What one column gives to a time that is spread over several, with the names that show it. */
enum TimePart {
    YEAR("years?|y{2}|y{4}|yr|jahr|ann[eé]e|a[nñ]o"),
    MONTH("month|mon|mo|mn|mm|mth|monat|mois|mes"),
    DAY("day|dd|dy|da|tag|jour|d[ií]a"),
    HOUR("hour|hh|hr|stunde"),
    MINUTE("minute|min|mi|mn|mm"),
    SECOND("second|sec|ss"),
    DAY_OF_YEAR("doy|ddd|[jy]day|day.?of.?year|julian.?day|day"),
    QUARTER("quarter|qtr"),
    DATE(".*(date|datum|yyyymmdd).*|day|fecha"),
    CLOCK(".*(time|zeit|hh:?mm|hrmn).*|hour|heure|hora|utc");

    private final Pattern names;

    TimePart(String names) {
        this.names = Pattern.compile(names);
    }

    /** Ignores letter case, a comment mark and a unit in brackets. */
    boolean isNamedBy(String name) {
        return names.matcher(name.toLowerCase(Locale.ROOT).replaceAll("^[#%]\\s*|\\s*[(\\[].*", ""))
                .matches();
    }

    /** The parts that can refine a time which ends with this one. */
    List<TimePart> finer() {
        return switch (this) {
            case YEAR -> List.of(MONTH, DAY_OF_YEAR, QUARTER);
            case MONTH -> List.of(DAY);
            case DAY, DAY_OF_YEAR, DATE -> List.of(CLOCK, HOUR);
            case HOUR -> List.of(MINUTE);
            case MINUTE -> List.of(SECOND);
            case SECOND, QUARTER, CLOCK -> List.of();
        };
    }
}
