/** Loads the format that docs/yaml.md specifies: gathers the files, and makes one schema of them. */
@NullMarked
package dev.kiruna.srdb.internal.yaml;

import org.jspecify.annotations.NullMarked;
