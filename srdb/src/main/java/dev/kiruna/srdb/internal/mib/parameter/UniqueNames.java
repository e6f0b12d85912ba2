package dev.kiruna.srdb.internal.mib.parameter;

import java.util.HashMap;
import java.util.Map;

/** Hands out each name once; a name that is asked for again becomes NAME_2, NAME_3 and so on. */
public final class UniqueNames {
    private final Map<String, Integer> uses = new HashMap<>();

    void takeAll(UniqueNames other) {
        uses.putAll(other.uses);
    }

    public String take(String wanted) {
        String name = wanted;
        while (uses.putIfAbsent(name, 1) != null) {
            name = wanted + "_" + uses.merge(wanted, 1, Integer::sum);
        }
        return name;
    }
}
