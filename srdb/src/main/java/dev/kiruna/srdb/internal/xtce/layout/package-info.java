/** Lays out the entries of one container or meta-command. */
@NullMarked
package dev.kiruna.srdb.internal.xtce.layout;

import org.jspecify.annotations.NullMarked;
