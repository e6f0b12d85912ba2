package dev.kiruna.srdb.internal.yaml.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class YamlWriterProperties {
    @Provide
    Arbitrary<String> awkward() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.of(
                        "null",
                        "~",
                        "true",
                        "ON",
                        "010",
                        "1",
                        "0x1F",
                        "1e3",
                        "..",
                        "-",
                        "---",
                        " ",
                        ": ",
                        " #",
                        "<<",
                        "rest",
                        "unknown",
                        "identity",
                        "abs(1)",
                        "\n",
                        "\uD83D\uDEF0"),
                Arbitraries.chars().ascii().map(String::valueOf),
                Arbitraries.chars().range('\u0080', '\uFFFF').map(String::valueOf));
        return piece.list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(pieces -> String.join("", pieces))
                .filter(text -> !text.isBlank());
    }

    @Property(seed = "1", tries = 600)
    void anyTextAndNumberComesBackAsItWas(@ForAll("awkward") String text, @ForAll long bits) throws IOException {
        double number = Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) + 0.0 : 1;
        Info info = new Info(text, List.of(text), text, text, Origin.NONE);
        ValueSet set = new ValueSet(List.of(), List.of(text));
        Curve labels = new Curve.Labels(List.of(new Curve.Label(Range.of(1), text)));
        Meaning meaning = new Meaning(labels, text, List.of(), new Expr.Text(text), List.of(), set, List.of());
        Item.Field field = new Item.Field(info, Encoding.unsigned(8), meaning, new Fill.Constant(text, false), null);
        List<Item> items = List.of(
                new Item.Array(field, new Extent.Given(new Expr.Name(text)), 0),
                Item.Field.of(Info.of("x"), Encoding.signed(8), Meaning.of(Curve.linear(number, number), "")),
                new Item.Choice(
                        new Expr.Name(text), List.of(new Item.Case(set, Item.Block.of(List.of()))), null, Origin.NONE));
        Definition written = Definition.of(info, PacketType.Kind.TELEMETRY, items, Map.of(text, set));

        Path file = Files.createTempFile("kiruna", ".yaml");
        try {
            Definition read = Yaml.read(Yaml.write(file, Yaml.of(Schema.of(text, List.of(written), List.of()))))
                    .definitions()
                    .get(0);
            assertThat(withoutOrigins(read)).isEqualTo(withoutOrigins(written));
        } finally {
            Files.delete(file);
        }
    }

    private static String withoutOrigins(Definition definition) {
        return definition.toString().replaceAll("origin=[^\\]]*", "");
    }
}
