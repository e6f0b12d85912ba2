package dev.kiruna.codecs.stream;

import dev.kiruna.core.PacketView;

/** The packet at which an engine stands, as readers and framers show it. */
abstract class EnginePacket implements FramedPacket {
    final StreamEngine engine;

    EnginePacket(StreamEngine engine) {
        this.engine = engine;
    }

    @Override
    public Status status() {
        return engine.status();
    }

    @Override
    public PacketView view() {
        return engine.view();
    }

    @Override
    public long offset() {
        return engine.offset();
    }

    @Override
    public int byteLength() {
        return engine.byteLength();
    }

    @Override
    public int apid() {
        return engine.apid();
    }

    @Override
    public int sequenceCount() {
        return engine.sequenceCount();
    }

    @Override
    public int byteAt(int index) {
        return engine.byteAt(index);
    }

    @Override
    public byte[] bytes() {
        return engine.bytes();
    }
}
