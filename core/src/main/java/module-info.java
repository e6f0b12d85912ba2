/** The packet model and the engine that reads, writes and validates packets. */
module dev.kiruna.core {
    requires transitive io.netty.buffer;
    requires transitive org.jspecify;
    requires io.netty.common;

    exports dev.kiruna.core.time;
}
