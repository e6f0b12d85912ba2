package dev.kiruna.srdb.internal.yaml.tree;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** The keys of each kind of mapping. A test holds the JSON Schema and the manual to this list. */
public enum MappingKind {
    DATABASE(
            "a database",
            "kiruna name doc include curves types tables structures packets commands framing units leap_seconds amend values products"),
    INCLUDE("an include", "file options"),
    AMENDMENT("an amendment", "packet add fields time timeouts stale_after modes rules effects assumes critical"),
    AMENDED_FIELD(
            "an amended field",
            "aliases doc source" + Shared.MEANING + Shared.CURVE
                    + " default raw_default const value checksum on_mismatch fault epoch timescale onboard"),
    PACKET("a packet or structure", Shared.DEFINITION + " stale_after"),
    COMMAND("a command", Shared.DEFINITION + " modes rules effects assumes critical in_turn together special timeouts"),
    NUMBER("a number", Shared.FIELD + Shared.CURVE + " byte_order bit_order checksum text"),
    BOOL("a bool", Shared.FIELD + Shared.CURVE + " byte_order bit_order text"),
    BYTES("bytes", Shared.FIELD + Shared.SIZE + " checksum release command_head address address_step"),
    STRING("a string", Shared.FIELD + Shared.SIZE + " charset byte_order_mark"),
    TIME("a time", Shared.FIELD + " cuc cds parts epoch timescale onboard p_field byte_order"),
    DERIVED("a derived parameter", Shared.NAMED + Shared.MEANING + Shared.CURVE + " derive"),
    DERIVED_TIME("a derived time", Shared.NAMED + " parts epoch timescale onboard valid_when"),
    GROUP("a group", Shared.NAMED + " fields"),
    SPARE("a spare", "spare ignored fault" + Shared.PLACE),
    ALIGN("an alignment", "align before" + Shared.PLACE),
    CHOICE("a choice", "choice cases otherwise" + Shared.PLACE),
    CASE("a case", "values fields"),
    BLOCK("fields without a name", "use fields otherwise valid_when" + Shared.PLACE),
    BODY("a body", "body byte bit from"),
    POSITION("a position", "byte bit from"),
    PART("a part of a time", "type derive tick byte_order bit_order"),
    SPELLING("the text of a number", "words charset byte_order_mark" + Shared.SIZE),
    LABEL("a label", "label"),
    LIMITS(
            "limits",
            "soft hard soft_in hard_in raw when soft_when hard_when repeat delta delta_in rate rate_in soft_delta"
                    + " soft_delta_in soft_rate soft_rate_in change_when"),
    REPORT("a fault", "name params"),
    CURVE("a curve", "labels scale offset polynomial points extrapolate steps logarithmic formula contexts otherwise"),
    CONTEXT("a context", "when curve"),
    CHECKSUM("a checksum", "algorithm over when"),
    CRC("a CRC", "crc polynomial initial reflect_in reflect_out xor_out"),
    SUM("a sum", "sum word"),
    XOR("an XOR", "xor"),
    SPAN("a span of bytes", "from to"),
    WORD("a word of a checksum", "value bits"),
    PRODUCT(
            "a product",
            "name doc source kind packet per when epoch position velocity quaternion gap object object_id center frame from to offset data start last"),
    TABLE("a table", "columns rows"),
    FRAMING("a framing", "name markers length min max kind"),
    LENGTH("a length field", "byte bit bits unit plus byte_order bit_order"),
    UNIT("a unit", Shared.INFO + " header instance instances state telemetry faults checks assumes answers"),
    VARIABLE("a state variable", "labels curve keyed initial entries aliases expires power_on"),
    EXPIRY("an expiry", "after to"),
    OBSERVATION("an entry of telemetry", "packets instance effects"),
    FAULT("a unit's fault", "code report warning doc"),
    CHECK("a check", "check field step when each fault params message warning effects assumes"),
    EFFECT("an effect", "set key to reset when each after"),
    ANSWERS("answers", "key reports"),
    ANSWER("a report", "packets when key outcome code code_bits command_when command_key asked"),
    TIMEOUTS("time-outs", "accepted started progress completed"),
    TYPE(
            "a type",
            (Shared.FIELD + Shared.CURVE + Shared.SIZE).substring("name ".length())
                    + " byte_order bit_order checksum text charset byte_order_mark cuc cds parts epoch timescale onboard p_field derive fields release command_head address address_step");

    private final String noun;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and handed out as unmodifiable.
    private final Set<String> keys;

    MappingKind(String noun, String keys) {
        this.noun = noun;
        this.keys = new LinkedHashSet<>(Arrays.asList(keys.split(" ")));
    }

    public String noun() {
        return noun;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(keys);
    }

    boolean has(String key) {
        return keys.contains(key);
    }

    private static final class Shared {
        static final String INFO = "name aliases doc source";
        static final String DEFINITION = INFO + " abstract extends match when length time fields";
        static final String PLACE = " when byte bit from";
        static final String NAMED = INFO + " type count stride" + PLACE;
        static final String MEANING = " unit not_available valid_when limits range range_in allowed";
        static final String CURVE = " scale offset curve labels";
        static final String SIZE = " size size_bits length_prefix terminator";
        static final String FIELD = NAMED + MEANING + " default raw_default const value on_mismatch fault";
    }
}
