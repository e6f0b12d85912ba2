/** Builds packets by their plans: from arguments, from decoded values, or from simulated ones. */
@NullMarked
package dev.kiruna.core.internal.write;

import org.jspecify.annotations.NullMarked;
