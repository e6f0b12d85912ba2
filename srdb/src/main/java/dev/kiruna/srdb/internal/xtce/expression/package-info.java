/** Turns references, criteria and math operations into expressions over a packet's values. */
@NullMarked
package dev.kiruna.srdb.internal.xtce.expression;

import org.jspecify.annotations.NullMarked;
