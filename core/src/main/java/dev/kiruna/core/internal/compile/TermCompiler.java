package dev.kiruna.core.internal.compile;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.eval.FunctionTerms;
import dev.kiruna.core.internal.eval.LookupTerms;
import dev.kiruna.core.internal.eval.OperatorTerms;
import dev.kiruna.core.internal.eval.ParameterRef;
import dev.kiruna.core.internal.eval.ParameterTerms;
import dev.kiruna.core.internal.eval.TextMatch;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Registers;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Compiles expressions for one place in a plan, and notes what they use. A name that does not exist, or a value of the
 * wrong type, throws {@link IllegalArgumentException}.
 */
public final class TermCompiler {
    /** What the expressions compiled so far have used. */
    private static final class Usage {
        boolean packet;
        boolean length;
        boolean mayRecall;
        boolean mayLackTelemetry;
        boolean recalled;
        long weight;
        final Set<Slot> slots = new LinkedHashSet<>();
    }

    /** What all expressions of this place share. A rule has variables; a curve has a leaf. */
    private record Setting(
            LeafCompiler resolver,
            Usage usage,
            WorkTally tally,
            int beforeRank,
            @Nullable List<Unit.Variable> variables,
            @Nullable NumberLeaf curveOf) {}

    private final VisibleNames names;
    private final Setting setting;

    TermCompiler(LeafCompiler resolver, Slot container, int beforeRank, @Nullable List<Unit.Variable> variables) {
        this(
                VisibleNames.inside(container),
                new Setting(resolver, new Usage(), new WorkTally(container), beforeRank, variables, null));
    }

    private TermCompiler(VisibleNames names, Setting setting) {
        this.names = names;
        this.setting = setting;
    }

    TermCompiler inCurveOf(NumberLeaf leaf) {
        return new TermCompiler(
                names,
                new Setting(setting.resolver(), setting.usage(), setting.tally(), setting.beforeRank(), null, leaf));
    }

    /** Lets its expressions depend on earlier packets, as only those that give a value its meaning may. */
    TermCompiler acrossPackets() {
        setting.usage().mayRecall = true;
        return this;
    }

    /** Lets a rule name telemetry that no packet holds, and which so stays unknown. */
    public TermCompiler withAnyTelemetry() {
        setting.usage().mayLackTelemetry = true;
        return this;
    }

    boolean recalled() {
        return setting.usage().recalled;
    }

    boolean usedPacket() {
        return setting.usage().packet;
    }

    /** The parameters that the expressions name. */
    public List<Slot> inputs() {
        return List.copyOf(setting.usage().slots);
    }

    boolean usedLength() {
        return setting.usage().length;
    }

    /** The terms that evaluation can visit, those of derived parameters included. */
    long weight() {
        return setting.usage().weight;
    }

    WorkTally tally() {
        return setting.tally();
    }

    /** A number or a condition. */
    public Term number(Expr expr) {
        return any(expr).number();
    }

    public Term any(Expr expr) {
        setting.usage().weight++;
        setting.tally().term();
        if (expr instanceof Expr.Int integer) {
            BigInteger value = integer.value();
            boolean huge = value.bitLength() == 64 && value.signum() > 0;
            return value.bitLength() < 64 || huge
                    ? Term.constant(huge ? Term.Type.UNSIGNED : Term.Type.INTEGER, value.longValue())
                    : Term.real(c -> value.doubleValue());
        }
        if (expr instanceof Expr.Real real) {
            return Term.real(c -> real.value());
        }
        if (expr instanceof Expr.Bool bool) {
            return Term.constant(Term.Type.BOOLEAN, bool.value() ? 1 : 0);
        }
        if (expr instanceof Expr.Text text) {
            return Term.text(c -> text.value());
        }
        if (expr instanceof Expr.Special special) {
            return special(special.name());
        }
        if (expr instanceof Expr.Unary unary) {
            return OperatorTerms.unary(unary.operator(), any(unary.operand()));
        }
        if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        }
        if (expr instanceof Expr.Conditional choice) {
            return OperatorTerms.conditional(any(choice.condition()), any(choice.then()), any(choice.otherwise()));
        }
        if (expr instanceof Expr.Call call) {
            return call(call);
        }
        Term looked = lookUp(expr);
        return looked != null ? looked : value(expr, false);
    }

    private Term special(String name) {
        Usage usage = setting.usage();
        usage.length |= name.equals("length");
        usage.packet |= !name.equals("length");
        Slot array = names.innermostArray();
        NumberLeaf curveOf = setting.curveOf();
        boolean rule = setting.variables() != null;
        if (name.equals("length")) {
            return Term.integer(TermCompiler::length);
        }
        if (name.equals("index") && array != null) {
            return Term.integer(c -> c.index(array.element().scope()));
        }
        if (name.equals("raw") && curveOf != null) {
            return Registers.formulaInput(curveOf.termType());
        }
        if (rule && List.of("found", "expected", "offset").contains(name)) {
            Environment.Detail detail = Environment.Detail.valueOf(name.toUpperCase(Locale.ROOT));
            return Term.integer(c -> c.environment().detail(detail));
        }
        throw new IllegalArgumentException("$" + name + " has no meaning here");
    }

    private static long length(Cursor cursor) {
        cursor.needs(Environment.Need.LENGTH);
        return cursor.memory.length();
    }

    private Term binary(Expr.Binary binary) {
        Operator operator = binary.operator();
        if (operator == Operator.IN) {
            return in(any(binary.left()), binary.right());
        }
        if (operator != Operator.EQUAL && operator != Operator.NOT_EQUAL) {
            return OperatorTerms.binary(operator, any(binary.left()), any(binary.right()));
        }
        boolean swap = binary.left() instanceof Expr.Text;
        Term equal = equal(any(swap ? binary.right() : binary.left()), swap ? binary.left() : binary.right());
        return operator == Operator.EQUAL ? equal : OperatorTerms.unary(Operator.Prefix.NOT, equal);
    }

    private Term equal(Term left, Expr right) {
        return right instanceof Expr.Text label && left.hasLabel != null
                ? left.hasLabel.apply(label.value())
                : OperatorTerms.binary(Operator.EQUAL, left, any(right));
    }

    private Term in(Term left, Expr right) {
        if (!(right instanceof Expr.Values values)) {
            Table table = table(right);
            if (table == null) {
                throw new IllegalArgumentException("expected a list or a table after in, but found " + right);
            }
            return LookupTerms.hasRow(table, left.number());
        }
        List<Term> tests = new ArrayList<>();
        for (Expr value : values.values()) {
            tests.add(
                    value instanceof Expr.Binary range && range.operator() == Operator.RANGE
                            ? OperatorTerms.binary(
                                    Operator.AND,
                                    OperatorTerms.binary(Operator.AT_LEAST, left, any(range.left())),
                                    OperatorTerms.binary(Operator.AT_MOST, left, any(range.right())))
                            : equal(left, value));
        }
        return anyOf(tests);
    }

    private static Term anyOf(List<Term> tests) {
        Term[] all = tests.toArray(new Term[0]);
        return all.length == 1
                ? all[0]
                : Term.condition(c -> {
                    for (Term test : all) {
                        if (test.test(c)) {
                            return true;
                        }
                    }
                    return false;
                });
    }

    /** The condition that a raw value is in a set. */
    Term in(Term value, ValueSet set) {
        List<Term> tests = new ArrayList<>();
        for (String label : set.labels()) {
            boolean truth = value.type() == Term.Type.BOOLEAN && value.hasLabel == null && label.matches("true|false");
            if (!truth && value.hasLabel == null && value.type() != Term.Type.TEXT) {
                throw new IllegalArgumentException("'" + label + "' is no number, and the value has no labels");
            }
            tests.add(equal(value, truth ? new Expr.Bool(label.equals("true")) : new Expr.Text(label)));
        }
        if (value.type() == Term.Type.TEXT) {
            set.ranges().forEach(range -> tests.add(equal(value, new Expr.Text(range.toString()))));
        } else if (value.type() == Term.Type.REAL) {
            NumberSet reals = NumberSet.ofReals(set.ranges(), end -> end, end -> end);
            tests.add(Term.condition(c -> reals.holds(0, value.asDouble(c))));
        } else if (!set.ranges().isEmpty()) {
            NumberSet integers = NumberSet.ofIntegers(set.ranges(), value.type() == Term.Type.UNSIGNED);
            tests.add(Term.condition(c -> integers.holds(value.bits(c))));
        }
        return anyOf(tests);
    }

    private Term call(Expr.Call call) {
        String function = call.function();
        List<Expr> arguments = call.arguments();
        if (function.equals("eng") && arguments.size() == 1) {
            return value(arguments.get(0), true);
        }
        if (function.equals("latest") || function.equals("previous")) {
            return value(call, false);
        }
        ReferenceCompiler.Request asked =
                function.equals("present") && arguments.size() == 1 ? request(arguments.get(0)) : null;
        if (asked != null) {
            setting.usage().packet = true;
            return references().isReceived(asked, names.root(), () -> recall(asked.source()));
        }
        if (Set.of("count", "offset", "end", "present").contains(function) && arguments.size() == 1) {
            ParameterRef ref = ref(arguments.get(0));
            ref = function.equals("count") ? ref : names.current(ref);
            return ref.within(ParameterTerms.place(function, ref.slot()));
        }
        if (Set.of("sum", "all", "any").contains(function) && arguments.size() == 2) {
            ParameterRef ref = ref(arguments.get(0));
            Slot array = ref.slot();
            if (array.shape != Slot.Shape.ARRAY) {
                throw new IllegalArgumentException(function + " needs an array, which " + array + " is not");
            }
            VisibleNames around =
                    ref.steps().isEmpty() ? names : VisibleNames.inside(Objects.requireNonNull(array.parent()));
            setting.tally().enterFold(array);
            Term each = new TermCompiler(around.opening(array), setting).number(arguments.get(1));
            setting.tally().leaveFold();
            return ref.within(ParameterTerms.fold(function, array, each));
        }
        if (function.equals("characters") && arguments.size() == 1) {
            Term text = string(arguments.get(0));
            return Term.integer(c -> text.text(c).codePoints().count());
        }
        if (function.equals("matches") && arguments.size() == 2 && arguments.get(1) instanceof Expr.Text pattern) {
            return TextMatch.of(string(arguments.get(0)), pattern.value());
        }
        setting.usage().packet |= function.equals("word");
        return FunctionTerms.call(function, arguments.stream().map(this::any).toList());
    }

    private Term string(Expr expr) {
        Term term = any(expr);
        if (term.type() != Term.Type.TEXT) {
            throw new IllegalArgumentException(expr + " is no string");
        }
        return term;
    }

    private @Nullable Table table(Expr expr) {
        return expr instanceof Expr.Name name && names.find(name.name()) == null
                ? setting.resolver().table(name.name())
                : null;
    }

    /** A table's cell or a unit's state; null where the expression is neither. */
    private @Nullable Term lookUp(Expr expr) {
        if (expr instanceof Expr.Member cell && cell.of() instanceof Expr.Index row) {
            Table table = table(row.of());
            if (table != null) {
                return LookupTerms.cell(table, number(row.index()), cell.name());
            }
        }
        List<Unit.Variable> variables = setting.variables();
        Expr variable = expr instanceof Expr.Index keyed ? keyed.of() : expr;
        if (variables != null
                && variable instanceof Expr.Member member
                && member.of() instanceof Expr.Name of
                && of.name().equals("state")) {
            Term key = expr instanceof Expr.Index keyed ? number(keyed.index()) : null;
            return LookupTerms.state(variables, member.name(), key, setting.resolver().shared::labels);
        }
        return null;
    }

    private ParameterRef ref(Expr expr) {
        if (expr instanceof Expr.Name name) {
            Slot slot = names.find(name.name());
            if (slot == null) {
                throw new IllegalArgumentException(
                        "there is no parameter " + name + Words.didYouMean(name.name(), names.all()));
            }
            return used(new ParameterRef(slot, List.of()));
        }
        if (expr instanceof Expr.Member member) {
            ParameterRef group = names.current(ref(member.of()));
            Slot slot = group.slot().shape == Slot.Shape.GROUP ? group.slot().member(member.name()) : null;
            if (slot == null) {
                throw new IllegalArgumentException(
                        group.slot().shape == Slot.Shape.ARRAY
                                ? member.of() + " is an array; give an index, as in " + member.of() + "[0]."
                                        + member.name()
                                : member.of() + " has no member " + member.name()
                                        + Words.didYouMean(
                                                member.name(), group.slot().memberNames()));
            }
            return used(new ParameterRef(slot, group.steps()));
        }
        if (expr instanceof Expr.Index index) {
            ParameterRef array = ref(index.of());
            if (array.slot().shape != Slot.Shape.ARRAY) {
                throw new IllegalArgumentException(index.of() + " is no array");
            }
            return array.element(number(index.index()));
        }
        throw new IllegalArgumentException("expected the name of a parameter, but found " + expr);
    }

    private ParameterRef used(ParameterRef ref) {
        if (ref.slot().rank >= setting.beforeRank()) {
            throw new IllegalArgumentException(ref.slot()
                    + " comes later; a count, size, position or condition can use only what comes before it");
        }
        setting.usage().packet = true;
        setting.usage().slots.add(ref.slot());
        return ref;
    }

    /** The raw value of a parameter outside arrays. */
    Term raw(Slot slot) {
        return value(new ParameterRef(slot, List.of()), false);
    }

    private ReferenceCompiler.@Nullable Request request(Expr expr) {
        ReferenceCompiler references = setting.resolver().references;
        return references == null ? null : references.request(expr, names);
    }

    private ReferenceCompiler references() {
        return Objects.requireNonNull(setting.resolver().references);
    }

    private void recall(Object what) {
        if (!setting.usage().mayRecall) {
            throw new IllegalArgumentException(what
                    + " depends on an earlier packet, as only a curve, a validity, a limit or a derived value may");
        }
        setting.usage().packet = true;
        setting.usage().recalled = true;
    }

    private Term value(Expr expr, boolean engineering) {
        if (setting.variables() != null
                && expr instanceof Expr.Call call
                && call.function().equals("latest")) {
            return setting.resolver()
                    .shared
                    .telemetryInputs
                    .value(ReferenceCompiler.latest(call).source(), engineering, setting.usage().mayLackTelemetry);
        }
        ReferenceCompiler.Request asked = request(expr);
        return asked == null
                ? value(ref(expr), engineering)
                : references()
                        .value(
                                asked,
                                engineering,
                                names.root(),
                                slot -> value(used(new ParameterRef(slot, List.of())), engineering),
                                () -> recall(asked.source()));
    }

    private Term value(ParameterRef given, boolean engineering) {
        ParameterRef ref = names.current(given);
        Slot slot = ref.slot();
        if (slot.shape != Slot.Shape.LEAF) {
            throw new IllegalArgumentException(slot
                    + (slot.shape == Slot.Shape.ARRAY ? " is an array; give an index" : " is a group; name a member"));
        }
        need(slot, engineering ? LeafCompiler.Stage.VALIDITY : LeafCompiler.Stage.RAW);
        Term term = engineering ? ParameterTerms.engineering(slot) : ParameterTerms.raw(slot);
        if (slot.type() != ValueType.LABEL) {
            return ref.within(term);
        }
        Function<String, Term> hasLabel = label -> {
            need(slot, LeafCompiler.Stage.CURVE);
            Term test = ParameterTerms.hasLabel(slot, label);
            return engineering ? OperatorTerms.binary(Operator.EQUAL, term, Term.text(c -> label)) : test;
        };
        return ref.within(term.labelled(hasLabel, engineering ? term::text : c -> ParameterTerms.shown(slot, term, c)));
    }

    private void need(Slot slot, LeafCompiler.Stage stage) {
        setting.usage().weight += setting.resolver().need(slot, stage);
        if (setting.resolver().recalls(slot, stage)) {
            recall(slot);
        }
        setting.tally().use(slot, stage);
    }
}
