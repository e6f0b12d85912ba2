package dev.kiruna.benchmarks;

/** One contender. It frames a stream, identifies and checks each packet, and gives every field's calibrated value. */
public interface Decoder {
    /** Rows in a batch of columns. */
    int BATCH = 256;

    void decode(byte[] stream, Sink sink);

    /** The decoder with this name. The peers are there only where the profile {@code peers} has built them. */
    static Decoder named(String name, Workload workload) {
        return switch (name) {
            case "columns" -> new ByColumns(workload);
            case "view" -> new ByView(workload, false);
            case "latest" -> new ByView(workload, true);
            case "hand" ->
                workload.name().equals("jpss")
                        ? new HandJpss()
                        : workload.name().equals("wide") ? new HandWide() : new HandAttitude();
            default -> peer(name.equals("yamcs") ? "YamcsDecoder" : "EncdecDecoder", workload);
        };
    }

    private static Decoder peer(String className, Workload workload) {
        try {
            return Class.forName("dev.kiruna.benchmarks.peers." + className)
                    .asSubclass(Decoder.class)
                    .getConstructor(Workload.class)
                    .newInstance(workload);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + className + "; benchmarks/compare builds the peers", e);
        }
    }
}
