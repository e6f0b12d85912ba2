package dev.kiruna.core;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The numbers between two exact ends, which are included.
 *
 * @param min the least; empty where there is no lower end
 * @param max the greatest; empty where there is no upper end
 */
public record Interval(Optional<BigDecimal> min, Optional<BigDecimal> max) {
    /** As a YAML database writes it: {@code 11..13}, {@code ..13} or {@code 7}. */
    @Override
    public String toString() {
        String least = min.map(BigDecimal::toPlainString).orElse("");
        String greatest = max.map(BigDecimal::toPlainString).orElse("");
        return min.isPresent() && least.equals(greatest) ? least : least + ".." + greatest;
    }
}
