package dev.kiruna.cli.internal.explain;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Style;
import dev.kiruna.cli.internal.validate.VerdictTable;
import dev.kiruna.codecs.SpacePacketHeader;
import dev.kiruna.core.Database;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.core.internal.spi.TypeNames;
import dev.kiruna.core.time.TimeScale;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** All that is said of one packet: what it is, its fields, the definitions near it, and a command's verdict. */
public final class SpecimenReport {
    private final Specimen specimen;
    private final Explanation explanation;
    private final Console console;
    private final byte[] bytes;

    public SpecimenReport(Specimen specimen, Explanation explanation, Console console) {
        this.specimen = specimen;
        this.explanation = explanation;
        this.console = console;
        this.bytes = specimen.bytes();
    }

    /** Prints it, and returns whether the packet is neither damaged nor an invalid command. */
    public boolean print(Database database, TimeScale scale) {
        PacketType type = explanation.type().orElse(null);
        String damage = damage();
        TypeNames names = new TypeNames(database);
        String title = type != null ? names.nameOf(type) : damage.isEmpty() ? "Unknown packet" : "Damaged bytes";
        console.print(Style.BOLD, SafeText.line(title))
                .println(": " + (specimen.place().isEmpty() ? "" : specimen.place() + ", ")
                        + Columns.count(bytes.length, "byte"));
        if (type != null && !type.description().isEmpty()) {
            console.printLine(Style.DIM, type.description().strip().replace('\n', ' '));
        }
        if (!damage.isEmpty()) {
            console.printLine(Style.RED, "damaged: " + unnamed(damage));
        }
        if (type != null) {
            console.print("\n");
            String problem = unnamed(explanation.problem().isEmpty() ? damage : explanation.problem());
            FieldTable.print(bytes, explanation.fields(), problem, scale, console);
        } else {
            unknown(names);
        }
        return (!isCommand(database) || verdict(database)) && damage.isEmpty();
    }

    /** The framer knows best what became of a packet in its stream. */
    private String damage() {
        if (!specimen.damage().isEmpty()) {
            return specimen.damage();
        }
        return explanation.result() == PacketView.Result.DAMAGED ? explanation.problem() : "";
    }

    /** The heading has named the packet already. */
    private String unnamed(String problem) {
        String name = explanation.type().map(PacketType::name).orElse("") + ": ";
        return problem.startsWith(name) ? problem.substring(name.length()) : problem;
    }

    private void unknown(TypeNames names) {
        console.printLine(Style.YELLOW, explanation.problem());
        header().ifPresent(header -> console.println(String.format(
                Locale.ROOT,
                "its primary header says: %s, APID %d (0x%03X)%s, sequence count %d, %d bytes",
                header.command() ? "telecommand" : "telemetry",
                header.apid(),
                header.apid(),
                header.isIdle() ? ", which is idle" : "",
                header.sequenceCount(),
                header.packetByteLength())));
        console.print("\n");
        FieldTable.dump(bytes, console);
        if (!explanation.nearest().isEmpty()) {
            Columns nearest = new Columns("NEAREST", "WHAT DIFFERS");
            for (Explanation.Candidate candidate : explanation.nearest()) {
                nearest.add(
                        names.nameOf(candidate.type()),
                        candidate.differences().isEmpty() ? "no key" : String.join("; ", candidate.differences()));
            }
            console.print("\n");
            nearest.print(console);
            String name = names.nameOf(nearest().orElseThrow());
            console.printLine(Style.DIM, "--packet " + name + " shows the bytes as that packet's fields");
        }
    }

    private Optional<PacketType> nearest() {
        return explanation.nearest().stream().map(Explanation.Candidate::type).findFirst();
    }

    private Optional<SpacePacketHeader> header() {
        boolean expected = nearest().filter(TypeFacts::isSpacePacket).isPresent();
        return expected && bytes.length >= SpacePacketHeader.BYTE_LENGTH
                ? Optional.of(SpacePacketHeader.read(bytes, 0))
                : Optional.empty();
    }

    private boolean isCommand(Database database) {
        Predicate<PacketType> command = type -> type.kind() == PacketType.Kind.COMMAND;
        return header().map(header ->
                        header.command() && database.packetTypes().stream().anyMatch(command))
                .orElse(explanation.type().or(this::nearest).filter(command).isPresent());
    }

    private boolean verdict(Database database) {
        Verdict verdict = Validator.stateless(database).validate(bytes);
        Columns.Cell word = VerdictTable.cell(verdict);
        boolean other = verdict.type().isPresent() && !verdict.type().equals(explanation.type());
        console.print("\nas " + (other ? SafeText.line(verdict.type().get().name()) : "a command") + ": ")
                .print(word.style(), word.text())
                .println(
                        verdict.isValid()
                                ? "; checks that need the unit's state were skipped (see 'kiruna validate --mode')"
                                : "");
        VerdictTable.details(verdict, (style, text) -> console.printLine(style, "    " + text));
        return verdict.isValid();
    }
}
