/** Loads the printed extracts of a satellite reference database, as text taken from a PDF. */
@NullMarked
package dev.kiruna.srdb.internal.extract;

import org.jspecify.annotations.NullMarked;
