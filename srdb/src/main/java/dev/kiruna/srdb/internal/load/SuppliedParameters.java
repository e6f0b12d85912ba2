package dev.kiruna.srdb.internal.load;

import dev.kiruna.core.internal.model.Item;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a user adds to a database whose format cannot say it: values from the option {@code values}, and parameters that an
 * overlay derives. A loader takes from it, and leaves there what it knows of the derived ones. For one load.
 */
public final class SuppliedParameters {
    private final Set<String> derived;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> constants = new HashSet<>();
    private final Set<String> faults = new LinkedHashSet<>();
    private final Map<String, Item.Derived> described = new HashMap<>();

    /** Takes the names of the parameters that an overlay adds. */
    public SuppliedParameters(Set<String> derived) {
        this.derived = derived;
    }

    /** Starts the load of one database, with the values given for it. */
    void begin(Map<String, String> given) {
        values.clear();
        constants.clear();
        faults.clear();
        values.putAll(given);
    }

    Set<String> derived() {
        return derived;
    }

    public boolean isDerived(String name) {
        return derived.contains(name);
    }

    /** The value for a parameter that no packet holds, or null. It is then no starting value. */
    public @Nullable String constant(String key) {
        constants.add(key);
        return values.get(key);
    }

    /** Notes that a value is wrong. */
    public void refuse(String why) {
        faults.add(why);
    }

    Set<String> faults() {
        return faults;
    }

    Map<String, String> startingValues() {
        Map<String, String> rest = new LinkedHashMap<>(values);
        rest.keySet().removeAll(constants);
        return rest;
    }

    /** Notes all of a derived parameter but its expression. */
    public void describe(Item.Derived parameter) {
        described.putIfAbsent(parameter.info().name(), parameter);
    }

    public Item.@Nullable Derived description(String name) {
        return described.get(name);
    }
}
