/** The packet model and the engine that reads, writes and validates packets. */
module dev.kiruna.core {
    requires transitive io.netty.buffer;
    requires transitive org.jspecify;
    requires io.netty.common;

    exports dev.kiruna.core;
    exports dev.kiruna.core.command;
    exports dev.kiruna.core.time;
    exports dev.kiruna.core.internal.bits to
            dev.kiruna.srdb;
    exports dev.kiruna.core.internal.catalog to
            dev.kiruna.srdb;
    exports dev.kiruna.core.internal.checksum to
            dev.kiruna.codecs,
            dev.kiruna.srdb;
    exports dev.kiruna.core.internal.compile to
            dev.kiruna.srdb;
    exports dev.kiruna.core.internal.event to
            dev.kiruna.codecs;
    exports dev.kiruna.core.internal.expr to
            dev.kiruna.srdb,
            dev.kiruna.report;
    exports dev.kiruna.core.internal.identify to
            dev.kiruna.srdb;
    exports dev.kiruna.core.internal.model to
            dev.kiruna.codecs,
            dev.kiruna.srdb,
            dev.kiruna.report;
    exports dev.kiruna.core.internal.plan to
            dev.kiruna.srdb;
    exports dev.kiruna.core.internal.text to
            dev.kiruna.srdb;
    exports dev.kiruna.core.internal.spi to
            dev.kiruna.products,
            dev.kiruna.codecs,
            dev.kiruna.batch,
            dev.kiruna.cli,
            dev.kiruna.report;
    exports dev.kiruna.core.internal.time to
            dev.kiruna.codecs,
            dev.kiruna.srdb;
}
