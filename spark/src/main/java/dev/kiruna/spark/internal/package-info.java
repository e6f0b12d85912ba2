/** The Spark data source {@code kiruna}. Its options are its only interface. */
@NullMarked
package dev.kiruna.spark.internal;

import org.jspecify.annotations.NullMarked;
