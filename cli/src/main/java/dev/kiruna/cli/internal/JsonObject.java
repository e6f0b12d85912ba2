package dev.kiruna.cli.internal;

import dev.kiruna.batch.internal.text.Json;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A JSON object on one line, with its members in the order in which they were put. */
public final class JsonObject {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    /** Adds a text, an integer, a boolean, another object, or a collection of such. */
    public JsonObject put(String key, Object value) {
        members.add(Json.quoted(key) + ":" + spell(value));
        return this;
    }

    /** Adds a text unless it is empty. */
    public JsonObject putIfAny(String key, String text) {
        return text.isEmpty() ? this : put(key, text);
    }

    /** Adds the members of an object that is JSON already, and has some. */
    public JsonObject putAll(String json) {
        members.add(json.substring(json.indexOf('{') + 1, json.lastIndexOf('}')));
        return this;
    }

    private static String spell(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(JsonObject::spell).collect(Collectors.joining(",", "[", "]"));
        }
        boolean bare = value instanceof Number || value instanceof Boolean || value instanceof JsonObject;
        return bare ? value.toString() : Json.quoted(value.toString());
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
