package dev.kiruna.core.internal.validate;

/** What a value of the state rests on, as the sentence that a verdict states when it relies on the value. */
record Premise(String sentence) {
    /** A power-on setting. Its sentence names the key, and so is made when the value is read. */
    static final Premise POWER_ON = new Premise("");

    static Premise assumed(String name, String value) {
        return new Premise("As assumed, " + name + " is " + value + ".");
    }
}
