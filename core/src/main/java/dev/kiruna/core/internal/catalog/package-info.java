/** The databases and packet types that users hold, on top of all other stages. */
@NullMarked
package dev.kiruna.core.internal.catalog;

import org.jspecify.annotations.NullMarked;
