package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.ProductEntry;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.product.ProductSource;
import dev.kiruna.core.internal.read.View;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Takes the states or blocks of one product out of packets. Immutable. */
public final class ProductReader {
    /** Takes what the packets hold: as {@link Blocks} for a product of the kind FILE, and else as {@link States}. */
    public interface Sink extends ProductSource.Sink {}

    public interface States extends Sink, ProductSource.StateSink {}

    public interface Blocks extends Sink, ProductSource.BlockSink {}

    private final List<ProductSource> sources;

    /**
     * A reader of the first of the databases' products that has this name.
     *
     * @throws DatabaseException if an overlay has made a bundled product unusable
     */
    public ProductReader(Database database, String name) {
        sources = Catalog.of(database).product(name);
    }

    /** The kind of each product by its name, in the order of their declaration: OEM, AEM or FILE. */
    public static Map<String, String> kinds(Database database) {
        Map<String, String> kinds = new LinkedHashMap<>();
        for (Schema schema : Catalog.of(database).schemas()) {
            for (ProductEntry entry : schema.products()) {
                kinds.putIfAbsent(entry.info().name(), entry.kind().name());
            }
        }
        return kinds;
    }

    /** The orbits that have an entry whose texts, such as {@code frame}, pass this test as they are declared. */
    public static List<String> orbits(Database database, Predicate<Map<String, String>> texts) {
        Map<String, String> kinds = kinds(database);
        return Catalog.of(database).schemas().stream()
                .flatMap(schema -> schema.products().stream())
                .filter(entry -> texts.test(entry.texts()))
                .map(entry -> entry.info().name())
                .filter(name -> "OEM".equals(kinds.get(name)))
                .distinct()
                .toList();
    }

    /** The names of the packets that hold the product. */
    public List<String> packets() {
        return sources.stream().map(source -> source.plan.name()).distinct().toList();
    }

    /** Hands over what a decoded packet holds, if anything. The APID is -1 where it has none. */
    public void read(PacketView packet, int apid, Sink sink) {
        View view = (View) packet;
        for (ProductSource source : sources) {
            if (source.plan == view.plan()) {
                source.read(view.cursor(), apid, sink);
            }
        }
    }
}
