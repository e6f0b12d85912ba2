/** Loaders and writers of packet databases, and the bundled databases. */
module dev.kiruna.srdb {
    requires transitive dev.kiruna.codecs;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires java.xml;
    requires org.yaml.snakeyaml;

    exports dev.kiruna.srdb;
    exports dev.kiruna.srdb.internal to
            dev.kiruna.report,
            dev.kiruna.cli;
    exports dev.kiruna.srdb.internal.load to
            dev.kiruna.cli;
    exports dev.kiruna.srdb.internal.review to
            dev.kiruna.report,
            dev.kiruna.cli;
    exports dev.kiruna.srdb.internal.xtce.export to
            dev.kiruna.cli;
    exports dev.kiruna.srdb.internal.yaml.write to
            dev.kiruna.report,
            dev.kiruna.cli;
}
