package dev.kiruna.core.internal.expr;

/** The infix operators. {@code toString} gives the symbol. */
public enum Operator {
    OR("||", 1),
    AND("&&", 2),
    EQUAL("==", 3),
    NOT_EQUAL("!=", 3),
    LESS("<", 3),
    AT_MOST("<=", 3),
    GREATER(">", 3),
    AT_LEAST(">=", 3),
    IN("in", 3),
    BIT_OR("|", 4),
    BIT_AND("&", 5),
    SHIFT_LEFT("<<", 6),
    SHIFT_RIGHT(">>", 6),
    PLUS("+", 7),
    MINUS("-", 7),
    TIMES("*", 8),
    DIVIDE("/", 8),
    FLOOR_DIVIDE("//", 8),
    MODULO("%", 8),
    POWER("^", 10),
    /** Only in the list after {@code in}. */
    RANGE("..", 0);

    /** The prefix operators. */
    public enum Prefix {
        NEGATE,
        NOT,
        COMPLEMENT;

        public String symbol() {
            return switch (this) {
                case NEGATE -> "-";
                case NOT -> "!";
                case COMPLEMENT -> "~";
            };
        }
    }

    final String symbol;

    /** The higher, the more tightly it binds. */
    final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public static Operator of(String symbol) {
        for (Operator operator : values()) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        throw new IllegalArgumentException("there is no operator " + symbol);
    }

    @Override
    public String toString() {
        return symbol;
    }
}
