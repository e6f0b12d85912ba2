package dev.kiruna.core.internal;

import dev.kiruna.core.Database;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the factories in {@code dev.kiruna.core.command} ask of a database. It names none of that package's types, so
 * that the API and the stage that implements it form no cycle.
 */
public interface CommandTools {
    static CommandTools of(Database database) {
        if (database instanceof CommandTools tools) {
            return tools;
        }
        throw new IllegalArgumentException("expected a database that Kiruna loaded");
    }

    Object statelessValidator();

    Object validatorStartingIn(List<String> modes);

    Object answerMatcher(@Nullable InstantSource clock);
}
