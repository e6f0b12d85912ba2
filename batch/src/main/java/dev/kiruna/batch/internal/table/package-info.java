/** Packets as rows: which parameters are written, under which names, and how they are gathered into columns. */
@NullMarked
package dev.kiruna.batch.internal.table;

import org.jspecify.annotations.NullMarked;
