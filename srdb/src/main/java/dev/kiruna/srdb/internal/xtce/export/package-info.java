/** Writes any database as XTCE 1.2, and lists what that cannot carry. */
@NullMarked
package dev.kiruna.srdb.internal.xtce.export;

import org.jspecify.annotations.NullMarked;
