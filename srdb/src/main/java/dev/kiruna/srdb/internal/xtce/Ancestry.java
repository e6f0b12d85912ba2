package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The containers and commands that went into each definition, which holds their entries but not their names. */
final class Ancestry {
    private final NameIndex names;
    private final Map<Xml, Info> infos = new HashMap<>();

    private Ancestry(NameIndex names) {
        this.names = names;
    }

    /** By the definition's name: its bases and the containers that it holds, and last its own element. */
    static Map<String, List<Info>> of(Xml top, List<Definition> definitions) {
        Ancestry ancestry = new Ancestry(new NameIndex(top));
        ancestry.names.bringIn(reportedByTheLoad -> {});
        Map<String, Xml> subjects = new HashMap<>();
        for (NameIndex.Space space : List.of(NameIndex.Space.CONTAINER, NameIndex.Space.COMMAND)) {
            for (Xml subject : ancestry.names.all(space)) {
                if (!subject.is("CommandContainer")) {
                    subjects.putIfAbsent(subject.is("MetaCommand") + NameIndex.path(subject), subject);
                    subjects.putIfAbsent(subject.is("MetaCommand") + " " + subject.origin(), subject);
                }
            }
        }
        Map<String, List<Info>> all = new HashMap<>();
        for (Definition definition : definitions) {
            boolean command = definition.kind() == Kind.COMMAND;
            // The second of two elements with one path does not have it as an alias.
            Xml subject = subjects.get(command + " " + definition.info().origin());
            for (String alias : definition.info().aliases()) {
                subject = subjects.getOrDefault(command + alias, subject);
            }
            if (subject != null) {
                List<Info> parts = new ArrayList<>();
                ancestry.gather(subject, new HashSet<>(), parts);
                all.put(definition.name(), parts);
            }
        }
        return all;
    }

    private void gather(Xml element, Set<Xml> seen, List<Info> into) {
        if (!seen.add(element)) {
            return;
        }
        List<Xml> links = new ArrayList<>(element.children());
        links.addAll(element.within("EntryList"));
        for (Xml link : links) {
            try {
                if (link.is("BaseMetaCommand")) {
                    gather(names.resolve(link, "metaCommandRef", NameIndex.Space.COMMAND), seen, into);
                } else if (link.is("BaseContainer") || link.is("ContainerRefEntry")) {
                    gather(names.resolve(link, "containerRef", NameIndex.Space.CONTAINER), seen, into);
                } else if (link.is("CommandContainer")) {
                    gather(link, seen, into);
                }
            } catch (Refusal e) {
                // The definition loaded, so this is a command's container whose name others share. The base command
                // leads to it.
            }
        }
        into.add(infos.computeIfAbsent(element, this::info));
    }

    private Info info(Xml element) {
        List<String> aliases =
                new ArrayList<>(names.info(element, element.name()).aliases());
        aliases.add(NameIndex.path(element));
        aliases.add(names.qualified(element));
        return new Info(element.name(), aliases, "", "", element.origin());
    }
}
