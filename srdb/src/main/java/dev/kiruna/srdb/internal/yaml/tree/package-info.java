/** YAML text as a tree of located values, and the keys that each mapping may have. */
@NullMarked
package dev.kiruna.srdb.internal.yaml.tree;

import org.jspecify.annotations.NullMarked;
