/** The list of formats, and their detection. */
@NullMarked
package dev.kiruna.srdb.internal;

import org.jspecify.annotations.NullMarked;
