/** The kiruna command. */
module dev.kiruna.cli {
    requires dev.kiruna.report;
    requires dev.kiruna.products;
    requires com.fasterxml.jackson.databind;
    requires info.picocli;

    opens dev.kiruna.cli.internal to
            info.picocli;
    opens dev.kiruna.cli.internal.console to
            info.picocli;
    opens dev.kiruna.cli.internal.db to
            info.picocli;
    opens dev.kiruna.cli.internal.decode to
            info.picocli;
    opens dev.kiruna.cli.internal.encode to
            info.picocli;
    opens dev.kiruna.cli.internal.explain to
            info.picocli;
    opens dev.kiruna.cli.internal.export to
            info.picocli;
    opens dev.kiruna.cli.internal.frames to
            info.picocli;
    opens dev.kiruna.cli.internal.input to
            info.picocli;
    opens dev.kiruna.cli.internal.merge to
            info.picocli;
    opens dev.kiruna.cli.internal.monitor to
            info.picocli;
    opens dev.kiruna.cli.internal.validate to
            info.picocli;
}
