package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TConfiguration;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TEndpointTransport;
import shaded.parquet.org.apache.thrift.transport.TTransportException;

/**
 * Serialises parquet-java's structures. Its own {@code Util} does the same through a transport that needs SLF4J, which
 * would print a complaint in every program without a logger.
 */
final class Thrift {
    private Thrift() {}

    static void write(TBase<?, ?> structure, Bytes out) {
        try {
            structure.write(new TCompactProtocol(new Transport(out)));
        } catch (TException e) {
            throw new IllegalStateException("an incomplete Parquet structure", e);
        }
    }

    private static final class Transport extends TEndpointTransport {
        private final Bytes out;

        Transport(Bytes out) throws TTransportException {
            super(TConfiguration.DEFAULT);
            this.out = out;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            // Most writes are of one byte, for which a copy is slow.
            if (length == 1) {
                out.put(bytes[offset]);
            } else {
                out.put(bytes, offset, length);
            }
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws TTransportException {
            throw new TTransportException("this transport only writes");
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void open() {}

        @Override
        public void close() {}
    }
}
