/** What holds for a whole document: its grammar, names and simple types. */
@NullMarked
package dev.kiruna.srdb.internal.xtce.document;

import org.jspecify.annotations.NullMarked;
