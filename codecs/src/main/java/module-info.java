/** Space packets, PUS headers, time codes, checksums, framers, transfer frames and the uplink. */
module dev.kiruna.codecs {
    requires transitive dev.kiruna.core;
    requires io.netty.common;
    requires static io.netty.codec;
    requires static io.netty.transport;

    exports dev.kiruna.codecs;
    exports dev.kiruna.codecs.netty;
    exports dev.kiruna.codecs.frame;
    exports dev.kiruna.codecs.stream;
    exports dev.kiruna.codecs.uplink;
    exports dev.kiruna.codecs.internal.framing to
            dev.kiruna.cli;
    exports dev.kiruna.codecs.internal.input to
            dev.kiruna.batch,
            dev.kiruna.cli;
}
