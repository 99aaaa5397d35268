package dev.batten.cli.run;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The small grammar of messages. */
public final class Words {
    private static final int LONGEST_QUOTED = 60;
    public static final int MOST_LISTED = 6;

    private Words() {}

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + '"';
    }

    /** Returns "a, b and c", cut short if there are many. */
    public static String list(Collection<String> items) {
        List<String> all = List.copyOf(items);
        return all.size() > MOST_LISTED
                ? String.join(", ", all.subList(0, MOST_LISTED - 1)) + " and " + (all.size() - MOST_LISTED + 1)
                        + " more"
                : join(all, " and ");
    }

    /** Returns "a, b or c". */
    public static String choice(List<String> items) {
        return join(items, " or ");
    }

    private static String join(List<String> items, String beforeLast) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
    }

    /** Returns a constant's name as users write it. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
