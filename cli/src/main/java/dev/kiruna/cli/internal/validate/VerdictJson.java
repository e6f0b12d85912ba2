package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.console.JsonObject;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.spi.Phrases;
import dev.kiruna.core.internal.spi.TypeNames;
import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A verdict as {@code validate --json} writes it. */
public final class VerdictJson {
    private VerdictJson() {}

    /** One line, without its end. */
    public static String of(Judgement judgement, TypeNames names) {
        Submission command = judgement.command();
        Verdict verdict = judgement.verdict();
        JsonObject json = new JsonObject()
                .put("offset", command.offset())
                .putIfAny("packet", verdict.type().map(PacketType::name).orElse(""))
                .putIfAny(
                        "database",
                        verdict.type().map(type -> names.databaseOf(type)).orElse(""))
                .put("valid", verdict.isValid())
                .put("warnings", list(verdict.warnings(), true))
                .put("findings", list(verdict.findings(), true))
                .put("assumptions", verdict.assumptions())
                .putIfAny("mode", verdict.mode().orElse(""))
                .putIfAny("file", command.file());
        if (command.line() > 0) {
            json.put("line", command.line());
        }
        if (!command.context().elapsed().isZero()) {
            json.put("elapsed", new BigDecimal(Phrases.seconds(command.context().elapsed())));
        }
        if (verdict.isCritical()) {
            json.put("critical", true);
        }
        Exchange answer = judgement.answer();
        if (answer != null) {
            JsonObject answered = new JsonObject()
                    .put("outcome", Judgement.word(answer.outcome()))
                    .put("faults", list(answer.faults(), false))
                    .put(
                            "reports",
                            answer.reports().stream().map(VerdictJson::report).toList());
            if (Judgement.isUnderWay(answer)) {
                answered.put("stage", Judgement.word(answer.stage()));
            }
            if (!judgement.is(Exchange.Outcome.UNANSWERED)) {
                answered.put("as_predicted", !judgement.isSurprise());
            }
            json.put("answer", answered);
        }
        return json.toString();
    }

    private static JsonObject report(Packet report) {
        return new JsonObject()
                .put("packet", report.type().name())
                .putIfAny("time", report.time().map(Timestamp::toString).orElse(""));
    }

    private static List<JsonObject> list(List<Finding> findings, boolean predicted) {
        List<JsonObject> list = new ArrayList<>();
        for (Finding finding : findings) {
            JsonObject json = new JsonObject();
            finding.code().ifPresent(code -> json.put("code", code));
            json.putIfAny("name", finding.name());
            if (predicted) {
                json.putIfAny("report", finding.report()).put("params", finding.params());
            }
            list.add(json.put("message", finding.message()));
        }
        return list;
    }
}
