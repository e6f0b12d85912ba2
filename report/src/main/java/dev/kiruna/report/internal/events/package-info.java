/** Tells events and failed commands from other packets. */
@NullMarked
package dev.kiruna.report.internal.events;

import org.jspecify.annotations.NullMarked;
