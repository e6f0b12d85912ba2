package dev.kiruna.srdb.internal.yaml.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ConstantEvaluatorTest {
    @Test
    void givesPowersOfTwoExactly() {
        for (int exponent = -120; exponent <= 120; exponent++) {
            assertThat(ConstantEvaluator.parse("2^" + exponent))
                    .isEqualByComparingTo(new BigDecimal(Math.scalb(1.0, exponent)));
        }
    }
}
