/** What all loaders share: their interface, text decoding and the collection of errors. */
@NullMarked
package dev.kiruna.srdb.internal.load;

import org.jspecify.annotations.NullMarked;
