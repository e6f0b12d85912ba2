package dev.kiruna.core.internal.validate;

import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.model.Unit;
import java.util.List;
import java.util.OptionalLong;

/** A finding. */
record Note(OptionalLong code, String name, String report, List<Long> params, String message) implements Finding {
    static Note plain(String message) {
        return new Note(OptionalLong.empty(), "", "", List.of(), message);
    }

    static Note of(Unit.Fault fault, List<Long> params, String message) {
        return new Note(OptionalLong.of(fault.code()), fault.name(), fault.report(), List.copyOf(params), message);
    }

    @Override
    public String toString() {
        return name.isEmpty() ? message : name + ": " + message;
    }
}
