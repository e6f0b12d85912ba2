/** Decodes files of packets into JSONL, CSV and Parquet. Start with {@link dev.kiruna.batch.BatchDecoder}. */
@NullMarked
package dev.kiruna.batch;

import org.jspecify.annotations.NullMarked;
