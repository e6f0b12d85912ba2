package dev.kiruna.srdb.internal.review;

import dev.kiruna.srdb.internal.yaml.write.YamlKeys;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * One difference between two databases.
 *
 * @param subject what differs, such as {@code packet HK, parameter voltage}
 * @param detail how; it may be empty for what was added or removed
 */
public record Change(Sign sign, String subject, String detail) {
    private static final int SHORT_CHARS = 60;

    /** The kinds of difference. */
    public enum Sign {
        ADDED,
        REMOVED,
        CHANGED,
        /** Only its description, source or aliases changed. */
        REWORDED
    }

    @Override
    public String toString() {
        String start = switch (sign) {
            case ADDED -> "+ added ";
            case REMOVED -> "- removed ";
            case CHANGED, REWORDED -> "~ changed ";
        };
        return start + subject + (detail.isEmpty() ? "" : ": " + detail);
    }

    /** Each key whose value differs, with both values; empty if there is none. */
    static String between(Map<String, String> before, Map<String, String> after) {
        Set<String> keys = new LinkedHashSet<>(before.keySet());
        keys.addAll(after.keySet());
        StringJoiner text = new StringJoiner("; ");
        for (String key : keys) {
            String old = before.getOrDefault(key, "(none)");
            String now = after.getOrDefault(key, "(none)");
            if (!old.equals(now)) {
                text.add(key + " " + between(old, now));
            }
        }
        return text.toString();
    }

    /** Of two long lists or mappings, shows only the entries that differ. */
    private static String between(String before, String after) {
        if (before.length() + after.length() <= 2 * SHORT_CHARS || !isCollection(before) || !isCollection(after)) {
            return before + " -> " + after;
        }
        List<String> removed = YamlKeys.entries(before);
        List<String> added = YamlKeys.entries(after);
        Set<String> kept = new HashSet<>(removed);
        kept.retainAll(new HashSet<>(added));
        removed.removeIf(kept::contains);
        added.removeIf(kept::contains);
        if (removed.isEmpty() && added.isEmpty()) {
            return "in another order";
        } else if (removed.size() == 1 && added.size() == 1) {
            String key = removed.get(0).substring(0, removed.get(0).indexOf(' ') + 1);
            if (key.endsWith(": ") && before.startsWith("{") && added.get(0).startsWith(key)) {
                return key
                        + between(
                                removed.get(0).substring(key.length()),
                                added.get(0).substring(key.length()));
            }
        }
        return (removed.isEmpty() ? "(none)" : Remark.some(removed)) + " -> "
                + (added.isEmpty() ? "(none)" : Remark.some(added));
    }

    private static boolean isCollection(String text) {
        return text.startsWith("[") || text.startsWith("{");
    }
}
