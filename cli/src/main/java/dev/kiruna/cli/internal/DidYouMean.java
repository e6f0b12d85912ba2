package dev.kiruna.cli.internal;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** Suggests the words that a mistyped one may have meant. */
public final class DidYouMean {
    private static final int MOST = 3;

    private DidYouMean() {}

    /** {@code ; did you mean 'A' or 'B'?} for the nearest candidates, or the empty string if none is near. */
    public static String among(String word, Collection<String> candidates) {
        String typed = word.toLowerCase(Locale.ROOT);
        int best = Math.max(1, typed.length() / 3);
        Set<String> nearest = new LinkedHashSet<>();
        for (String candidate : candidates) {
            String lower = candidate.toLowerCase(Locale.ROOT);
            int distance = distance(typed, lower);
            if (typed.length() >= 3 && lower.startsWith(typed)) {
                distance = Math.min(distance, 1);
            }
            if (distance < best) {
                nearest.clear();
                best = distance;
            }
            if (distance == best && nearest.size() < MOST) {
                nearest.add(candidate);
            }
        }
        return nearest.isEmpty() ? "" : "; did you mean '" + String.join("' or '", nearest) + "'?";
    }

    /** The edits from one word to the other, where swapping two neighbours is one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
