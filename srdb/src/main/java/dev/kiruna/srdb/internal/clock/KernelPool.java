package dev.kiruna.srdb.internal.clock;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The assignments of a SPICE text kernel (NAIF's Kernel Required Reading), with their values still as text. */
final class KernelPool {
    private static final String BEGIN_DATA = "\\begindata";
    private static final String BEGIN_TEXT = "\\begintext";
    private static final Pattern TOKEN = Pattern.compile("\\+=|[=()]|(?:'[^']*+')++|(?:[^\\h,=()+]|\\+(?!=))++");

    record Word(Origin origin, String text) {}

    record Variable(Origin origin, String name, List<Word> values) {}

    private final Problems problems;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    /** The variable whose bracket is open. */
    private @Nullable Variable open;

    private KernelPool(Problems problems) {
        this.problems = problems;
    }

    static boolean isKernel(String text) {
        return text.stripLeading().startsWith("KPL/") || text.contains(BEGIN_DATA);
    }

    static Map<String, Variable> read(String file, String text, Problems problems) {
        KernelPool pool = new KernelPool(problems);
        boolean data = false;
        int number = 0;
        for (String line : text.split("\n", -1)) {
            number++;
            String bare = line.replaceAll("\\h", " ").strip();
            if (bare.equals(BEGIN_DATA) || bare.equals(BEGIN_TEXT)) {
                data = bare.equals(BEGIN_DATA);
            } else if (data) {
                pool.line(
                        new Origin(file, number),
                        TOKEN.matcher(bare)
                                .results()
                                .map(token -> token.group())
                                .toList());
            }
        }
        if (pool.open != null) {
            throw problems.fatal(
                    pool.open.origin(),
                    "the bracket of " + pool.open.name() + " is never closed; is the file cut short?");
        }
        return pool.variables;
    }

    private void line(Origin origin, List<String> tokens) {
        if (tokens.isEmpty()) {
            return;
        }
        Variable variable = open;
        int at = 0;
        if (variable == null) {
            if (tokens.size() < 3 || isSign(tokens.get(0)) || !tokens.get(1).matches("\\+?=")) {
                throw problems.fatal(
                        origin,
                        "expected NAME = VALUE or NAME = ( VALUES ), but found \"" + String.join(" ", tokens)
                                + "\"; a comment needs a line " + BEGIN_TEXT + " before it");
            }
            Variable earlier = tokens.get(1).equals("+=") ? variables.get(tokens.get(0)) : null;
            variable = new Variable(origin, tokens.get(0), earlier == null ? new ArrayList<>() : earlier.values());
            variables.put(variable.name(), variable);
            open = tokens.get(2).equals("(") ? variable : null;
            at = open == null ? 2 : 3;
        }
        for (; at < tokens.size(); at++) {
            String token = tokens.get(at);
            if (open != null && token.equals(")") && at == tokens.size() - 1) {
                open = null;
            } else if (open != null && token.endsWith("=") && isSign(token)) {
                throw problems.fatal(
                        variable.origin(),
                        "the bracket of " + variable.name() + " is still open on line " + origin.line());
            } else if (isSign(token)) {
                throw problems.fatal(
                        origin,
                        "a stray \"" + token + "\" among the values of " + variable.name() + ", or text after it");
            } else {
                variable.values().add(new Word(origin, token));
            }
        }
    }

    private static boolean isSign(String token) {
        return token.equals("(") || token.equals(")") || token.equals("=") || token.equals("+=");
    }
}
