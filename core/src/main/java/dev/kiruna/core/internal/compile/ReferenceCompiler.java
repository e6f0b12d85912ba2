package dev.kiruna.core.internal.compile;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.eval.HeldValue;
import dev.kiruna.core.internal.eval.Occurrence;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.eval.ReferenceTerms;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles what the expressions of one plan read of earlier packets: {@code PACKET.NAME}, {@code latest} and {@code previous}. */
final class ReferenceCompiler {
    private static final int MAX_DEPTH = 100;

    /** The value so many before the latest one of a source. This packet's own is the latest. */
    record Request(Reference.Source source, int back) {}

    private record NamePath(String head, List<Object> steps) {}

    private final Compilation shared;
    private final Definition definition;
    private final Map<Request, Reference> references = new LinkedHashMap<>();

    ReferenceCompiler(Compilation shared, Definition definition) {
        this.shared = shared;
        this.definition = definition;
    }

    List<Reference> references() {
        return List.copyOf(references.values());
    }

    /** What the expression asks for; null where it is no reference. */
    @Nullable
    Request request(Expr expr, VisibleNames names) {
        if (expr instanceof Expr.Call call) {
            return call.function().equals("latest")
                    ? latest(call)
                    : call.function().equals("previous") ? previous(call, names) : null;
        }
        Expr head = expr;
        while (head instanceof Expr.Member || head instanceof Expr.Index) {
            head = head instanceof Expr.Member member ? member.of() : ((Expr.Index) head).of();
        }
        if (expr instanceof Expr.Name || !(head instanceof Expr.Name name) || names.find(name.name()) != null) {
            return null;
        }
        Definition packet = shared.sources().definition(name.name());
        if (packet == null) {
            List<String> known = new ArrayList<>(names.all());
            known.addAll(shared.sources().packetNames());
            throw new IllegalArgumentException("there is no parameter " + name + ", nor a packet of that name"
                    + Words.didYouMean(name.name(), known));
        }
        if (packet.kind() != PacketType.Kind.TELEMETRY) {
            throw new IllegalArgumentException(
                    expr + ": " + name + " is no telemetry packet, and so has no latest values");
        }
        List<Object> steps = path(expr).steps();
        if (!(steps.get(0) instanceof String first)) {
            throw new IllegalArgumentException(name + " is a packet; name one of its parameters");
        }
        return new Request(new Reference.Source(packet.name(), List.of(first), steps.subList(1, steps.size())), 0);
    }

    static Request latest(Expr.Call call) {
        List<NamePath> paths =
                call.arguments().stream().map(ReferenceCompiler::path).toList();
        if (paths.stream().map(NamePath::steps).distinct().count() != 1) {
            throw new IllegalArgumentException("latest takes the name of a parameter, or several names of one");
        }
        return new Request(
                new Reference.Source(
                        "",
                        paths.stream().map(NamePath::head).toList(),
                        paths.get(0).steps()),
                0);
    }

    private Request previous(Expr.Call call, VisibleNames names) {
        List<Expr> arguments = call.arguments();
        int back = arguments.size() == 1 ? 1 : arguments.size() == 2 ? literal(arguments.get(1)) : -1;
        Request of = back < 1 ? null : request(arguments.get(0), names);
        if (back < 1 || back > MAX_DEPTH - (of == null ? 0 : of.back())) {
            throw new IllegalArgumentException(
                    "previous takes a parameter, and how many values to go back: 1 to " + MAX_DEPTH);
        }
        return of != null
                ? new Request(of.source(), of.back() + back)
                : new Request(own(path(arguments.get(0)), names), back);
    }

    private Reference.Source own(NamePath path, VisibleNames names) {
        Slot slot = names.find(path.head());
        if (slot == null) {
            throw new IllegalArgumentException(
                    "there is no parameter " + path.head() + Words.didYouMean(path.head(), names.all()));
        }
        if (!slot.scope().isRoot()) {
            throw new IllegalArgumentException(slot + " is in an array; give previous the array and an index");
        }
        List<Object> steps = new ArrayList<>(path.steps());
        for (Slot group = slot.parent(); group != null && group.parent() != null; group = group.parent()) {
            steps.add(0, slot.name());
            slot = group;
        }
        return new Reference.Source(definition.name(), List.of(slot.name()), steps);
    }

    private static NamePath path(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return new NamePath(name.name(), new ArrayList<>());
        }
        if (expr instanceof Expr.Member member) {
            NamePath path = path(member.of());
            path.steps().add(member.name());
            return path;
        }
        if (expr instanceof Expr.Index index && literal(index.index()) >= 0) {
            NamePath path = path(index.of());
            path.steps().add(literal(index.index()));
            return path;
        }
        throw new IllegalArgumentException("expected a parameter, with a number for each index, but found " + expr);
    }

    private static int literal(Expr expr) {
        return expr instanceof Expr.Int number && number.value().bitLength() < Integer.SIZE
                ? number.value().intValue()
                : -1;
    }

    /**
     * The raw or engineering value.
     *
     * @param own compiles the same of a parameter of this packet
     * @param recalls hears that an earlier packet is read
     */
    Term value(Request request, boolean engineering, Slot root, Function<Slot, Term> own, Runnable recalls) {
        return compile(request, root, place -> place.within(own.apply(place.slot)), back -> {
            recalls.run();
            SourceLookup.Model model = shared.sources().model(request.source());
            Reference reference = reference(new Request(request.source(), back), model);
            return model == null
                    ? ReferenceTerms.neverKnown()
                    : ReferenceTerms.value(reference, model.slot(), model.widened(), engineering);
        });
    }

    /** Whether the value has come. */
    Term isReceived(Request request, Slot root, Runnable recalls) {
        return compile(request, root, place -> Term.TRUE, back -> {
            recalls.run();
            return ReferenceTerms.isReceived(reference(
                    new Request(request.source(), back), shared.sources().model(request.source())));
        });
    }

    private Term compile(Request request, Slot root, Function<Occurrence, Term> own, Function<Integer, Term> earlier) {
        String packet = request.source().packet();
        List<Occurrence> places = packet.isEmpty() || packet.equals(definition.name())
                ? shared.sources().places(root, request.source())
                : List.of();
        return from(
                places,
                place -> request.back() == 0 ? own.apply(place) : earlier.apply(request.back() - 1),
                () -> earlier.apply(request.back()));
    }

    /** The term for the first of the places that the packet holds. */
    private static Term from(List<Occurrence> places, Function<Occurrence, Term> held, Supplier<Term> otherwise) {
        if (places.size() > MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "latest cannot choose among more than " + MAX_DEPTH + " parameters of one packet");
        }
        if (places.isEmpty()) {
            return otherwise.get();
        }
        Occurrence first = places.get(0);
        return first.isCertain()
                ? held.apply(first)
                : first.choose(held.apply(first), from(places.subList(1, places.size()), held, otherwise));
    }

    private Reference reference(Request request, SourceLookup.@Nullable Model model) {
        if (definition.kind() == PacketType.Kind.COMMAND) {
            throw new IllegalArgumentException("a command cannot depend on " + request.source() + " of another packet");
        }
        Reference reference = references.get(request);
        if (reference == null) {
            HeldValue start = model == null || shared.isSketch()
                    ? new HeldValue()
                    : StartingValues.of(shared, request.source(), model);
            reference = new Reference(references.size(), request.source(), request.back(), start);
            references.put(request, reference);
        }
        return reference;
    }
}
