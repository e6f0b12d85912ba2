package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.StreamListener;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchListenerTest {
    /** It overrides just the methods that both interfaces were released with, and must go on compiling. */
    private static final class Both implements StreamListener, BatchListener {
        final List<String> heard = new ArrayList<>();

        @Override
        public void damage(Damage damage) {}

        @Override
        public void notice(String message) {
            heard.add(message);
        }
    }

    @Test
    void oneClassCanListenToStreamsAndBatches() {
        Both both = new Both();

        both.notice(new Notice(Notice.Kind.EMPTY_INPUT, 0, "no bytes", "give a file"));

        assertThat(both.heard).containsExactly("no bytes; give a file");
    }
}
