module full {
    requires dev.kiruna.report;
    requires io.netty.codec;
    requires io.netty.transport;
}
