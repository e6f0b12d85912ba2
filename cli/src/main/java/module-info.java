/** The kiruna command. */
module dev.kiruna.cli {
    requires dev.kiruna.report;
    requires com.fasterxml.jackson.databind;
    requires info.picocli;

    opens dev.kiruna.cli.internal to
            info.picocli;
    opens dev.kiruna.cli.internal.db to
            info.picocli;
}
