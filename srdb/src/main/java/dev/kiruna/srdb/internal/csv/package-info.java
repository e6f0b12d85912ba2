/** The loader of packet definitions in the CSV columns of ccsdspy. */
@NullMarked
package dev.kiruna.srdb.internal.csv;

import org.jspecify.annotations.NullMarked;
