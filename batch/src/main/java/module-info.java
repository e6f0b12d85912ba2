/** Decodes files of packets into JSONL, CSV and Parquet tables. */
module dev.kiruna.batch {
    requires transitive dev.kiruna.srdb;
    requires com.fasterxml.jackson.core;

    exports dev.kiruna.batch;
    exports dev.kiruna.batch.internal.run to
            dev.kiruna.products,
            dev.kiruna.report,
            dev.kiruna.cli;
    exports dev.kiruna.batch.internal.table to
            dev.kiruna.cli,
            dev.kiruna.report;
    exports dev.kiruna.batch.internal.text to
            dev.kiruna.report,
            dev.kiruna.cli;
    exports dev.kiruna.batch.internal.io to
            dev.kiruna.products,
            dev.kiruna.cli;
}
