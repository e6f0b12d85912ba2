package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What XTCE can say of a number that is stored as text. */
final class SpelledTypes {
    private SpelledTypes() {}

    /** The boolean type of a number that has two words; null for one that an ordinary type describes. */
    static @Nullable XmlTag flag(String side, Encoding.Spelled spelled, Meaning meaning, @Nullable String initial) {
        Curve curve = meaning.curve().unnamed();
        List<String> words = spelled.words();
        boolean bool = spelled.number() instanceof Encoding.Bool;
        if (words.isEmpty() && !bool && (curve instanceof Curve.Labels || curve.equals(Curve.IDENTITY))) {
            return null;
        }
        // XTCE's two strings are both the values and their texts.
        if (words.size() != 2
                || !meaning.limits().isEmpty()
                || !meaning.allowed().isEmpty()
                || !meaning.range().isEmpty()
                || !(bool
                        ? curve.equals(Curve.IDENTITY)
                                && String.join(" ", words).equalsIgnoreCase("false true")
                        : curve.equals(new Curve.Labels(List.of(
                                new Curve.Label(Range.of(0), words.get(0)),
                                new Curve.Label(Range.of(1), words.get(1))))))) {
            throw new Inexpressible("a number as text with a curve, or with words that are not a boolean's values");
        }
        return new XmlTag("Boolean" + side + "Type", "zeroStringValue", words.get(0), "oneStringValue", words.get(1))
                .set("initialValue", bool && initial != null ? words.get(initial.equals("True") ? 1 : 0) : initial);
    }
}
