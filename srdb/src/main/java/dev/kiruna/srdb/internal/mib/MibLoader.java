package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.SuppliedParameters;
import dev.kiruna.srdb.internal.mib.parameter.CurveTables;
import dev.kiruna.srdb.internal.mib.parameter.DeducedParameters;
import dev.kiruna.srdb.internal.mib.parameter.OutsideParameters;
import dev.kiruna.srdb.internal.mib.parameter.TelemetryParameters;
import dev.kiruna.srdb.internal.mib.parameter.TypeCodes;
import dev.kiruna.srdb.internal.mib.parameter.UniqueNames;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibOptions;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.RowParser;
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
            MibOptions settings,
            TypeCodes types,
            CurveTables curves,
            TelemetryParameters parameters,
            DeducedParameters deduced,
            UniqueNames names,
            MibNotes notes) {}

    @Override
    public String format() {
        return "SCOS-2000 MIB";
    }

    @Override
    public boolean accepts(Path path, String head) throws IOException {
        return MibFolder.find(path) != null;
    }

    @Override
    public Set<String> options() {
        return MibOptions.NAMES;
    }

    @Override
    public boolean keepsWhatLoads() {
        return true;
    }

    @Override
    public Schema load(Path path, Map<String, String> options, Problems problems) throws IOException {
        return load(List.of(path), options, new SuppliedParameters(Set.of()), problems);
    }

    @Override
    public Schema load(List<Path> paths, Map<String, String> options, SuppliedParameters supplied, Problems problems)
            throws IOException {
        Path path = paths.get(0);
        Path found = Objects.requireNonNullElse(MibFolder.find(path), path);
        MibNotes notes = new MibNotes(problems);
        MibFolder folder =
                new MibFolder(found, new RowParser(notes, MibOptions.ignoresExtensions(options)), notes, problems);
        requireTables(folder, problems);
        UniqueNames names = new UniqueNames();
        CommandHeaders headers = new CommandHeaders(folder, names, notes);
        MibOptions settings = new MibOptions(options, headers.arePusC(), folder.origin(), problems);
        TypeCodes types = new TypeCodes(settings);
        CurveTables curves = new CurveTables(folder, notes);

        var placements = new TelemetryPackets.Placements(
                folder.groups(MibTable.PLF, "SPID"), folder.groups(MibTable.VPD, "TPSD", "POS"));
        TelemetryParameters parameters = new TelemetryParameters(
                folder,
                curves,
                types,
                new OutsideParameters(folder, placements.plf(), placements.vpd(), supplied),
                notes);
        Map<String, MibRow> cpc = folder.index(MibTable.CPC, "PNAME");
        Map<String, List<MibRow>> cdf = folder.groups(MibTable.CDF, "CNAME", "BIT");
        long deducedPlacements = deduced(parameters.all(), "NAME", placements.plf(), placements.vpd())
                + deduced(cpc.values(), "PNAME", cdf, Map.of());
        DeducedParameters deduced = new DeducedParameters(parameters, curves, deducedPlacements, notes);
        Shared shared = new Shared(settings, types, curves, parameters, deduced, names, notes);

        // A command keeps its name where a packet has the same: it is what an operator types.
        List<Definition> commands =
                new MibCommands(folder, headers, new CommandArguments(folder, cpc, shared), cdf, shared).definitions();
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
                            + "; give the mission's with the options epoch, timescale, time_pfc and time_offset."
                            + " On-board times that a clock correlation corrects need no epoch");
        }
        List<MibRow> versions = folder.rows(MibTable.VDF);
        MibRow version = versions.isEmpty() ? null : versions.get(versions.size() - 1);
        notes.tellOfUnusedFaults();
        if (!problems.hasErrors() && definitions.stream().allMatch(Definition::isAbstract)) {
            problems.warnings().forEach(warning -> problems.error(Origin.NONE, warning));
            problems.error(
                    folder.origin(),
                    "the MIB defines no packet in pid.dat and no command in ccf.dat that Kiruna can use");
        }
        String doc = version == null ? "" : (version.text("NAME") + " " + version.text("COMMENT")).strip();
        return Schema.of(Loader.baseName(found), doc, definitions, notes.gathered());
    }

    private static void requireTables(MibFolder folder, Problems problems) {
        boolean placed = folder.has(MibTable.PLF) || folder.has(MibTable.VPD);
        if (folder.has(MibTable.PID) && placed && !folder.has(MibTable.PCF)) {
            problems.error(
                    folder.origin(), "pcf.dat is missing; it defines the parameters that plf.dat and vpd.dat place");
        }
    }

    /** How many rows of two tables place a deduced parameter. */
    private static long deduced(
            Collection<MibRow> parameters,
            String column,
            Map<String, List<MibRow>> one,
            Map<String, List<MibRow>> other) {
        Set<String> names = parameters.stream()
                .filter(row -> row.isSound() && row.integer("PTC") == TypeCodes.DEDUCED)
                .map(row -> row.key(column))
                .collect(Collectors.toSet());
        return Stream.concat(one.values().stream(), other.values().stream())
                .flatMap(List::stream)
                .filter(row -> names.contains(row.key(column)))
                .count();
    }
}
