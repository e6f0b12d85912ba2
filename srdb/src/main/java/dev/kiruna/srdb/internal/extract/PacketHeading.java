package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Origin;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The line above a packet's rows.
 *
 * @param dataBytes the length of the packet data field, with one record where the packet is {@code variable}
 * @param discriminator the parameter that tells packets of one service apart, or empty
 * @param key the discriminator's value or label, as printed
 */
record PacketHeading(
        Origin origin,
        String description,
        int service,
        int subservice,
        int apid,
        int dataBytes,
        boolean variable,
        String discriminator,
        String key) {
    private static final Pattern VARIABILITY = Pattern.compile("FIXED|VAR_\\w+");
    private static final Pattern NUMBERS = Pattern.compile(
            "(\\d{1,3})[\\s,_.]++(\\d{1,3})\\s++(\\d{1,3})\\s++(\\d{1,2})\\s++(\\d{1,4})\\s++[YN]\\s++(\\d{1,5})");

    /** The heading, or null after an error. */
    static @Nullable PacketHeading read(PrintedLine line) {
        List<String> cells = line.cells();
        int at = 2;
        while (at < cells.size() && !VARIABILITY.matcher(cells.get(at)).matches()) {
            at++;
        }
        Matcher numbers = NUMBERS.matcher(
                at < cells.size() ? String.join(" ", cells.subList(2, at)).strip() : "");
        if (cells.get(0).isEmpty() || !numbers.matches()) {
            line.error("expected a packet's name, description, service, subservice, PID, PCAT, APID, Y or N, length,"
                    + " and FIXED or VAR_W; found " + line.quoted());
            return null;
        }
        String name = cells.get(0);
        int[] n = IntStream.rangeClosed(1, 6)
                .map(i -> Integer.parseInt(numbers.group(i)))
                .toArray();
        String fault = "";
        if (n[0] > 255 || n[1] > 255 || n[4] > 2047 || n[5] > 65536) {
            fault = "a service or subservice is at most 255, an APID 2047 and a length 65536; found " + line.quoted();
        } else if (n[4] != 16 * n[2] + n[3]) {
            fault = "APID " + n[4] + " is not 16 * PID " + n[2] + " + PCAT " + n[3];
        }
        if (!fault.isEmpty()) {
            line.error(name + ": " + fault);
            return null;
        }
        if (!cells.get(2).equals(numbers.group(1)) || !cells.get(3).equals(numbers.group(2))) {
            line.warn(name + ": read \"" + (cells.get(2) + " " + cells.get(3)).strip() + "\" as service " + n[0]
                    + ", subservice " + n[1]);
        }
        String[] discriminator = (at + 1 < cells.size() ? cells.get(at + 1) : "").split(" +", 2);
        String key = discriminator.length > 1 ? discriminator[1] : at + 2 < cells.size() ? cells.get(at + 2) : "";
        boolean variable = !cells.get(at).equals("FIXED");
        return new PacketHeading(line.origin(), cells.get(1), n[0], n[1], n[4], n[5], variable, discriminator[0], key);
    }

    /** Whether another page's heading gives the same numbers. */
    boolean agreesWith(PacketHeading other) {
        return service == other.service
                && subservice == other.subservice
                && apid == other.apid
                && dataBytes == other.dataBytes;
    }
}
