/** The parts of {@code kiruna explain}: finding one packet, and showing it. */
@NullMarked
package dev.kiruna.cli.internal.explain;

import org.jspecify.annotations.NullMarked;
