package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.table.DistinctNames;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.TableColumn;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Parquet schema of one packet type. Every column is optional, and a list has the standard three levels. */
final class TableSchema {
    /** The name of the repeated group between a list and its element. */
    static final String LIST = "list";

    /**
     * A column that holds values.
     *
     * @param index its position among the table's leaves
     * @param definition the level at which it has a value
     * @param repetition the lists that it lies in
     */
    record Leaf(int index, List<String> path, LeafKind kind, int definition, int repetition, List<String> labels) {}

    /**
     * A group, a list or a leaf.
     *
     * @param field null for a column that Kiruna adds
     * @param definition the level at which it is present
     * @param repetition the lists that it lies in
     */
    record Node(
            String name,
            @Nullable SelectedField field,
            int definition,
            int repetition,
            List<Node> children,
            @Nullable Leaf leaf) {
        boolean isList() {
            return field != null && field.type(false) == ValueType.ARRAY;
        }
    }

    /** A top-level column. */
    record Root(TableColumn.Source source, Node node) {}

    private final TableLayout layout;
    private final List<Root> roots = new ArrayList<>();
    private final List<Leaf> leaves = new ArrayList<>();
    private final Map<String, String> units = new LinkedHashMap<>();
    private final Map<String, String> descriptions = new LinkedHashMap<>();
    private final Set<Parameter> singles;
    private final Set<Parameter> rawSingles;
    private int elementCount = 1;

    TableSchema(TableLayout layout) {
        this.layout = layout;
        singles = TypeFacts.singlePrecision(layout.type(), false);
        rawSingles = layout.hasRaw() ? TypeFacts.singlePrecision(layout.type(), true) : Set.of();
        for (TableColumn column : layout.columns()) {
            SelectedField field = column.field();
            List<String> path = List.of(column.name());
            if (field == null) {
                roots.add(new Root(column.source(), leaf(null, path, kindOf(column.source()), 1, 0)));
            } else if (field.holdsValues()) {
                boolean raw = column.source() == TableColumn.Source.RAW;
                roots.add(new Root(column.source(), node(field, raw, path, column.name(), 1, 0)));
            }
        }
    }

    private static LeafKind kindOf(TableColumn.Source source) {
        return switch (source) {
            case FILE, FLAGS -> LeafKind.TEXT;
            case TIME -> LeafKind.TIME;
            default -> LeafKind.INTEGER;
        };
    }

    private Node node(
            SelectedField field, boolean raw, List<String> path, String title, int definition, int repetition) {
        if (!raw && !field.parameter().description().isEmpty()) {
            descriptions.putIfAbsent(title, field.parameter().description());
        }
        List<Node> children = new ArrayList<>();
        switch (field.type(raw)) {
            case ARRAY -> {
                elementCount += 2;
                List<String> list = below(path, LIST);
                SelectedField element = field.children().get(0);
                children.add(node(element, raw, below(list, "element"), title, definition + 2, repetition + 1));
            }
            case GROUP -> {
                List<SelectedField> members = field.children().stream()
                        .filter(SelectedField::holdsValues)
                        .toList();
                elementCount++;
                DistinctNames names = new DistinctNames(
                        members.stream().map(SelectedField::name).toList());
                for (SelectedField member : members) {
                    String name = names.own(member.name());
                    children.add(node(member, raw, below(path, name), title + "." + name, definition + 1, repetition));
                }
            }
            default -> {
                Parameter parameter = field.parameter();
                if (!raw && !parameter.unit().isEmpty()) {
                    units.put(title, parameter.unit());
                }
                LeafKind kind = LeafKind.of(field.type(raw), (raw ? rawSingles : singles).contains(parameter));
                return leaf(field, path, kind, definition, repetition);
            }
        }
        return new Node(path.get(path.size() - 1), field, definition, repetition, children, null);
    }

    private Node leaf(
            @Nullable SelectedField field, List<String> path, LeafKind given, int definition, int repetition) {
        LeafKind kind = given == LeafKind.TIME && layout.settings().microseconds() ? LeafKind.TIME_MICROS : given;
        List<String> labels =
                field != null && kind == LeafKind.LABEL ? field.parameter().labels() : List.of();
        Leaf leaf = new Leaf(leaves.size(), path, kind, definition, repetition, labels);
        leaves.add(leaf);
        elementCount++;
        return new Node(path.get(path.size() - 1), field, definition, repetition, List.of(), leaf);
    }

    private static List<String> below(List<String> path, String name) {
        List<String> longer = new ArrayList<>(path);
        longer.add(name);
        return List.copyOf(longer);
    }

    TableLayout layout() {
        return layout;
    }

    List<Root> roots() {
        return roots;
    }

    List<Leaf> leaves() {
        return leaves;
    }

    /** Its groups, lists and leaves, with the root and with the middle level of each list. */
    int elementCount() {
        return elementCount;
    }

    /** By a column's name, or {@code GROUP.NAME}. */
    Map<String, String> units() {
        return units;
    }

    /** By the same names as {@link #units}. */
    Map<String, String> descriptions() {
        return descriptions;
    }
}
