module full {
    requires dev.kiruna.batch;
    requires io.netty.codec;
    requires io.netty.transport;
}
