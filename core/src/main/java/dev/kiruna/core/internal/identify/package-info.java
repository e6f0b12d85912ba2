/** Chooses the definition of a packet, and checks the packet by it. */
@NullMarked
package dev.kiruna.core.internal.identify;

import org.jspecify.annotations.NullMarked;
