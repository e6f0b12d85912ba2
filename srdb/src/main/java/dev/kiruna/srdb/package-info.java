/** Loads packet databases: see {@link dev.kiruna.srdb.Databases}. */
@NullMarked
package dev.kiruna.srdb;

import org.jspecify.annotations.NullMarked;
