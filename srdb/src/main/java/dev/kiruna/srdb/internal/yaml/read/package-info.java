/** Reads the parts of a definition: items, encodings, curves, sets and units. */
@NullMarked
package dev.kiruna.srdb.internal.yaml.read;

import org.jspecify.annotations.NullMarked;
