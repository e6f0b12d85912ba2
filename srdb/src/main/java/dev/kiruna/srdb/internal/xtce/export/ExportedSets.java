package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.model.Info;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sets of the document that is being written, and what was lost on the way. */
final class ExportedSets {
    final Named parameterTypes = new Named();
    final Named argumentTypes = new Named();
    final Named parameters = new Named();
    final Named containers = new Named();
    final Named algorithms = new Named();
    final Named commands = new Named();

    private final Map<Loss, Set<String>> losses = new LinkedHashMap<>();

    /** Elements with distinct names. */
    static final class Named {
        final List<XmlTag> tags = new ArrayList<>();
        private final Map<String, Integer> taken = new HashMap<>();
        private final Map<String, String> byContent = new HashMap<>();

        /** A free name like the first of the wishes that is free, or else like the last. */
        String reserve(String... wishes) {
            String name = "";
            for (String wish : wishes) {
                name = wish.replaceAll("[./:\\[\\]\\s\\p{C}]", "_");
                if (taken.putIfAbsent(name, 1) == null) {
                    return name;
                }
            }
            String free;
            do {
                free = name + "-" + taken.merge(name, 1, Integer::sum);
            } while (taken.putIfAbsent(free, 1) != null);
            return free;
        }

        /** The name of the element with this content, which is made if it is new. */
        String share(String content, Function<String, XmlTag> make, String... wishes) {
            String name = byContent.get(content);
            if (name == null) {
                name = reserve(wishes);
                byContent.put(content, name);
                tags.add(make.apply(name));
            }
            return name;
        }

        /** The name of an element like this one, which has none yet. */
        String share(XmlTag unnamed, String... wishes) {
            return share(unnamed.toString(), name -> unnamed.set("name", name), wishes);
        }
    }

    void lose(String what, Loss.Effect effect, String place) {
        Set<String> places = losses.computeIfAbsent(new Loss(what, effect, List.of()), key -> new LinkedHashSet<>());
        if (!place.isEmpty()) {
            places.add(place);
        }
    }

    /** Whether the place is left out or has other values. */
    boolean changes(String place) {
        return losses.entrySet().stream()
                .anyMatch(one -> one.getKey().effect() != Loss.Effect.SAME_VALUES
                        && one.getValue().contains(place));
    }

    /** The gravest first. */
    List<Loss> losses() {
        return losses.entrySet().stream()
                .map(one -> new Loss(one.getKey().what(), one.getKey().effect(), List.copyOf(one.getValue())))
                .sorted(Comparator.comparing(Loss::effect))
                .toList();
    }

    /** Adds the description, aliases and marks, with which every named element starts; marks are names and texts. */
    static XmlTag describe(XmlTag tag, String name, Info info, String... marks) {
        tag.set("name", name);
        String doc = (info.doc() + (info.source().isEmpty() ? "" : " (" + info.source() + ")")).strip();
        tag.add(doc.isEmpty() ? null : XmlTag.text("LongDescription", doc));
        List<XmlTag> aliases = new ArrayList<>();
        if (!name.equals(info.name())) {
            aliases.add(new XmlTag("Alias", "nameSpace", ExportMarks.NAME, "alias", info.name()));
        }
        // Yamcs takes one alias in each name space.
        for (int i = 0; i < info.aliases().size(); i++) {
            String space = ExportMarks.ALIAS + (i == 0 ? "" : "." + (i + 1));
            aliases.add(new XmlTag(
                    "Alias", "nameSpace", space, "alias", info.aliases().get(i)));
        }
        return tag.add(XmlTag.list("AliasSet", aliases)).add(marks(marks));
    }

    static @Nullable XmlTag marks(String... marks) {
        List<XmlTag> data = new ArrayList<>();
        for (int i = 0; i < marks.length; i += 2) {
            data.add(new XmlTag("AncillaryData", "name", marks[i]).holding(marks[i + 1]));
        }
        return XmlTag.list("AncillaryDataSet", data);
    }
}
