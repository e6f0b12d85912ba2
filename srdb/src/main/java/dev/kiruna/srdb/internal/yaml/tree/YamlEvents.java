package dev.kiruna.srdb.internal.yaml.tree;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The values of one YAML document in their written order. The accessors tell of the latest event. */
interface YamlEvents {
    enum Kind {
        PLAIN,
        QUOTED,
        ALIAS,
        SEQUENCE,
        MAPPING,
        /** Of a sequence, a mapping or an empty file. */
        END
    }

    Kind next() throws IOException;

    /** A scalar's text, or the anchor that an alias names. */
    String text();

    /** The anchor that is set on the value. */
    @Nullable
    String anchor();

    int line();
}
