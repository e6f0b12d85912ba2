package dev.kiruna.srdb.internal.xtce.type;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An initial or assigned value on its way from an argument down to the fields. That of an array or aggregate is JSON,
 * and each member and dimension takes its part.
 */
public sealed interface Preset {
    /**
     * The value for one place in the command.
     *
     * @param value missing where an aggregate's value leaves the member out
     */
    record One(Xml at, boolean assigned, Expr place, JsonNode value) implements Preset {
        String text() {
            if (!value.isValueNode()) {
                throw at.malformed(
                        "expected one value for " + place + ", but found " + (value.isMissingNode() ? "none" : value));
            }
            return value.asText();
        }

        /** A string's initial value may have C's escapes. Within JSON, they are resolved already. */
        String string() {
            return at.is("ArgumentAssignment") || !text().equals(at.get("initialValue"))
                    ? text()
                    : XmlLiterals.unescape(at, text());
        }

        private JsonNode parsed() {
            return value.isTextual() ? Json.parse(at, value.asText()) : value;
        }
    }

    /** One for each element of the array at a place. */
    record Each(One array, List<Preset> elements) implements Preset {}

    static @Nullable One of(Xml at, Expr place) {
        boolean assigned = at.is("ArgumentAssignment");
        String text = assigned ? at.required("argumentValue") : at.get("initialValue");
        return text == null ? null : new One(at, assigned, place, TextNode.valueOf(text));
    }

    private Preset map(Function<One, Preset> step) {
        return this instanceof Each each
                ? new Each(
                        each.array(),
                        each.elements().stream()
                                .map(element -> element.map(step))
                                .toList())
                : step.apply((One) this);
    }

    /** The values of one dimension, which has so many elements unless the count is negative. */
    default Preset elements(int count) {
        if (this instanceof One one
                && !one.assigned()
                && one.value().isTextual()
                && !one.text().strip().startsWith("[")) {
            // A default that is no list is that of every element.
            return this;
        }
        return map(one -> {
            JsonNode list = one.parsed();
            if (!list.isArray() || (count >= 0 && count != list.size())) {
                throw one.at()
                        .malformed("expected a list" + (count < 0 ? "" : " of " + count) + " for " + one.place()
                                + ", but found "
                                + (list.isMissingNode() ? "none" : one.value().isTextual() ? one.text() : list));
            }
            List<Preset> elements = new ArrayList<>();
            for (JsonNode element : list) {
                elements.add(new One(
                        one.at(), one.assigned(), new Expr.Index(one.place(), Expr.of(elements.size())), element));
            }
            return new Each(one, elements);
        });
    }

    /** The values as objects, of which none may name another member than these. */
    default Preset objects(Set<String> members) {
        return map(one -> {
            JsonNode object = one.parsed();
            if (!object.isObject() && !object.isMissingNode()) {
                throw one.at().malformed("expected an object for " + one.place() + ", but found " + one.value());
            }
            object.fieldNames().forEachRemaining(name -> {
                if (!members.contains(name)) {
                    throw one.at().malformed(one.place() + " has no member \"" + name + "\"");
                }
            });
            return new One(one.at(), one.assigned(), one.place(), object);
        });
    }

    default Preset member(Xml member) {
        return map(one -> new One(
                one.at(),
                one.assigned(),
                new Expr.Member(one.place(), NameIndex.shown(member)),
                one.value().isObject() ? one.value().path(member.name()) : MissingNode.getInstance()));
    }

    /** Takes a member's own initial value where this has none; null where that leaves no value. */
    default @Nullable Preset orElse(@Nullable One own) {
        Preset whole = map(one -> own != null && one.value().isMissingNode()
                ? new One(own.at(), one.assigned(), one.place(), own.value())
                : one);
        return whole instanceof One one && one.value().isMissingNode() ? null : whole;
    }

    default boolean isAssigned() {
        return this instanceof Each each ? each.array().assigned() : ((One) this).assigned();
    }

    /** JSON as databases write it: names and labels need no quotes, and every number keeps its digits. */
    final class Json {
        private static final Pattern TOKEN =
                Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|([^\\s,:\\[\\]{}\"'\\\\]++)");
        private static final JsonMapper MAPPER = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();

        private Json() {}

        private static JsonNode parse(Xml at, String text) {
            try {
                return MAPPER.readTree(TOKEN.matcher(text)
                        .replaceAll(token -> Matcher.quoteReplacement(
                                token.group(1) == null ? token.group() : '"' + token.group() + '"')));
            } catch (JsonProcessingException e) {
                throw at.malformed("the value of an array or aggregate is no JSON: " + e.getOriginalMessage());
            }
        }
    }
}
