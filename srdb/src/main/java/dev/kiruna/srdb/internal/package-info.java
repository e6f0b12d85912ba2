/** What all loaders share: format detection, text decoding and the collection of errors. */
@NullMarked
package dev.kiruna.srdb.internal;

import org.jspecify.annotations.NullMarked;
