package dev.kiruna.cli.internal.console;

/** How a piece of text is set off on a colour terminal. */
public enum Style {
    PLAIN("0"),
    BOLD("1"),
    DIM("2"),
    INVERSE("7"),
    RED("31"),
    GREEN("32"),
    YELLOW("33"),
    BLUE("34"),
    MAGENTA("35"),
    CYAN("36");

    private final String code;

    Style(String code) {
        this.code = code;
    }

    String apply(String text) {
        return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
