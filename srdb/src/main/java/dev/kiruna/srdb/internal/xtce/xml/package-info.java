/** Finds the files of an XTCE database, and parses them within limits. */
@NullMarked
package dev.kiruna.srdb.internal.xtce.xml;

import org.jspecify.annotations.NullMarked;
