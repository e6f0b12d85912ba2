/** Reads a type's encoding, calibrators, alarms and initial values. */
@NullMarked
package dev.kiruna.srdb.internal.xtce.type;

import org.jspecify.annotations.NullMarked;
