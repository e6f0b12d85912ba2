package dev.kiruna.spark.internal;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** How a time is given. Spark's own timestamp has neither nanoseconds nor leap seconds. */
enum TimeForm {
    /** Microseconds, rounded down. */
    TIMESTAMP(DataTypes.TimestampType),
    /** POSIX nanoseconds: the number that Parquet output holds. */
    NANOSECONDS(DataTypes.LongType),
    /** UTC as JSON lines have it, which can show a leap second. */
    TEXT(DataTypes.StringType);

    final DataType type;

    TimeForm(DataType type) {
        this.type = type;
    }
}
