package dev.kiruna.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Spreads definitions over space systems and files, and spells each reference in one of the ways that XTCE allows. */
final class SpaceSystems {
    private static final Pattern REFERENCE = Pattern.compile("@(\\w+)@");

    private record Definition(String system, String set, String xml) {}

    /** How the database is organised. */
    final Set<String> features = new TreeSet<>();

    private final Dice dice;
    private final List<String> systems = new ArrayList<>(List.of("/Sat"));
    private final Map<String, String> homes = new HashMap<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<String, String> texts = new HashMap<>();
    private int names;

    SpaceSystems(Dice dice) {
        this.dice = dice;
        if (dice.percent(40)) {
            systems.addAll(List.of("/Sat/Bus", "/Sat/Bus/Power", "/Sat/Payload"));
            features.add("nested space systems");
        }
        if (dice.percent(25)) {
            systems.add("/Common");
            features.add("several files");
        }
    }

    /** A name that nothing else in the database has. */
    String name(String prefix) {
        return prefix + ++names;
    }

    /** Stands for a reference to this name, which a member's may follow, until the files are written. */
    static String to(String name) {
        return name.replaceFirst("\\w+", "@$0@");
    }

    /** Stands for an argument's calibrator, which the schema states towards the engineering value and Yamcs towards the raw. */
    static String either(String toEngineering, String toRaw) {
        return "«" + toEngineering + "¦" + toRaw + "»";
    }

    static String tag(String nameAndAttributes, Object content) {
        return "<" + nameAndAttributes + ">" + content + "</"
                + nameAndAttributes.split(" ", -1)[0] + ">";
    }

    void define(String set, String name, String xml) {
        String system = dice.oneOf(systems);
        homes.put(name, system);
        definitions.add(new Definition(system, set, xml));
        if (set.endsWith("TypeSet") && system.lastIndexOf('/') > 0 && !xml.contains("@") && dice.percent(10)) {
            // A type of the same name nearer the root, which a reference must not find. Yamcs does find it
            // if the nearer type has references of its own.
            String decoy = tag(
                    "Integer" + set.replace("Set", "") + " name='" + name + "'",
                    "<IntegerDataEncoding sizeInBits='3'/>");
            definitions.add(new Definition("/Sat", set, decoy));
        }
    }

    List<Path> write(Path folder, boolean toRaw) throws IOException {
        Files.createDirectories(folder);
        List<Path> files = new ArrayList<>();
        for (String system : systems) {
            if (system.lastIndexOf('/') == 0) {
                String xml = texts.computeIfAbsent(system, this::text).replaceAll("«(.*?)¦(.*?)»", toRaw ? "$2" : "$1");
                files.add(Files.writeString(folder.resolve(system.substring(1) + ".xml"), xml));
            }
        }
        return files;
    }

    private String text(String system) {
        StringBuilder xml = new StringBuilder("\n")
                .append(tag("TelemetryMetaData", sets(system, "ParameterTypeSet", "ParameterSet", "ContainerSet")))
                .append(tag("CommandMetaData", sets(system, "ArgumentTypeSet", "MetaCommandSet")));
        for (String child : systems) {
            if (child.substring(0, child.lastIndexOf('/')).equals(system)) {
                xml.append(text(child));
            }
        }
        String name = system.substring(system.lastIndexOf('/') + 1);
        return tag("SpaceSystem xmlns='http://www.omg.org/spec/XTCE/20180204' name='" + name + "'", xml) + "\n";
    }

    private String sets(String system, String... sets) {
        StringBuilder xml = new StringBuilder();
        for (String set : sets) {
            StringBuilder content = new StringBuilder();
            for (Definition one : definitions) {
                if (one.system().equals(system) && one.set().equals(set)) {
                    content.append(REFERENCE.matcher(one.xml()).replaceAll(name -> path(system, name.group(1))));
                    content.append('\n');
                }
            }
            xml.append(content.isEmpty() ? "" : tag(set, "\n" + content));
        }
        return xml.toString();
    }

    private String path(String from, String name) {
        String home = homes.get(name);
        if ((from + "/").startsWith(home + "/") && dice.percent(80)) {
            return name;
        }
        String relative = Path.of(from).relativize(Path.of(home)).toString().replace('\\', '/');
        return (dice.percent(50) ? home : relative.isEmpty() ? "." : relative) + "/" + name;
    }
}
