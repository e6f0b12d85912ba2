/** The census of a file, the report of a pass, and the manual of a database. */
module dev.kiruna.report {
    requires transitive dev.kiruna.batch;
    requires com.fasterxml.jackson.core;

    exports dev.kiruna.report;
    exports dev.kiruna.report.internal.events to
            dev.kiruna.cli;
    exports dev.kiruna.report.internal.show to
            dev.kiruna.cli;
    exports dev.kiruna.report.internal.text to
            dev.kiruna.cli;
}
