package dev.kiruna.srdb.internal.xtce.export;

import java.util.List;

/**
 * Something that the export does not carry.
 *
 * @param places definitions, or their parameters as {@code DEFINITION.NAME}; none if it is the whole database's
 */
public record Loss(String what, Effect effect, List<String> places) {
    private static final int SHOWN = 5;

    /** What becomes of the places. */
    public enum Effect {
        /** They are not in the export. */
        LEFT_OUT,
        /** They decode to other values. */
        OTHER_VALUES,
        /** They decode as before, but are checked or built differently. */
        SAME_VALUES
    }

    public Loss {
        places = List.copyOf(places);
    }

    /** One line, with the first few places. */
    public String summary() {
        String more = places.size() > SHOWN ? " and " + (places.size() - SHOWN) + " more" : "";
        return say(String.join(", ", places.subList(0, Math.min(SHOWN, places.size()))) + more);
    }

    @Override
    public String toString() {
        return say(String.join(", ", places));
    }

    private String say(String where) {
        String outcome = switch (effect) {
            case LEFT_OUT -> "; left out: ";
            case OTHER_VALUES -> "; other values in: ";
            case SAME_VALUES -> ": ";
        };
        return what + (places.isEmpty() ? "" : outcome + where);
    }
}
