package dev.kiruna.cli.internal.encode;

import dev.kiruna.core.Explanation;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.spi.BlockContents;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one memory image into loads. Each is the longest that builds as a valid command at its address, so every limit of
 * the database counts: a range, a word size, the framing or a rule.
 */
final class ImageCutter {
    /** The shortest load is looked for up to this length. All but the last are multiples of it. */
    private static final int LONGEST_WORD = 1024;

    /** A null address is the one that was given. */
    private record Piece(int offset, int length, @Nullable BigInteger address) {}

    private final PacketType type;
    private final Map<String, @Nullable Object> values;
    private final FileArguments.Place image;
    private final BlockContents.LoadFields fields;
    private final Map<String, @Nullable Object> given;
    private String refusal = "";

    ImageCutter(PacketType type, Map<String, @Nullable Object> values, FileArguments.Place image) {
        this.type = type;
        this.values = values;
        this.image = image;
        fields = Objects.requireNonNull(BlockContents.loadFields(image.parameter()));
        given = new LinkedHashMap<>(image.holder());
    }

    /** An image of which no piece builds is given whole, for its own error. */
    void cut(Consumer<Request> taker) {
        Piece whole = new Piece(0, image.bytes().length, null);
        int word = build(whole) != null ? 0 : shortest();
        for (Piece piece : word == 0 ? List.of(whole) : pieces(word)) {
            taker.accept(request(piece));
        }
    }

    private int shortest() {
        for (int length = 1; length <= LONGEST_WORD && length < image.bytes().length; length++) {
            if (build(new Piece(0, length, null)) != null) {
                return length;
            }
        }
        return 0;
    }

    private List<Piece> pieces(int word) {
        List<Piece> pieces = new ArrayList<>();
        BigInteger address = null;
        int words = 1;
        for (int offset = 0; offset < image.bytes().length; ) {
            words = mostWords(offset, address, word, words);
            Piece piece = piece(offset, address, word, Math.max(words, 1));
            byte[] command = build(piece);
            if (command == null) {
                throw new IllegalArgumentException(
                        image.parameter().name() + ": the last " + (image.bytes().length - offset) + " of the file's "
                                + image.bytes().length + " bytes cannot be loaded: " + refusal);
            }
            pieces.add(piece);
            List<Explanation.Field> built = type.explain(command).fields();
            address = raw(built, fields.address())
                    .add(fields.step() == null ? BigInteger.valueOf(piece.length()) : raw(built, fields.step()));
            offset += piece.length();
        }
        return pieces;
    }

    private Piece piece(int offset, @Nullable BigInteger address, int word, int words) {
        return new Piece(offset, Math.min(word * words, image.bytes().length - offset), address);
    }

    /** It starts from a guess, which is right for most loads; 0 where none builds. */
    private int mostWords(int offset, @Nullable BigInteger address, int word, int guess) {
        int good = 0;
        int bad = (image.bytes().length - offset + word - 1) / word + 1;
        int tried = Math.min(guess, bad - 1);
        for (int stride = 1; bad - good > 1; stride = Math.min(2 * stride, bad)) {
            if (build(piece(offset, address, word, tried)) != null) {
                good = tried;
            } else {
                bad = tried;
            }
            tried = Math.min(good + stride, (good + bad) / 2);
        }
        return good;
    }

    private static BigInteger raw(List<Explanation.Field> built, Parameter parameter) {
        for (Explanation.Field field : built) {
            if (field.parameter().filter(parameter::equals).isPresent()
                    && (field.raw() instanceof Long || field.raw() instanceof BigInteger)) {
                return new BigInteger(field.raw().toString());
            }
        }
        throw new IllegalArgumentException("the file needs several loads, but " + parameter.name() + " is no integer");
    }

    private Request.Written request(Piece piece) {
        Map<String, @Nullable Object> holder = image.holder();
        holder.clear();
        holder.putAll(given);
        holder.put(image.key(), Arrays.copyOfRange(image.bytes(), piece.offset(), piece.offset() + piece.length()));
        if (piece.address() == null) {
            return FileArguments.request(type, values);
        }
        // A member of a group may be given as GROUP.NAME.
        String group = FileArguments.isCalled(image.parameter(), FileArguments.name(image.key()))
                ? ""
                : image.key().substring(0, image.key().lastIndexOf('.') + 1);
        holder.keySet()
                .removeIf(key -> key.startsWith(group)
                        && FileArguments.isCalled(fields.address(), FileArguments.name(key.substring(group.length()))));
        holder.put(group + fields.address().name() + ":raw", piece.address());
        // A sequence count that was given is the first load's.
        Map<String, @Nullable Object> later = new LinkedHashMap<>(values);
        later.keySet()
                .removeIf(key -> Requests.find(type, FileArguments.name(key))
                        .map(field -> TypeFacts.holdsCount(type, field))
                        .orElse(FileArguments.name(key).equals("seq")));
        return FileArguments.request(type, later);
    }

    private byte @Nullable [] build(Piece piece) {
        try {
            PacketBuilder builder = type.newBuilder();
            request(piece).settings().forEach(setting -> setting.applyTo(builder));
            return builder.build();
        } catch (IllegalArgumentException e) {
            refusal = String.valueOf(e.getMessage()).replace("\n", "; ");
            return null;
        }
    }
}
