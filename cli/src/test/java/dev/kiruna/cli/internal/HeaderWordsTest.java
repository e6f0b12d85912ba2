package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A primary header whose three words are arguments, so that the sequence count is part of one. */
class HeaderWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seq=5                            | 1806c005000007
            h.id=0x1807                      | 1807c000000007
            h.word=0xc005                    | 1806c005000007
            h={"id":6151,"word":49154}       | 1807c002000007
            """)
    void theCountComesFromWhateverHoldsItsBits(String setting, String hex, @TempDir Path folder) throws IOException {
        Path database = Files.writeString(folder.resolve("words.xml"), """
                <SpaceSystem name="S"><CommandMetaData><ArgumentTypeSet>
                <IntegerArgumentType name="u8"><IntegerDataEncoding/></IntegerArgumentType>
                <IntegerArgumentType name="u16"><IntegerDataEncoding sizeInBits="16"/></IntegerArgumentType>
                <AggregateArgumentType name="Header"><MemberList>
                <Member name="id" typeRef="u16" initialValue="6150"/><Member name="word" typeRef="u16" initialValue="49152"/>
                <Member name="length" typeRef="u16" initialValue="0"/></MemberList></AggregateArgumentType>
                </ArgumentTypeSet><MetaCommandSet><MetaCommand name="C">
                <ArgumentList><Argument name="h" argumentTypeRef="Header"/><Argument name="v" argumentTypeRef="u8"/></ArgumentList>
                <CommandContainer name="CC"><EntryList><ArgumentRefEntry argumentRef="h"/><ArgumentRefEntry argumentRef="v"/>
                </EntryList></CommandContainer></MetaCommand></MetaCommandSet></CommandMetaData></SpaceSystem>
                """);
        Run run = Run.kiruna("encode", "-d", database, "C", "v=7", setting);
        assertThat(run.out()).as(run.err()).isEqualTo(hex + "\n");
    }
}
