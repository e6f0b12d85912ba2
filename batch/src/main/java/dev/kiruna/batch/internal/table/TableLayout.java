package dev.kiruna.batch.internal.table;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.core.time.LeapSeconds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is written of one packet type, in every format. Immutable. */
public final class TableLayout {
    /** Ends the name of a column of raw values. */
    public static final String RAW_SUFFIX = ":raw";

    private final PacketType type;
    private final LeapSeconds leapSeconds;

    private final Database source;
    private final String database;
    private final List<SelectedField> fields;
    private final boolean whole;
    private final TableSettings settings;
    private final @Nullable ElementRows elements;
    private final boolean namesFiles;
    private final List<SelectedField> timePath = new ArrayList<>();

    /** Made when first asked for. Threads that race make equal lists, which cannot change. */
    private @Nullable List<TableColumn> columns;

    /**
     * The layout of a type that the selection includes.
     *
     * @param namesFiles whether each row names its input file
     */
    public TableLayout(PacketType type, Selection selection, TableSettings settings, boolean namesFiles) {
        this.type = type;

        this.source = selection.database();
        this.database = selection.databaseOf(type);
        this.elements = selection.rowArray(type).map(ElementRows::new).orElse(null);
        this.fields = elements == null ? selection.fields(type) : elements.flatten(selection.fields(type));
        this.leapSeconds = DatabaseFacts.leapSeconds(TypeFacts.database(type));
        this.whole = elements == null && selection.isWhole(type);
        this.settings = settings;
        this.namesFiles = namesFiles;
        Parameter time = TypeFacts.time(type).orElse(null);
        if (time != null && elements != null) {
            timePath.add(new SelectedField(time, 0, List.of()));
        } else if (time != null) {
            findPath(whole ? fields : SelectedField.all(type.parameters()), time, timePath);
        }
    }

    private TableLayout(TableLayout wider, List<SelectedField> fields, boolean dated) {
        this.type = wider.type;
        this.leapSeconds = wider.leapSeconds;

        this.source = wider.source;
        this.database = wider.database;
        this.fields = fields;
        this.whole = wider.whole && fields.size() == wider.fields.size();
        this.settings = wider.settings;
        this.elements = wider.elements;
        this.namesFiles = wider.namesFiles;
        timePath.addAll(dated ? wider.timePath : List.of());
    }

    /** A layout whose {@link PendingRows} decode only what these of its {@link #columns()} need. Flags need everything. */
    public TableLayout narrowedTo(List<TableColumn> columns) {
        Set<TableColumn.Source> sources = new HashSet<>();
        Set<SelectedField> needed = new HashSet<>();
        for (TableColumn column : columns) {
            sources.add(column.source());
            needed.add(column.field());
        }
        return new TableLayout(
                this,
                sources.contains(TableColumn.Source.FLAGS)
                        ? fields
                        : fields.stream().filter(needed::contains).toList(),
                sources.contains(TableColumn.Source.TIME)
                        || (sources.contains(TableColumn.Source.FLAGS) && hasCorrelatedTime()));
    }

    private static boolean findPath(List<SelectedField> among, Parameter wanted, List<SelectedField> path) {
        for (SelectedField field : among) {
            path.add(field);
            if (field.parameter().equals(wanted)
                    || (field.type(false) == ValueType.GROUP && findPath(field.children(), wanted, path))) {
                return true;
            }
            path.remove(path.size() - 1);
        }
        return false;
    }

    /** The name of the type's database where another has a type of its name, and else nothing. */
    public String database() {
        return database;
    }

    /** All the databases of the run. */
    public Database source() {
        return source;
    }

    public PacketType type() {
        return type;
    }

    /** The parameters that are written side by side. */
    public List<SelectedField> fields() {
        return fields;
    }

    /** Whether no parameter is left out. */
    public boolean isWhole() {
        return whole;
    }

    public boolean hasRaw() {
        return settings.raw();
    }

    public TableSettings settings() {
        return settings;
    }

    /** The arrays around a row, from the outermost in; none where a row is a packet. */
    List<Parameter> rowArrays() {
        return elements == null ? List.of() : elements.arrays();
    }

    /** What the positions in those arrays are called. */
    public List<String> indexNames() {
        return elements == null ? List.of() : elements.indexNames();
    }

    public boolean namesFiles() {
        return namesFiles;
    }

    public String databaseName() {
        return TypeFacts.database(type).name();
    }

    public LeapSeconds leapSeconds() {
        return leapSeconds;
    }

    /** Whether one of the type's times goes through a clock correlation. */
    public boolean hasCorrelatedTime() {
        for (Parameter parameter :
                DatabaseFacts.clock(TypeFacts.database(type)).isEmpty() ? List.<Parameter>of() : type.parameters()) {
            if (TypeFacts.isCorrelated(parameter)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the packet's time is correlated, and so needs its flag, although its parameter is not written. */
    public boolean flagsTimeApart() {
        return !timePath.isEmpty()
                && hasCorrelatedTime()
                && !findPath(fields, TypeFacts.time(type).orElseThrow(), new ArrayList<>());
    }

    /** The fields from the top level down to the one that dates the packet; empty where there is none. */
    List<SelectedField> timePath() {
        return timePath;
    }

    /**
     * The columns of the type's table. Their names differ in more than letter case, which most readers of tables
     * ignore.
     */
    public List<TableColumn> columns() {
        List<TableColumn> known = columns;
        if (known == null) {
            known = List.copyOf(nameColumns());
            columns = known;
        }
        return known;
    }

    private List<TableColumn> nameColumns() {
        DistinctNames names =
                new DistinctNames(fields.stream().map(SelectedField::name).toList());
        List<TableColumn> values = new ArrayList<>();
        for (SelectedField field : fields) {
            String name = names.own(field.name());
            values.add(new TableColumn(name, TableColumn.Source.VALUE, field));
            if (hasRaw()) {
                values.add(new TableColumn(names.added(name + RAW_SUFFIX), TableColumn.Source.RAW, field));
            }
        }
        List<TableColumn> columns = new ArrayList<>();
        if (namesFiles) {
            columns.add(new TableColumn(names.added("file"), TableColumn.Source.FILE, null));
        }
        columns.add(new TableColumn(names.added("offset"), TableColumn.Source.OFFSET, null));
        if (TypeFacts.mayBeSpacePacket(type) && !writesAs("apid", TypeFacts.apid(type))) {
            columns.add(new TableColumn(names.added("apid"), TableColumn.Source.APID, null));
        }
        if (TypeFacts.mayBeSpacePacket(type) && !writesAs("seq", TypeFacts.sequenceCount(type))) {
            columns.add(new TableColumn(names.added("seq"), TableColumn.Source.SEQ, null));
        }
        if (!timePath.isEmpty() && !writesAs("time", TypeFacts.time(type))) {
            columns.add(new TableColumn(names.added("time"), TableColumn.Source.TIME, null));
        }
        for (String name : indexNames()) {
            columns.add(new TableColumn(names.added(name), TableColumn.Source.INDEX, null));
        }
        columns.addAll(values);
        columns.add(new TableColumn(names.added("flags"), TableColumn.Source.FLAGS, null));
        return columns;
    }

    private boolean writesAs(String name, Optional<Parameter> parameter) {
        return fields.stream()
                .anyMatch(field ->
                        field.name().equalsIgnoreCase(name) && parameter.equals(Optional.of(field.parameter())));
    }
}
