/** Definitions as plain text, for {@code db list} and {@code db show}. */
@NullMarked
package dev.kiruna.report.internal.show;

import org.jspecify.annotations.NullMarked;
