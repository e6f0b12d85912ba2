/** Reads one packet: the view, its copy and its explanation. */
@NullMarked
package dev.kiruna.core.internal.read;

import org.jspecify.annotations.NullMarked;
