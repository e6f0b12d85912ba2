/** Reads XTCE 1.1, 1.2 and 1.3. docs/xtce.md says how each element is understood. */
@NullMarked
package dev.kiruna.srdb.internal.xtce;

import org.jspecify.annotations.NullMarked;
