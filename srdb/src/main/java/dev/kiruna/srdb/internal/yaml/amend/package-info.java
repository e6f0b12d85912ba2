/** Applies an overlay's amendments to the definitions that it includes. */
@NullMarked
package dev.kiruna.srdb.internal.yaml.amend;

import org.jspecify.annotations.NullMarked;
