/** JSONL and CSV, written as UTF-8 straight from columns. */
@NullMarked
package dev.kiruna.batch.internal.text;

import org.jspecify.annotations.NullMarked;
