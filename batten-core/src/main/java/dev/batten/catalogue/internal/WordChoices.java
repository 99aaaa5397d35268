package dev.batten.catalogue.internal;

import java.util.Collection;

/** The part of a refusal that lists the valid words and names the nearest. */
final class WordChoices {
    private static final int LONGEST_COMPARED = 64;

    private WordChoices() {}

    static String offer(String given, Collection<String> valid) {
        String typed = given.substring(0, Math.min(given.length(), LONGEST_COMPARED));
        String nearest = "";
        int least = Integer.MAX_VALUE;
        for (String word : valid) {
            // An abbreviation is nearer than any misspelling.
            int distance = typed.length() > 2 && word.startsWith(typed) ? 0 : distance(typed, word);
            if (distance < least) {
                least = distance;
                nearest = word;
            }
        }
        return "Did you mean \"" + nearest + "\"? The choices are " + String.join(", ", valid) + ".";
    }

    /** Counts the insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
