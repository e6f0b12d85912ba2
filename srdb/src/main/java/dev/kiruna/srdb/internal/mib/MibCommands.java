package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.srdb.internal.mib.parameter.NameScope;
import dev.kiruna.srdb.internal.mib.parameter.TypeCodes;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands of ccf, with the elements of cdf. */
final class MibCommands {
    private static final Set<String> NOT_PACKETS = Set.of("R", "F", "T", "N");

    private final MibLoader.Shared shared;
    private final MibNotes notes;
    private final CommandHeaders headers;
    private final CommandArguments arguments;
    private final Map<String, MibRow> ccf;
    private final Map<String, List<MibRow>> cdf;
    private final Map<String, List<MibRow>> ptv;
    private final Map<String, List<MibRow>> pvs;

    /** By the line of each, the rows of cdf that have one name that is not in ccf. */
    private final Map<Integer, List<MibRow>> strays = new HashMap<>();

    private final VerificationStages stages;
    private final CommandRemains remains;
    private final @Nullable UnusableRow misnamedElements;

    MibCommands(
            MibFolder folder,
            CommandHeaders headers,
            CommandArguments arguments,
            Map<String, List<MibRow>> cdf,
            MibLoader.Shared shared) {
        this.shared = shared;
        this.notes = shared.notes();
        this.headers = headers;
        this.arguments = arguments;
        this.cdf = cdf;
        ccf = folder.index(MibTable.CCF, "CNAME");
        ptv = folder.groups(MibTable.PTV, "CNAME");
        pvs = folder.groups(MibTable.PVS, "ID");
        stages = new VerificationStages(folder, shared.notes());
        remains = new CommandRemains(headers, arguments, shared.settings());
        misnamedElements = folder.misnamed(MibTable.CDF);
        cdf.forEach((name, rows) -> {
            if (!ccf.containsKey(name)) {
                rows.forEach(row -> strays.put(row.origin().line(), rows));
            }
        });
    }

    List<Definition> definitions() {
        List<Definition> commands = new ArrayList<>();
        ccf.forEach((name, row) -> {
            Info info = Info.of(shared.names().take(name), row.origin());
            if (NOT_PACKETS.contains(row.key("CTYPE"))) {
                String message = "commands that are no space packets (CCF_CTYPE) are left undefined";
                notes.leaveOutAmong(info, PacketType.Kind.STRUCTURE, message);
                return;
            }
            try {
                commands.add(notes.about(info.name(), () -> new Body(row).definition(info.name())));
            } catch (UnusableRow e) {
                List<MibRow> elements = cdf.getOrDefault(name, List.of());
                boolean complete = misnamedElements == null && !e.origin().equals(row.origin());
                notes.leaveOut(info, PacketType.Kind.COMMAND, e, remains.of(info, row, elements, complete));
            }
        });
        cdf.forEach((name, rows) -> {
            if (!ccf.containsKey(name)) {
                rows.get(0).note("these commands of cdf are not in ccf", name);
            }
        });
        commands.addAll(0, headers.definitions());
        return commands;
    }

    /** One command while it is laid out. */
    private final class Body {
        private final MibRow command;
        private final List<MibRow> elements;
        private final Set<String> assumes = new LinkedHashSet<>();
        private final Map<MibRow, MibRow> presets = new IdentityHashMap<>();
        private boolean wholeBytes = true;

        Body(MibRow command) {
            this.command = command;
            elements = cdf.getOrDefault(command.text("CNAME"), List.of());
        }

        /** Refuses elements that may be incomplete or out of order. */
        private void checkElements() {
            if (misnamedElements != null) {
                throw misnamedElements;
            }
            elements.forEach(this::checkNeighbours);
            if (command.number("NPARS") > elements.size()) {
                if (elements.isEmpty()) {
                    throw command.clash("NPARS", "cdf has no row for the command");
                }
                UnusableRow doubt =
                        command.clash("NPARS", "cdf has " + elements.size() + " for " + command.text("CNAME"));
                // Real MIBs miscount. Where the rows also leave a gap, one has been lost.
                long at = 0;
                for (MibRow row : elements) {
                    shared.notes().watchHeap();
                    if (row.number("BIT") > at) {
                        throw doubt;
                    }
                    at = row.integer("ELLEN") == 0 ? Long.MAX_VALUE : row.number("BIT") + row.integer("ELLEN");
                }
                notes.warn(doubt, "the rows hold");
            }
            for (int i = 1; i < elements.size(); i++) {
                MibRow before = elements.get(i - 1);
                MibRow row = elements.get(i);
                if (row.is("BIT", before.text("BIT")) && before.integer("ELLEN") > 0 && row.integer("ELLEN") > 0) {
                    throw row.unusable(row.quote("BIT") + " as on line "
                            + before.origin().line() + ", so their order is not known");
                }
            }
        }

        /** Refuses a command beside whose row stands one of no command that would fit in: its name is likely misspelt. */
        private void checkNeighbours(MibRow element) {
            for (int step : new int[] {-1, 1}) {
                List<MibRow> rows = strays.get(element.origin().line() + step);
                if (rows != null
                        && elements.stream()
                                .noneMatch(own -> own.is("BIT", rows.get(0).text("BIT")))) {
                    throw rows.get(0)
                            .unusable(rows.get(0).quote("CNAME") + ", which is not in ccf; the row may be of "
                                    + command.text("CNAME"));
                }
            }
        }

        /** Finds the element of each value in the command's default set. */
        private void findPresets() {
            List<MibRow> values = command.has("DEFSET") ? pvs.get(command.text("DEFSET")) : List.of();
            if (values == null) {
                throw command.dangling("DEFSET", "pvs");
            }
            for (MibRow value : values) {
                MibRow element = elements.stream()
                        .filter(row -> row.is("ELTYPE", "E")
                                && row.is("PNAME", value.text("PNAME"))
                                && row.is("BIT", value.text("BIT")))
                        .findFirst()
                        .orElseThrow(() -> value.clash(
                                "PNAME", "the command has no such editable parameter at bit " + value.text("BIT")));
                if (value.has("VALS") && presets.put(element, value) != null) {
                    throw value.unusable("the set gives " + value.text("PNAME") + " a second value");
                }
            }
        }

        Definition definition(String name) {
            checkElements();
            findPresets();
            Definition header = headers.of(command);
            headers.compare(command, header);
            NameScope level = TelemetryHeaders.levelAfter(header);
            List<Check> rules = new ArrayList<>();
            List<Item> items = lay(elements, level, null, rules, true);
            int headerBits = header.items().stream()
                    .mapToInt(item -> item instanceof Item.Field field
                            ? field.encoding().fixedBits()
                            : ((Item.Spare) item).bits())
                    .sum();
            if (!wholeBytes || headerBits % 8 != 0) {
                items.add(new Item.Align(8, 0));
            }
            Algorithm algorithm = command.is("CTYPE", "S") ? null : shared.settings().tcChecksum;
            if (algorithm != null) {
                items.add(TelemetryHeaders.checksum(algorithm, level, command.origin()));
            }
            for (MibRow row : ptv.getOrDefault(command.text("CNAME"), List.of())) {
                String value =
                        (row.is("INTER", "R") ? "raw " : "") + "value of " + row.text("PARNAM") + " in telemetry";
                String assumption = "The " + value + " is " + row.text("VAL") + ".";
                Expr condition = shared.parameters().shows(row.text("PARNAM"), row.text("VAL"), row.is("INTER", "R"));
                if (condition == null) {
                    assumes.add(assumption);
                } else {
                    String message = ("the " + value + " must be " + row.text("VAL"))
                            .replace('{', '(')
                            .replace('}', ')');
                    rules.add(Check.onTelemetry(condition, null, message, assumption, row.origin()));
                }
            }
            if (command.is("EXEC", "N")) {
                assumes.add("The command is sent as part of a sequence: its CCF_EXEC is N.");
            }
            String doc = Stream.of(
                            command.text("DESCR"),
                            command.text("DESCR2"),
                            command.is("CRITICAL", "Y") ? "critical" : "")
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .collect(Collectors.joining("; "));
            Commanding commanding = new Commanding(
                            List.of(), rules, List.of(), List.copyOf(assumes), command.is("CRITICAL", "Y"))
                    .withTimeouts(stages.of(command.text("CNAME")));
            Info info = new Info(name, List.of(), doc, "", command.origin());
            return CommandHeaders.command(info, command, header, items).with(null, commanding);
        }

        /** The items of the command or of a group; {@code rules} gets their checks, as seen from this level. */
        private List<Item> lay(
                List<MibRow> rows, NameScope level, @Nullable String outerId, List<Check> rules, boolean top) {
            List<Item> items = new ArrayList<>();
            String id = outerId;
            long bits = 0;
            for (int i = 0; i < rows.size(); i += 1 + rows.get(i).integer("GRPSIZE")) {
                MibRow row = rows.get(i);
                Item.Named item = element(row, level, id, rules, top && i == rows.size() - 1);
                if (item == null) {
                    continue;
                }
                items.add(item);
                String name = item.info().name();
                bits += item instanceof Item.Field field
                        ? Math.max(0, field.encoding().fixedBits())
                        : 0;
                id = !row.is("ELTYPE", "A") && arguments.parameter(row).is("CATEG", "P") ? name : id;
                if (row.integer("GRPSIZE") > 0) {
                    if (!(item instanceof Item.Field counter && counter.encoding() instanceof Encoding.Int)) {
                        throw row.unusable(name + " counts a group, but is no integer");
                    }
                    List<Check> inner = new ArrayList<>();
                    List<Item> group = lay(NameScope.repeated(rows, i), new NameScope(level, row), id, inner, false);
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

        /** Where a row states another length than its type has, the type holds unless the next row's position agrees with the row. */
        private void checkLength(MibRow row, Item.Field field) {
            int bits = field.encoding().fixedBits();
            if (bits < 0 || bits == row.integer("ELLEN")) {
                return;
            }
            UnusableRow doubt = row.clash("ELLEN", "the type of " + field.info().name() + " has " + bits + " bits");
            int next = elements.indexOf(row) + 1;
            if (row.integer("ELLEN") != 0
                    && next < elements.size()
                    && elements.get(next).number("BIT") == row.number("BIT") + row.integer("ELLEN")) {
                throw doubt;
            }
            notes.warn(doubt, "the type holds");
        }

        private Check forEach(String array, Check check) {
            String each = check.each().isEmpty() ? array : array + "." + check.each();
            return new Check(check.subject(), null, each, null, check.message(), false, check.origin());
        }

        private Item.@Nullable Named element(
                MibRow row, NameScope level, @Nullable String id, List<Check> rules, boolean isLast) {
            if (row.is("ELTYPE", "A")) {
                if (row.integer("ELLEN") == 0 && row.integer("GRPSIZE") == 0) {
                    return null;
                }
                Info info = new Info(
                        level.take("fixed_" + row.text("BIT")), List.of(), row.text("DESCR"), "", row.origin());
                return CommandHeaders.fixedArea(info, row, row.integer("ELLEN"));
            }
            MibRow parameter = arguments.parameter(row);
            Info info = new Info(level.take(row.text("PNAME")), List.of(), parameter.text("DESCR"), "", row.origin());
            if (parameter.is("CATEG", "A") || parameter.integer("PTC") == TypeCodes.DEDUCED) {
                requireUnconstrained(row, parameter);
            }
            if (parameter.is("CATEG", "A")) {
                return embedded(info, parameter, isLast);
            }
            if (parameter.integer("PTC") == TypeCodes.DEDUCED) {
                if (id == null) {
                    throw row.unusable(info.name() + " is deduced, but no parameter ID (CPC_CATEG P) comes before it");
                }
                wholeBytes = false;
                return shared.deduced().group(info, id, parameter.integer("PFC"), MibTable.CDF);
            }
            Item.Field field = arguments.field(info, row, rules, presets.get(row));
            checkLength(row, field);
            if (!isLast && field.encoding() instanceof Encoding.Octets octets && Extent.REST.equals(octets.bits())) {
                throw row.unusable(info.name() + " has no length prefix, so it must be the command's last element");
            }
            return field;
        }

        /** An embedded command or a deduced value has no type of its own that a range or a value could be read by. */
        private void requireUnconstrained(MibRow row, MibRow parameter) {
            String what = ", but " + row.text("PNAME") + " is "
                    + (parameter.is("CATEG", "A") ? "an embedded command" : "deduced");
            if (row.is("ELTYPE", "F")) {
                throw row.unusable(row.quote("ELTYPE") + what);
            }
            for (String column : List.of("PRFREF", "CCAREF", "PAFREF")) {
                if (parameter.has(column)) {
                    throw parameter.unusable(parameter.quote(column) + what);
                }
            }
            if (parameter.is("CATEG", "A") ? parameter.integer("PTC") != 7 : parameter.is("ENDIAN", "L")) {
                throw parameter.unusable(parameter.quote(parameter.is("CATEG", "A") ? "PTC" : "ENDIAN") + what);
            }
            if (presets.containsKey(row) || (row.is("INTER", "D") ? parameter.has("DEFVAL") : row.has("VALUE"))) {
                notes.warn(row.unusable("a value is given" + what), "it has no default");
            }
        }

        /** A whole command as an argument. Before other elements, only its own length field says where it ends. */
        private Item.Named embedded(Info info, MibRow parameter, boolean isLast) {
            int bytes = parameter.integer("PFC");
            if (bytes > 0 || isLast) {
                return commandEnd(info, bytes > 0 ? Extent.of(8L * bytes) : Extent.REST, 0);
            }
            return new Item.Group(
                    info,
                    Item.Block.of(List.of(
                            CommandRemains.bytes(Info.of("header", info.origin()), Extent.of(32)),
                            Item.Field.of(Info.of("length", info.origin()), Encoding.unsigned(16), Meaning.PLAIN),
                            commandEnd(
                                    Info.of("data", info.origin()),
                                    new Extent.Given(Expr.parse("(length + 1) * 8")),
                                    6))));
        }

        private static Item.Field commandEnd(Info info, Extent bits, int headBytes) {
            return Item.Field.of(
                    info, Encoding.bytes(bits).holding(new Content.Command("", false, headBytes)), Meaning.PLAIN);
        }
    }
}
