package dev.kiruna.srdb.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Finds what a misspelt name may have meant. */
public final class Spelling {
    private static final int MAX_CANDIDATES = 20_000;
    private static final int MAX_CHARS = 80;

    private Spelling() {}

    /** A question to append to a message, or nothing where no candidate is close. */
    public static String hint(String wrong, Collection<String> candidates) {
        if (candidates.size() > MAX_CANDIDATES || wrong.length() > MAX_CHARS) {
            return "";
        }
        String lower = wrong.toLowerCase(Locale.ROOT);
        String best = "";
        int least = Math.min(3, (wrong.length() + 1) / 3) + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - wrong.length()) < least) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        return best.isEmpty() ? "" : "; did you mean " + best + "?";
    }

    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
