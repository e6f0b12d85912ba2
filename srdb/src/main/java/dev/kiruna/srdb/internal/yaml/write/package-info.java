/** Writes a database, or a part of one, as YAML. */
@NullMarked
package dev.kiruna.srdb.internal.yaml.write;

import org.jspecify.annotations.NullMarked;
