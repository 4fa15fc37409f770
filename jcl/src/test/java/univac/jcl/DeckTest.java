package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.jcl.Decks.actions;
import static univac.jcl.Decks.deck;
import static univac.jcl.Decks.sets;
import static univac.jcl.Decks.stream;
import static univac.jcl.Decks.told;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.jcl.Action.Execute;
import univac.jcl.DeviceSet.Extent;
import univac.jcl.DeviceSet.Volumes;

class DeckTest {
    @Test
    void aSetMayShareCardsAndBeInLowerCase() {
        DeviceSet set = sets("""
                        // dvc 50 // vol dsp001(nov)  the pack // ext sq,c,3,blk,(800,20)
                        // lbl 'Pay // Roll',,75032 // lfd master,,init
                        """).get(0);

        assertThat(set.kind()).isEqualTo(DeviceKind.DISC);
        assertThat(set.volumes()).isEqualTo(new Volumes.Named(List.of("DSP001"), false));
        assertThat(set.extent()).contains(new Extent("SQ", true, 3, Extent.Unit.BLK, 20, 800));
        assertThat(set.label().name()).isEqualTo("Pay // Roll");
        assertThat(set.label().expires()).contains(LocalDate.of(1975, 2, 1));
        assertThat(set.file()).isEqualTo(new DeviceSet.LogicalFile("MASTER", false, false, DeviceSet.Disposition.INIT));
    }

    @ParameterizedTest
    @CsvSource({
        "// DVC 2, PUNCH",
        "// DVC 5, TAPE",
        "// DVC 9, DISC",
        "// DVC 20, PRINTER",
        "// DVC 20 // VOL A, DISC",
        "// DVC 3 // LFD P // DVC 20, DISC",
        "// DVC 30, READER",
        "// DVC 106, TAPE",
        "// DVC 130, DISC",
        "// DVCVTP A, TAPE",
        "// DSKTYP 8418B // VOL A, DISC"
    })
    void unitsOfBothMachinesAreUnderstood(String cards, DeviceKind kind) {
        assertThat(sets(cards + " // LFD F")).last().extracting(DeviceSet::kind).isEqualTo(kind);
    }

    @Test
    void aSiteMayGiveAUnitAnotherMeaning() {
        List<Card> cards = Decks.cards("// JOB A\n// DVC 21 // LFD F\n/&");
        Job job = Decks.jobs(Deck.read(cards, List.of(), Map.of(21, DeviceKind.TAPE)))
                .get(0);

        assertThat(((Action.Assign) job.actions().get(0)).set().kind()).isEqualTo(DeviceKind.TAPE);
    }

    @Test
    void statementsContinueByColumn72OrByNumber() {
        String marked = "%-71sX00000010\n//      B,\n//2 C // LFD T".formatted("// DVC 90 // VOL A,");

        assertThat(sets(marked).get(0).volumes()).isEqualTo(new Volumes.Named(List.of("A", "B", "C"), true));
        assertThat(told("// OPR '" + "A".repeat(63) + "X\n//   B'")).containsExactly("A".repeat(63) + "B");
    }

    @Test
    void dataNestsAndParamMayFollowIt() {
        Execute step = actions("""
                        // EXEC UTDCTP00,LOAD$LIB,,REL
                        // PARAM 134,,WORK TAPE
                        /$
                        // JOB INNER
                        /$
                        /*
                        /&
                        /*
                        // PARAM LAST
                        """, Execute.class).get(0);

        assertThat(step.library()).contains("$Y$LOD");
        assertThat(stream(step)).containsExactly("PARAM 134,,WORK TAPE", "// JOB INNER//$//*//&", "PARAM LAST");
    }

    @Test
    void symbolsSteerTheDeck() {
        assertThat(told("""
                        // GBL SIZE=10,PACK
                        // IF ('&PACK.Z' NE 'Z')GIVEN
                        //PACK JSET DSP001
                        //GIVEN NOP DON'T SCAN THIS
                        // IF (&SIZE GT 9) BIG
                        // NO SUCH STATEMENT
                        //BIG OPR '&PACK.X && &NONE.Y'
                        // GO END
                        // OPR 'PASSED OVER'
                        //END NOP
                        """)).containsExactly("DSP001X & Y");
    }

    @Test
    void optionSubLastsOneStep() {
        List<Execute> steps =
                actions("//M JSET PAY\n// OPTION SUB\n// EXEC A\n/$\n&M\n/*\n// EXEC B\n/$\n&M\n/*", Execute.class);

        assertThat(steps).map(Decks::stream).containsExactly(List.of("PAY"), List.of("&M"));
    }

    @Test
    void switchesCountFromTheLeft() {
        assertThat(actions("// SET UPSI,1X0 // SKIP A,011,ALL\n//A NOP"))
                .containsExactly(
                        new Action.SetUpsi(0xA0, 0x80),
                        new Action.Skip("A", 0x60, Action.Skip.Test.ALL),
                        new Action.Label("A"));
    }

    @Test
    void cardsAfterFinStayInTheReader() {
        Deck deck = deck("// JOB A\n/&\n\n// JOB B,H,8000,8000,2,30,,ACCT,PAGES=9\n/&\n// FIN\nONE\n// JOB C");

        assertThat(Decks.jobs(deck)).map(Job::name).containsExactly("A", "B");
        assertThat(Decks.jobs(deck).get(1).minutes()).hasValue(30);
        assertThat(Decks.jobs(deck).get(1).pages()).hasValue(9);
        assertThat(deck.readerCards()).map(Card::text).containsExactly("ONE", "// JOB C");
    }
}
