/** Reads a SCOS-2000 MIB: a folder of tab-separated tables. docs/mib.md says what each column becomes. */
@NullMarked
package dev.kiruna.srdb.internal.mib;

import org.jspecify.annotations.NullMarked;
