/** The types, curves and limits of parameters. */
@NullMarked
package dev.kiruna.srdb.internal.mib.parameter;

import org.jspecify.annotations.NullMarked;
