/** Parquet files. Pages are encoded whole from column arrays, on any thread; parquet-java's structures write their headers and the footer. */
@NullMarked
package dev.kiruna.batch.internal.parquet;

import org.jspecify.annotations.NullMarked;
