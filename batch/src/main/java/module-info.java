/** Decodes files of packets into JSONL, CSV and Parquet tables. */
module dev.kiruna.batch {
    requires transitive dev.kiruna.srdb;
    requires com.fasterxml.jackson.databind;

    exports dev.kiruna.batch.internal.io to
            dev.kiruna.cli;
}
