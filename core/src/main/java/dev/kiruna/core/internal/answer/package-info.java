/** Matches the units' answers to the commands that were sent, and times them out. */
@NullMarked
package dev.kiruna.core.internal.answer;

import org.jspecify.annotations.NullMarked;
