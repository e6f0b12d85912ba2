package dev.kiruna.core.internal.answer;

import dev.kiruna.core.command.Exchange.Stage;
import dev.kiruna.core.command.Exchange.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The commands that can still take a report, by key, and the choice among those that share one.
 *
 * <p>A receiver answers its commands in their order. So a command that has no answer, although a later one has, is
 * likely lost; and among the rest, a report belongs to the one nearest to the last that was answered.
 */
final class OpenDialogues {
    /** So many commands with one key are compared, and so many loose keys remembered. */
    private static final int MOST_COMPARED = 64;

    private static final int MOST_LOOSE_KEYS = 4096;

    private static final class Receiver {
        Dialogue.@Nullable Key lastKey;
        long sentTurn;
        long answeredTurn;
    }

    private final Set<Dialogue> all = new LinkedHashSet<>();
    private final Map<Dialogue.Key, Set<Dialogue>> byKey = new HashMap<>();
    private final Map<Object, Receiver> receivers = new HashMap<>();

    /** For each loose key, the command whose first answer came last, also if it has ended. */
    private final Map<Dialogue.Key, Dialogue> lastAnswered = new LinkedHashMap<>();

    /** The turn of a command that is being sent. */
    long nextTurn(Dialogue.Terms terms) {
        Receiver receiver = receiver(terms);
        if (terms.key() == null || !terms.key().equals(receiver.lastKey)) {
            receiver.sentTurn++;
        }
        receiver.lastKey = terms.key();
        return receiver.sentTurn;
    }

    private Receiver receiver(Dialogue.Terms terms) {
        return receivers.computeIfAbsent(terms.receiver(), any -> new Receiver());
    }

    void add(Dialogue dialogue) {
        all.add(dialogue);
        keys(dialogue)
                .forEach(key -> byKey.computeIfAbsent(key, any -> new LinkedHashSet<>(2))
                        .add(dialogue));
    }

    /** Returns whether it was here. */
    boolean remove(Dialogue dialogue) {
        for (Dialogue.Key key : keys(dialogue)) {
            byKey.computeIfPresent(
                    key, (any, sharing) -> sharing.remove(dialogue) && sharing.isEmpty() ? null : sharing);
        }
        return all.remove(dialogue);
    }

    private static List<Dialogue.Key> keys(Dialogue dialogue) {
        List<Dialogue.Key> keys = new ArrayList<>(dialogue.terms.looseKeys());
        if (dialogue.terms.key() != null) {
            keys.add(dialogue.terms.key());
        }
        return keys;
    }

    boolean holds(Dialogue dialogue) {
        return all.contains(dialogue);
    }

    int size() {
        return all.size();
    }

    Dialogue oldest() {
        return all.iterator().next();
    }

    /** In the order of their sending. */
    Collection<Dialogue> with(Dialogue.@Nullable Key key) {
        return byKey.getOrDefault(key, Set.of());
    }

    /** Notes that a command is about to take a report. */
    void answering(Dialogue dialogue) {
        Receiver receiver = receiver(dialogue.terms);
        receiver.answeredTurn = Math.max(receiver.answeredTurn, dialogue.turn);
        if (dialogue.stage() == Stage.SENT) {
            for (Dialogue.Key key : dialogue.terms.looseKeys()) {
                lastAnswered.remove(key);
                lastAnswered.put(key, dialogue);
            }
            while (lastAnswered.size() > MOST_LOOSE_KEYS) {
                lastAnswered.remove(lastAnswered.keySet().iterator().next());
            }
        }
    }

    /** The command that a report with a loose key is about: the last that was answered, or else the first that waits. */
    @Nullable
    Dialogue loosely(Dialogue.Key key) {
        Dialogue answered = lastAnswered.get(key);
        return answered != null ? answered : with(key).stream().findFirst().orElse(null);
    }

    /** The best of the commands that a report could be about. */
    final class Choice {
        @Nullable
        Dialogue best;

        private long[] bestRank = {};
        private int compared;

        boolean isFull() {
            return compared >= MOST_COMPARED;
        }

        /** Returns whether this command is the best so far, for a report of this stage or, for null, of a failure. */
        boolean offer(Dialogue dialogue, @Nullable Stage reported) {
            if (!dialogue.canTake(reported)) {
                return false;
            }
            long ahead = dialogue.turn - receiver(dialogue.terms).answeredTurn;
            boolean unanswered = dialogue.stage() == Stage.SENT;
            boolean lost = dialogue.status == Status.TIMED_OUT || (unanswered && ahead < 0);
            Set<Stage> asked = dialogue.terms.asked();
            boolean unexpected =
                    reported == null ? !unanswered && dialogue.terms.endsAtAcceptance() : !asked.contains(reported);
            boolean skipsAcceptance =
                    reported != null && reported != Stage.ACCEPTED && unanswered && asked.contains(Stage.ACCEPTED);
            long[] rank = {
                lost ? 1 : 0,
                unexpected ? 1 : 0,
                Math.abs(ahead),
                skipsAcceptance ? 1 : 0,
                -ahead,
                unexpected && !unanswered ? -dialogue.serial : dialogue.serial
            };
            compared += lost || ahead < 0 ? 0 : 1;
            if (best != null && Arrays.compare(rank, bestRank) >= 0) {
                return false;
            }
            best = dialogue;
            bestRank = rank;
            return true;
        }
    }
}
