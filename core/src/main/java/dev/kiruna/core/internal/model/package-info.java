/** What every loader produces: immutable definitions, with names not yet resolved. docs/yaml.md gives their meaning. */
@NullMarked
package dev.kiruna.core.internal.model;

import org.jspecify.annotations.NullMarked;
