package dev.kiruna.report.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object of a page's data, whose members keep their order. */
final class PageObject extends LinkedHashMap<String, Object> {
    private static final long serialVersionUID = 1;

    /** Adds a member, unless its value is null, an empty text or an empty list. */
    PageObject with(String key, @Nullable Object value) {
        if (value != null && !value.equals("") && !value.equals(List.of())) {
            put(key, value);
        }
        return this;
    }
}
