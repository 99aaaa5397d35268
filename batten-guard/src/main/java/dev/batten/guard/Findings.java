package dev.batten.guard;

import dev.batten.guard.probe.Results;
import java.util.LinkedHashMap;
import java.util.Map;

/** How many things a part compared, and what is wrong with each that differs, by its name. */
record Findings(int compared, Map<String, String> differences) {
    private static final int CONTEXT = 40;

    /** A result that the release does not have is growth, and no difference. */
    static Findings between(Map<String, String> released, Map<String, String> current) {
        Map<String, String> differences = new LinkedHashMap<>();
        int compared = 0;
        for (Map.Entry<String, String> result : released.entrySet()) {
            String name = result.getKey();
            if (name.startsWith(Results.OFFERED)) {
                String feature = name.substring(Results.OFFERED.length());
                if (!released.containsKey(Results.COVERED + feature)) {
                    differences.put(feature, "the release has this, but no case uses it; add one");
                }
            } else if (!name.startsWith(Results.COVERED)) {
                compared++;
                String now = current.get(name);
                if (!result.getValue().equals(now)) {
                    differences.put(name, now == null ? "is gone" : contrast(result.getValue(), now));
                }
            }
        }
        return new Findings(compared, differences);
    }

    private static String contrast(String released, String current) {
        int at = 0;
        while (at < released.length() && at < current.length() && released.charAt(at) == current.charAt(at)) {
            at++;
        }
        return "differs\n      released: " + around(released, at) + "\n      current:  " + around(current, at);
    }

    private static String around(String text, int at) {
        return text.substring(Math.max(0, at - CONTEXT), Math.min(text.length(), at + CONTEXT));
    }
}
