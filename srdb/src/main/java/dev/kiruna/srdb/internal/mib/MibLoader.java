package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads a folder of SCOS-2000 MIB tables. */
public final class MibLoader implements Loader {
    /** What telemetry and commands both use; {@code names} are those of definitions. */
    record Shared(
            Settings settings,
            Types types,
            CurveTables curves,
            Parameters parameters,
            Deduced deduced,
            UniqueNames names,
            Notes notes) {}

    @Override
    public String format() {
        return "SCOS-2000 MIB";
    }

    @Override
    public boolean accepts(Path path, String head) throws IOException {
        return Folder.find(path) != null;
    }

    @Override
    public Set<String> options() {
        return Settings.NAMES;
    }

    @Override
    public boolean keepsWhatLoads() {
        return true;
    }

    @Override
    public Schema load(Path path, Map<String, String> options, Problems problems) throws IOException {
        Path found = Objects.requireNonNullElse(Folder.find(path), path);
        Notes notes = new Notes(problems);
        Folder folder = new Folder(found, new RowParser(notes, Settings.ignoresExtensions(options)), notes, problems);
        requireTables(folder, problems);
        UniqueNames names = new UniqueNames();
        CommandHeaders headers = new CommandHeaders(folder, names, notes);
        Settings settings = new Settings(options, headers.arePusC(), folder.origin(), problems);
        Types types = new Types(settings, notes);
        CurveTables curves = new CurveTables(folder, notes);
        Parameters parameters = new Parameters(folder, curves, types, notes);
        var placements = new TelemetryPackets.Placements(
                folder.groups(MibTable.PLF, "SPID"), folder.groups(MibTable.VPD, "TPSD", "POS"));
        Map<String, Row> cpc = folder.index(MibTable.CPC, "PNAME");
        Map<String, List<Row>> cdf = folder.groups(MibTable.CDF, "CNAME", "BIT");
        long deducedPlacements = deduced(parameters.all(), "NAME", placements.plf(), placements.vpd())
                + deduced(cpc.values(), "PNAME", cdf, Map.of());
        Shared shared = new Shared(
                settings,
                types,
                curves,
                parameters,
                new Deduced(parameters, curves, deducedPlacements, notes),
                names,
                notes);

        // A command keeps its name where a packet has the same: it is what an operator types.
        List<Definition> commands =
                new Commands(folder, headers, new CommandArguments(folder, cpc, shared), cdf, shared).definitions();
        List<Definition> definitions = new TelemetryPackets(folder, placements, shared).definitions();
        definitions.addAll(commands);
        parameters.noteSynthetic();
        folder.unread().forEach(file -> notes.gather(folder.origin(), "these tables are not read", file));
        if (types.usedEpoch() && !settings.isGiven("epoch")) {
            String header = settings.timePfc == 0
                    ? ""
                    : ", and a packet's time is PFC " + settings.timePfc + " at byte " + settings.timeOffset;
            notes.aside(
                    folder.origin(),
                    "a MIB does not describe its clock, so times count from " + settings.epoch.toLocalDate() + " "
                            + settings.timescale + header
                            + "; give the mission's with the options epoch, timescale, time_pfc and time_offset");
        }
        List<Row> versions = folder.rows(MibTable.VDF);
        Row version = versions.isEmpty() ? null : versions.get(versions.size() - 1);
        notes.tellOfUnusedFaults();
        if (!problems.hasErrors() && definitions.stream().allMatch(Definition::isAbstract)) {
            problems.warnings().forEach(warning -> problems.error(Origin.NONE, warning));
            problems.error(
                    folder.origin(),
                    "the MIB defines no packet in pid.dat and no command in ccf.dat that Kiruna can use");
        }
        return new Schema(
                Loader.baseName(found),
                version == null ? "" : (version.text("NAME") + " " + version.text("COMMENT")).strip(),
                definitions,
                List.of(Framing.SPACE_PACKET),
                List.of(),
                List.of(),
                LeapSeconds.builtIn(),
                notes.gathered());
    }

    private static void requireTables(Folder folder, Problems problems) {
        boolean placed = folder.has(MibTable.PLF) || folder.has(MibTable.VPD);
        if (folder.has(MibTable.PID) && placed && !folder.has(MibTable.PCF)) {
            problems.error(
                    folder.origin(), "pcf.dat is missing; it defines the parameters that plf.dat and vpd.dat place");
        }
    }

    /** How many rows of two tables place a deduced parameter. */
    private static long deduced(
            Collection<Row> parameters, String column, Map<String, List<Row>> one, Map<String, List<Row>> other) {
        Set<String> names = parameters.stream()
                .filter(row -> row.isSound() && row.integer("PTC") == Types.DEDUCED)
                .map(row -> row.key(column))
                .collect(Collectors.toSet());
        return Stream.concat(one.values().stream(), other.values().stream())
                .flatMap(List::stream)
                .filter(row -> names.contains(row.key(column)))
                .count();
    }
}
