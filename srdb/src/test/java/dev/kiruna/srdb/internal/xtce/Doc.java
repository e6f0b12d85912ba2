package dev.kiruna.srdb.internal.xtce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.export.Loss;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds small XTCE documents. Packet P follows a primary header with APID 1; u8, u16 and so on are ready types. */
public final class Doc {
    private static final Pattern SHORT_ENTRY = Pattern.compile("\\{(\\w+):(\\w+)}");
    private static final String HEADER = "{VERSION:u3}{TYPE:u1}{SHF:u1}{APID:u11}{FLAGS:u2}{SEQ:u14}{LENGTH:u16}";

    private final Path folder;
    private final Map<String, StringBuilder> sets = new HashMap<>();
    private final Set<String> declared = new HashSet<>();

    public Doc(Path folder) {
        this.folder = folder;
        for (int bits : new int[] {1, 2, 3, 4, 8, 11, 14, 16, 32}) {
            type("Integer", "u" + bits, "<IntegerDataEncoding sizeInBits='" + bits + "'/>");
        }
        container("name='Root' abstract='true'", HEADER, "");
    }

    public Doc add(String set, String xml) {
        sets.computeIfAbsent(set, key -> new StringBuilder()).append(xml).append('\n');
        return this;
    }

    /** The name may be followed by attributes. */
    public Doc type(String kind, String name, String content) {
        return add("ParameterTypeSet", element(kind + "ParameterType", name, content));
    }

    public Doc argumentType(String kind, String name, String content) {
        return add("ArgumentTypeSet", element(kind + "ArgumentType", name, content));
    }

    public Doc parameter(String name, String content) {
        declared.add(name.split(" ", -1)[0]);
        return add("ParameterSet", element("Parameter", name, content));
    }

    static String element(String tag, String name, String content) {
        String[] parts = (name + " ").split(" ", 2);
        return "<" + tag + " name='" + parts[0] + "' " + parts[1] + ">" + content + "</" + tag + ">";
    }

    /** In the entries, {NAME:TYPE} declares a parameter and places it. */
    public Doc container(String attributes, String entries, String rest) {
        return add(
                "ContainerSet",
                "<SequenceContainer " + attributes + "><EntryList>" + entries(entries) + "</EntryList>" + rest
                        + "</SequenceContainer>");
    }

    public Doc packet(String entries) {
        return container("name='P'", entries, base("Root", is("APID", 1)));
    }

    private String entries(String entries) {
        return SHORT_ENTRY.matcher(entries).replaceAll(found -> entry(found.group(1), found.group(2), ""));
    }

    public String entry(String name, String type, String content) {
        if (!declared.contains(name)) {
            parameter(name + " parameterTypeRef='" + type + "'", "");
        }
        return "<ParameterRefEntry parameterRef='" + name + "'>" + content + "</ParameterRefEntry>";
    }

    public static String base(String container, String criteria) {
        return "<BaseContainer containerRef='" + container + "'>" + in("RestrictionCriteria", criteria)
                + "</BaseContainer>";
    }

    public static String is(String parameter, Object value) {
        return is(parameter, "==", value);
    }

    public static String is(String parameter, String operator, Object value) {
        return "<Comparison parameterRef='" + parameter + "' comparisonOperator='" + operator.replace("<", "&lt;")
                + "' value='" + value + "'/>";
    }

    /** The content within nested elements, given as a path. */
    public static String in(String path, Object content) {
        String xml = content.toString();
        String[] tags = path.split("/", -1);
        for (int i = tags.length - 1; i >= 0; i--) {
            xml = "<" + tags[i] + ">" + xml + "</" + tags[i].split(" ", -1)[0] + ">";
        }
        return xml;
    }

    public static String dynamic(String parameter, Object slope, Object intercept) {
        return "<DynamicValue><ParameterInstanceRef parameterRef='" + parameter + "'/><LinearAdjustment slope='" + slope
                + "' intercept='" + intercept + "'/></DynamicValue>";
    }

    public static String at(String anchor, int bits) {
        return in("LocationInContainerInBits referenceLocation='" + anchor + "'/FixedValue", bits);
    }

    public static String linear(double slope, double intercept) {
        return in(
                "PolynomialCalibrator",
                "<Term exponent='1' coefficient='" + slope + "'/><Term exponent='0' coefficient='" + intercept + "'/>");
    }

    public String text() {
        return "<SpaceSystem name='Sat'>\n"
                + in("TelemetryMetaData", sets("ParameterTypeSet", "ParameterSet", "ContainerSet", "AlgorithmSet"))
                + in("CommandMetaData", sets("ArgumentTypeSet", "MetaCommandSet"))
                + sets.getOrDefault("SpaceSystem", new StringBuilder()) + "</SpaceSystem>";
    }

    private String sets(String... names) {
        return Stream.of(names)
                .filter(sets::containsKey)
                .map(name -> in(name, "\n" + sets.get(name)))
                .collect(Collectors.joining());
    }

    /** The place of the first line that holds the text, as messages give it. */
    public String place(String part) {
        return "doc.xml:"
                + text().substring(0, text().indexOf(part) + 1).lines().count() + ": ";
    }

    public Database load() {
        return load(Map.of());
    }

    public Database load(Map<String, String> options) {
        return Databases.load(write(folder, text()), options);
    }

    public static Path write(Path folder, String text) {
        try {
            return Files.writeString(folder.resolve("doc.xml"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The values after the header, which must be the same after conversion to YAML and after export. */
    public String values(String hex) {
        Database database = load();
        String values = values(database, hex);
        assertThat(values(Conversions.viaYaml(database, folder), hex))
                .as("as YAML")
                .isEqualTo(values);
        Conversions.Export export = Conversions.viaXtce(database, folder);
        if (export.losses().stream().allMatch(loss -> loss.effect() == Loss.Effect.SAME_VALUES)) {
            assertThat(values(export.database(), hex).split(" ", -1))
                    .as("as XTCE")
                    .containsExactlyInAnyOrder(values.split(" ", -1));
        }
        return values;
    }

    public static String values(Database database, String hex) {
        Packet packet = decode(database, hex);
        return packet.values().entrySet().stream()
                .skip(7)
                .map(one -> one.getKey() + "=" + Conversions.plain(one.getValue()))
                .collect(Collectors.joining(" "));
    }

    public static Packet decode(Database database, String hex) {
        PacketView view = database.newView();
        byte[] bytes = bytes(hex);
        assertThat(view.wrap(bytes, 0, bytes.length))
                .as("%s %s", view.problem(), database.warnings())
                .isEqualTo(PacketView.Result.DECODED);
        return view.toPacket();
    }

    public static PacketView.Result result(Database database, String hex) {
        byte[] bytes = bytes(hex);
        return database.newView().wrap(bytes, 0, bytes.length);
    }

    /** A packet of APID 1 with this data. */
    public static byte[] bytes(String hex) {
        String data = hex.replace(" ", "");
        return HexFormat.of().parseHex("0001c000" + HexFormat.of().toHexDigits((short) (data.length() / 2 - 1)) + data);
    }
}
