/** The reader and the writer of the format that docs/yaml.md specifies. */
@NullMarked
package dev.kiruna.srdb.internal.yaml;

import org.jspecify.annotations.NullMarked;
