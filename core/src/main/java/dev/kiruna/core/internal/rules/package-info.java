/** The compiled checks, effects and answers of units and commands. */
@NullMarked
package dev.kiruna.core.internal.rules;

import org.jspecify.annotations.NullMarked;
