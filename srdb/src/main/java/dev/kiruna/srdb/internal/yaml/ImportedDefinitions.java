package dev.kiruna.srdb.internal.yaml;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.model.Caveats;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.srdb.internal.yaml.amend.Amendments;
import dev.kiruna.srdb.internal.yaml.read.Declarations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Gives the definitions of included databases their place among a YAML database's names, and their amendments. */
final class ImportedDefinitions {
    private final List<ForeignIncludes.Imported> databases;
    private final Amendments amendments;
    private final Function<Kind, Declarations<Definition>> names;

    /** The name under which each is declared, by the instance that its loader made. */
    private final Map<Definition, String> declared = new IdentityHashMap<>();

    ImportedDefinitions(
            List<ForeignIncludes.Imported> databases,
            Amendments amendments,
            Function<Kind, Declarations<Definition>> names) {
        this.databases = databases;
        this.amendments = amendments;
        this.names = names;
    }

    /** Loaders make up the names of their headers, so an abstract definition gives way where its name is taken. */
    void declare() {
        Set<String> taken = new HashSet<>();
        for (Kind kind : Kind.values()) {
            taken.addAll(names.apply(kind).names());
        }
        for (ForeignIncludes.Imported database : databases) {
            database.schema().definitions().stream()
                    .filter(definition -> !definition.isAbstract())
                    .forEach(definition -> taken.add(definition.name()));
        }
        for (ForeignIncludes.Imported database : databases) {
            for (Definition definition : database.schema().definitions()) {
                for (Definition level : definition.lineage()) {
                    if (!declared.containsKey(level)) {
                        declare(level, level.isAbstract() ? free(level.name(), taken) : level.name(), database);
                    }
                }
            }
        }
    }

    private static String free(String name, Set<String> taken) {
        String free = name;
        for (int n = 2; !taken.add(free); n++) {
            free = name + "_" + n;
        }
        return free;
    }

    private void declare(Definition definition, String name, ForeignIncludes.Imported database) {
        declared.put(definition, name);
        Info info = definition.info();
        names.apply(definition.kind()).adopt(name, info.origin(), () -> {
            Definition base = definition.base() == null ? null : amended(definition.base());
            Definition linked = definition.with(
                    new Info(name, info.aliases(), info.doc(), info.source(), info.origin()),
                    definition.isAbstract(),
                    base,
                    definition.items(),
                    amendments.dates(base) ? "" : definition.time());
            return amendments.isEmpty() ? linked : amendments.apply(linked, database.names(definition));
        });
    }

    private Definition amended(Definition definition) {
        return names.apply(definition.kind()).read(Objects.requireNonNull(declared.get(definition)));
    }

    List<Definition> all() {
        List<Definition> all = new ArrayList<>();
        for (ForeignIncludes.Imported database : databases) {
            database.schema().definitions().forEach(definition -> all.add(amended(definition)));
        }
        return all;
    }

    /** Each definition is given the warnings about its bases too, since a base may have been renamed or copied. */
    Caveats caveats() {
        Caveats all = Caveats.NONE;
        for (ForeignIncludes.Imported database : databases) {
            Caveats own = database.schema().caveats();
            Map<String, List<String>> tied = new HashMap<>(own.warnings());
            for (Definition definition : database.schema().definitions()) {
                for (Definition level : definition.lineage()) {
                    tied.remove(level.name());
                }
            }
            for (Definition definition : database.schema().definitions()) {
                if (!own.about(definition).isEmpty()) {
                    tied.put(Objects.requireNonNull(declared.get(definition)), own.about(definition));
                }
            }
            all = all.and(new Caveats(tied, own.omissions()));
        }
        return all;
    }
}
