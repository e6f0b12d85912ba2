/** Curves and labels, and the way back from an engineering value to bits. */
@NullMarked
package dev.kiruna.core.internal.calibrate;

import org.jspecify.annotations.NullMarked;
