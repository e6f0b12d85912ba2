package dev.kiruna.report.internal.html;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arrays of numbers as the page holds them: a letter for the narrowest type that is exact, then base64. */
final class NumberArrays {
    private NumberArrays() {}

    static String encode(int count, IntToDoubleFunction values) {
        double[] all = IntStream.range(0, count).mapToDouble(values).toArray();
        char type = Arrays.stream(all).allMatch(value -> value == (byte) value)
                ? 'b'
                : Arrays.stream(all).allMatch(value -> value == (int) value)
                        ? 'i'
                        : Arrays.stream(all).allMatch(value -> value == (float) value || Double.isNaN(value))
                                ? 'f'
                                : 'd';
        ByteBuffer bytes = ByteBuffer.allocate(count * (type == 'b' ? 1 : type == 'd' ? 8 : 4))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (double value : all) {
            switch (type) {
                case 'b' -> bytes.put((byte) value);
                case 'i' -> bytes.putInt((int) value);
                case 'f' -> bytes.putFloat((float) value);
                default -> bytes.putDouble(value);
            }
        }
        return type + Base64.getEncoder().encodeToString(bytes.array());
    }
}
