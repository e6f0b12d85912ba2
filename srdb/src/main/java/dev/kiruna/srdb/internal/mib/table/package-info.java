/** A MIB's files as tables of checked rows, and the options and notes of a load. */
@NullMarked
package dev.kiruna.srdb.internal.mib.table;

import org.jspecify.annotations.NullMarked;
