package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.util.List;
import java.util.Map;

/**
 * Where an orbit, an attitude or a file is found in packets. Entries of one name make one product. The keys of the maps
 * are those of docs/products.md.
 *
 * @param per what tells units or files apart; the APID where it is empty
 * @param parameters the names under {@code epoch}, {@code position}, {@code velocity}, {@code quaternion} and {@code data}
 * @param expressions {@code when}, {@code gap}, {@code offset}, {@code start} and {@code last}, where they are given
 * @param texts the object and the frames
 */
public record ProductEntry(
        Info info,
        Kind kind,
        List<String> packets,
        List<Expr> per,
        Map<String, List<String>> parameters,
        Map<String, Expr> expressions,
        Map<String, String> texts) {
    /** An orbit ephemeris, an attitude ephemeris, or files from blocks. */
    public enum Kind {
        OEM,
        AEM,
        FILE
    }

    public ProductEntry {
        packets = List.copyOf(packets);
        per = List.copyOf(per);
        parameters = Map.copyOf(parameters);
        expressions = Map.copyOf(expressions);
        texts = Map.copyOf(texts);
    }
}
