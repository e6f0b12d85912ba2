package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands of ccf, with the elements of cdf. */
final class Commands {
    private static final Set<String> NOT_PACKETS = Set.of("R", "F", "T", "N");

    private final MibLoader.Shared shared;
    private final CommandHeaders headers;
    private final CommandArguments arguments;
    private final Map<String, Row> ccf;
    private final Map<String, List<Row>> cdf;
    private final Map<String, List<Row>> ptv;

    Commands(
            Folder folder,
            CommandHeaders headers,
            CommandArguments arguments,
            Map<String, List<Row>> cdf,
            MibLoader.Shared shared) {
        this.shared = shared;
        this.headers = headers;
        this.arguments = arguments;
        this.cdf = cdf;
        ccf = folder.index(MibTable.CCF, "CNAME");
        ptv = folder.groups(MibTable.PTV, "CNAME");
    }

    List<Definition> definitions() {
        List<Definition> commands = new ArrayList<>();
        ccf.forEach((name, row) -> {
            if (NOT_PACKETS.contains(row.text("CTYPE"))) {
                shared.notes()
                        .gather(
                                row.origin(),
                                "commands that are no space packets (CCF_CTYPE) are left undefined",
                                name);
                return;
            }
            try {
                commands.add(new Body(row).definition());
            } catch (Unusable e) {
                shared.notes().warn(e, name + " is left undefined");
            }
        });
        cdf.forEach((name, rows) -> {
            if (!ccf.containsKey(name)) {
                shared.notes().gather(rows.get(0).origin(), "these commands of cdf are not in ccf", name);
            }
        });
        commands.addAll(0, headers.definitions());
        return commands;
    }

    /** One command while it is laid out. */
    private final class Body {
        private final Row command;
        private final List<Row> elements;
        private final Set<String> assumes = new LinkedHashSet<>();
        private boolean wholeBytes = true;

        Body(Row command) {
            this.command = command;
            elements = cdf.getOrDefault(command.text("CNAME"), List.of());
        }

        Definition definition() {
            if (elements.isEmpty() && command.number("NPARS") > 0) {
                throw command.unusable(command.quote("NPARS") + ", but cdf has no row for the command");
            }
            Definition header = headers.of(command);
            Level level = TelemetryHeaders.levelAfter(header);
            List<Check> rules = new ArrayList<>();
            List<Item> items = lay(elements, level, null, rules, true);
            int headerBits = header.items().stream()
                    .mapToInt(item -> item instanceof Item.Field field
                            ? Types.bits(field.encoding())
                            : ((Item.Spare) item).bits())
                    .sum();
            if (!wholeBytes || headerBits % 8 != 0) {
                items.add(new Item.Align(8, 0));
            }
            Algorithm algorithm = command.is("CTYPE", "S") ? null : shared.settings().tcChecksum;
            if (algorithm != null) {
                items.add(TelemetryHeaders.checksum(algorithm, level, command.origin()));
            }
            for (Row row : ptv.getOrDefault(command.text("CNAME"), List.of())) {
                assumes.add("The " + (row.is("INTER", "R") ? "raw " : "") + "value of " + row.text("PARNAM")
                        + " in telemetry is " + row.text("VAL") + ".");
            }
            String doc = Stream.of(
                            command.text("DESCR"),
                            command.text("DESCR2"),
                            command.is("CRITICAL", "Y") ? "critical" : "")
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .collect(Collectors.joining("; "));
            return new Definition(
                    new Info(shared.names().take(command.text("CNAME")), List.of(), doc, "", command.origin()),
                    PacketType.Kind.COMMAND,
                    false,
                    header,
                    items,
                    CommandHeaders.match(command, header),
                    null,
                    Definition.OPEN,
                    "",
                    new Commanding(List.of(), rules, List.of(), List.copyOf(assumes)));
        }

        /** The items of the command or of a group; {@code rules} gets their checks, as seen from this level. */
        private List<Item> lay(List<Row> rows, Level level, @Nullable String outerId, List<Check> rules, boolean top) {
            List<Item> items = new ArrayList<>();
            String id = outerId;
            long bits = 0;
            for (int i = 0; i < rows.size(); i += 1 + rows.get(i).integer("GRPSIZE")) {
                Row row = rows.get(i);
                Item.Named item = element(row, level, id, rules, top && i == rows.size() - 1);
                if (item == null) {
                    continue;
                }
                items.add(item);
                String name = item.info().name();
                bits += item instanceof Item.Field field ? Math.max(0, Types.bits(field.encoding())) : 0;
                id = !row.is("ELTYPE", "A") && arguments.parameter(row).is("CATEG", "P") ? name : id;
                if (row.integer("GRPSIZE") > 0) {
                    if (!(item instanceof Item.Field counter && counter.encoding() instanceof Encoding.Int)) {
                        throw row.unusable(name + " counts a group, but is no integer");
                    }
                    List<Check> inner = new ArrayList<>();
                    List<Item> group = lay(Level.repeated(rows, i), new Level(level, row), id, inner, false);
                    // A rule names its field, so that field must not be renamed as a sole one may be.
                    List<Item> members = inner.isEmpty() ? group : List.of(Item.Block.of(group));
                    Item.Array array = level.array(name, new Expr.Name(name), members, 0, row.origin());
                    items.add(array);
                    inner.forEach(check -> rules.add(forEach(array.info().name(), check)));
                }
            }
            wholeBytes &= bits % 8 == 0;
            return items;
        }

        private Check forEach(String array, Check check) {
            String each = check.each().isEmpty() ? array : array + "." + check.each();
            return new Check(check.subject(), null, each, null, check.message(), false, check.origin());
        }

        private Item.@Nullable Named element(
                Row row, Level level, @Nullable String id, List<Check> rules, boolean isLast) {
            if (row.is("ELTYPE", "A")) {
                if (row.integer("ELLEN") == 0 && row.integer("GRPSIZE") == 0) {
                    return null;
                }
                Info info = new Info(
                        level.take("fixed_" + row.text("BIT")), List.of(), row.text("DESCR"), "", row.origin());
                return CommandHeaders.fixedArea(info, row, row.integer("ELLEN"));
            }
            Row parameter = arguments.parameter(row);
            Info info = new Info(level.take(row.text("PNAME")), List.of(), parameter.text("DESCR"), "", row.origin());
            if (parameter.is("CATEG", "A")) {
                assumes.add("The command inside " + info.name() + " is valid.");
                return embedded(info, parameter, isLast);
            }
            if (parameter.integer("PTC") == Types.DEDUCED) {
                if (id == null) {
                    throw row.unusable(info.name() + " is deduced, but no parameter ID (CPC_CATEG P) comes before it");
                }
                wholeBytes = false;
                return shared.deduced().group(info, id, parameter.integer("PFC"), MibTable.CDF);
            }
            Item.Field field = arguments.field(info, row, rules);
            if (!isLast && field.encoding() instanceof Encoding.Octets octets && Extent.REST.equals(octets.bits())) {
                throw row.unusable(info.name() + " has no length prefix, so it must be the command's last element");
            }
            return field;
        }

        /** A whole command as an argument. Before other elements, only its own length field says where it ends. */
        private Item.Named embedded(Info info, Row parameter, boolean isLast) {
            int bytes = parameter.integer("PFC");
            if (bytes > 0 || isLast) {
                return bytes(info, bytes > 0 ? Extent.of(8L * bytes) : Extent.REST);
            }
            return new Item.Group(
                    info,
                    Item.Block.of(List.of(
                            bytes(Info.of("header", info.origin()), Extent.of(32)),
                            Item.Field.of(Info.of("length", info.origin()), Encoding.unsigned(16), Meaning.PLAIN),
                            bytes(Info.of("data", info.origin()), new Extent.Given(Expr.parse("(length + 1) * 8"))))));
        }

        private Item.Field bytes(Info info, Extent bits) {
            return Item.Field.of(info, new Encoding.Octets(bits, null, "", 0), Meaning.PLAIN);
        }
    }
}
