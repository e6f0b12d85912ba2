import dev.kiruna.codecs.stream.PacketFramer;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Monitor;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Clock;

/** Shows the alarms, staleness and latest values of one connection. Arguments: a database, and a port or 0. */
public final class LiveTelemetry {
    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            System.err.println("usage: examples/live/run DATABASE PORT");
            System.exit(2);
        }
        Database database = Databases.load(args[0]);
        LatestValues latest = database.newLatestValues();
        Monitor monitor = database.newMonitor(Clock.systemUTC(), change ->
                System.out.println(change.type().name() + "." + change.parameter() + " is " + change.to()));
        PacketFramer framer = new PacketFramer(StreamOptions.of(database).latest(latest));

        ServerSocket server = new ServerSocket(Integer.parseInt(args[1]), 1, InetAddress.getLoopbackAddress());
        System.out.println("listening on port " + server.getLocalPort());
        try (server; Socket link = server.accept()) {
            link.setSoTimeout(200);
            byte[] buffer = new byte[4096];
            long shown = System.nanoTime();
            for (int length = 0; length >= 0; ) {
                try {
                    length = link.getInputStream().read(buffer);
                    if (length < 0) {
                        framer.finish();
                    } else {
                        framer.feed(buffer, 0, length);
                    }
                } catch (SocketTimeoutException silence) {
                    framer.pause();
                }
                while (framer.next()) {
                    monitor.update(framer.view(), framer.offset());
                }
                monitor.tick();
                if (length < 0 || System.nanoTime() - shown > 1_000_000_000) {
                    shown = System.nanoTime();
                    latest.snapshot().packets().forEach(packet ->
                            System.out.println("latest " + packet.type().name() + " " + packet.values()));
                }
            }
        }
        System.out.println(framer.summary().bytes().damaged() + " bytes were damaged");
    }
}
