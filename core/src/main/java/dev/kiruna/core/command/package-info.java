/** Validation of telecommands before uplink, and the matching of a unit's answers to them. */
@NullMarked
package dev.kiruna.core.command;

import org.jspecify.annotations.NullMarked;
