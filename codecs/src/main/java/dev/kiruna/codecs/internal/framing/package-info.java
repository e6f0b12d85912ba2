/** Finds where packets start and end, and the next one after damage. It knows nothing of inputs or summaries. */
@NullMarked
package dev.kiruna.codecs.internal.framing;

import org.jspecify.annotations.NullMarked;
