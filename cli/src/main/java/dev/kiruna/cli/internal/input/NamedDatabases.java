package dev.kiruna.cli.internal.input;

import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.load.Located;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The databases of a command line, with their options. A key that is given once is for all of them, and one that is
 * repeated is for the database before it.
 */
public record NamedDatabases(List<Located> databases, Map<String, String> shared) {
    /** The name of the option. */
    public static final String OPTION = "--db-option";

    /** Sorts out the options of a command that has been parsed; {@code isDatabase} tells what gave the names. */
    public static NamedDatabases of(CommandSpec command, List<String> names, Predicate<ArgSpec> isDatabase) {
        OptionSpec option = command.findOption(OPTION);
        List<String> pairs = option.originalStringValues();
        Map<String, Integer> uses = new HashMap<>();
        for (String pair : pairs) {
            uses.put(key(pair), uses.getOrDefault(key(pair), 0) + 1);
        }
        Map<String, String> shared = new LinkedHashMap<>();
        List<Map<String, String>> own = new ArrayList<>();
        int next = 0;
        for (ArgSpec argument : command.commandLine().getParseResult().matchedArgs()) {
            if (isDatabase.test(argument)) {
                own.add(new LinkedHashMap<>());
            } else if (argument.equals(option)) {
                String pair = pairs.get(next++);
                boolean forAll = names.size() == 1 || uses.getOrDefault(key(pair), 0) == 1;
                if (!forAll && own.isEmpty()) {
                    throw new IllegalArgumentException(OPTION + " " + key(pair)
                            + " is repeated, so each belongs to the database before it; but the first has none");
                }
                (forAll ? shared : own.get(own.size() - 1)).put(key(pair), pair.substring(pair.indexOf('=') + 1));
            }
        }
        List<Located> databases = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            databases.add(Loaders.locate(names.get(i)).with(own.get(i)));
        }
        return new NamedDatabases(databases, shared);
    }

    private static String key(String pair) {
        return pair.substring(0, pair.indexOf('='));
    }
}
