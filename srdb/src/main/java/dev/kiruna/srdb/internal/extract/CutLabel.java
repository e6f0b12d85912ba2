package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Curve;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the label that a narrow cell shows only the end of, perhaps with a misread first letter. */
final class CutLabel {
    private static final int FEWEST_LETTERS = 4;

    private CutLabel() {}

    /** The only label that the text can stand for, or null. */
    static Curve.@Nullable Label find(String text, Curve curve) {
        if (!(curve.unnamed() instanceof Curve.Labels labels)) {
            return null;
        }
        String seen = letters(text);
        List<Predicate<String>> tests = List.of(
                label -> label.equals(seen),
                label -> seen.length() >= FEWEST_LETTERS && label.endsWith(seen),
                label -> seen.length() >= FEWEST_LETTERS && holdsInOrder(label, seen));
        for (Predicate<String> test : tests) {
            List<Curve.Label> found = labels.entries().stream()
                    .filter(label -> test.test(letters(label.text())))
                    .toList();
            if (!found.isEmpty()) {
                return found.size() == 1 ? found.get(0) : null;
            }
        }
        return null;
    }

    private static String letters(String text) {
        return text.replaceAll("[^\\p{Alnum}]", "");
    }

    private static boolean holdsInOrder(String label, String letters) {
        int found = 0;
        for (int i = 0; i < label.length() && found < letters.length(); i++) {
            found += label.charAt(i) == letters.charAt(found) ? 1 : 0;
        }
        return found == letters.length();
    }
}
