package dev.kiruna.batch.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Gives out names that differ in more than letter case. A database's own names come before those that are added. */
public final class DistinctNames {
    private final Set<String> reserved = new HashSet<>();
    private final Set<String> taken = new HashSet<>();

    /** Names for a table, group or folder that is to hold these. */
    public DistinctNames(List<String> own) {
        for (String name : own) {
            reserved.add(key(name));
        }
    }

    /** The name itself the first time, and then with {@code _2}, {@code _3} and so on. */
    public String own(String name) {
        String unique = name;
        for (int n = 2; (n > 2 && reserved.contains(key(unique))) || !taken.add(key(unique)); n++) {
            unique = name + "_" + n;
        }
        return unique;
    }

    /** The name, after as many underscores as make it new. */
    public String added(String name) {
        String unique = name;
        while (reserved.contains(key(unique)) || !taken.add(key(unique))) {
            unique = "_" + unique;
        }
        return unique;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
