package dev.kiruna.batch.internal.run;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.StreamListener;
import java.util.function.Consumer;

/** Passes a reader's damage and notices on to whoever listens to the whole run. */
public class FaultRelay implements StreamListener {
    private final Consumer<Damage> damage;
    private final Consumer<Notice> notices;
    private final String place;

    /** The place, such as the input's name, is put before each notice. */
    public FaultRelay(Consumer<Damage> damage, Consumer<Notice> notices, String place) {
        this.damage = damage;
        this.notices = notices;
        this.place = place;
    }

    @Override
    public void damage(Damage found) {
        damage.accept(found);
    }

    @Override
    public void notice(Notice notice) {
        notices.accept(placed(place, notice));
    }

    /** The notice with this text before its finding. */
    public static Notice placed(String place, Notice notice) {
        return new Notice(notice.kind(), notice.number(), place + notice.finding(), notice.hint());
    }
}
