package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.jcl.Decks.actions;
import static univac.jcl.Decks.deck;
import static univac.jcl.Decks.job;
import static univac.jcl.Decks.sets;
import static univac.jcl.Decks.stream;
import static univac.jcl.Decks.told;

import java.util.List;
import org.junit.jupiter.api.Test;
import univac.jcl.DeviceSet.Volumes;

class UsersJprocsTest {
    @Test
    void parametersTakeTheLabelTheOperandsAndTheDefaults() {
        List<DeviceSet> sets = sets("""
                &L       PROC  &P,1,&VOL=DSP001
                MASTER   NAME
                // DVC 50 // VOL &VOL // LBL &P(1) // LFD &L
                         END
                //OLD MASTER PAYROLL
                //NEW MASTER 'NEW PAY',VOL=DSP002(NOV)
                """);

        assertThat(sets).map(set -> set.file().name()).containsExactly("OLD", "NEW");
        assertThat(sets).map(set -> set.label().name()).containsExactly("PAYROLL", "NEW PAY");
        assertThat(sets)
                .map(DeviceSet::volumes)
                .containsExactly(
                        new Volumes.Named(List.of("DSP001"), true), new Volumes.Named(List.of("DSP002"), false));
    }

    @Test
    void eachNameIsAnEntryWithItsOwnOperand() {
        assertThat(told("""
                // proc &p,3,&in=(A,B)
                //LONG NAME L
                // OPR 'FIRST'
                //SHORT NAME S
                // OPR '&P(0) &P &P(1).X &P(2,2) &IN(2)'
                // END
                // SHORT 'IT''S',(Y,Z)
                // LONG IN=(C,D)
                """)).containsExactly("S 2 IT'SX Z B", "FIRST", "L 0 X  D");
    }

    @Test
    void aJprocJumpsCallsAndKeepsItsOwnSymbols() {
        assertThat(told("""
                // GBL SEEN
                         PROC  &P,4
                SAY      NAME
                // IF ('&P(1)' EQ '')DONE
                //OWN JSET &P(1)
                //SEEN JSET &SEEN&OWN
                // SAY &P(2),&P(3),&P(4)
                // OPR '&OWN'
                DONE     END
                // SAY A,B,C
                // OPR '&SEEN/&OWN'
                """)).containsExactly("C", "B", "A", "ABC/");
    }

    @Test
    void parametersAloneAreReplacedInItsData() {
        Action.Execute step = actions("""
                         PROC  &P,1,                                                   X
                               &TO=D1
                * A REMARK
                COPY     NAME
                // EXEC LIBS
                /$
                 COP D0,S,&P(1),&TO &OTHER &&
                /*
                         END
                // COPY PAY
                /$
                &TO
                /*
                """, Action.Execute.class).get(0);

        assertThat(stream(step)).containsExactly("COP D0,S,PAY,D1 &OTHER &&", "&TO");
    }

    @Test
    void theDecksJprocServesLaterJobsAndBeatsTheSystems() {
        Deck deck = deck(" PROC\nASM NAME\n// OPR 'MINE'\n END\n// JOB A\n// ASM\n/&");

        assertThat(deck.errors()).isEmpty();
        assertThat(Decks.jobs(deck).get(0).actions()).containsExactly(new Action.Tell("MINE", false));
        assertThat(Decks.jobs(deck).get(0).listing()).map(Card::text).contains("+ // OPR 'MINE'");
    }

    @Test
    void aFaultInTheBodyNamesTheCall() {
        assertThat(job(" PROC &P,1\nUNIT NAME\n// DVC &P(1) // LFD A\n END\n// UNIT 999\n// UNIT 20,21,SIZE=1")
                        .errors())
                .map(ControlError::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("CARD 4 COLUMN 8", "NOT 999", "UNIT CALLED AT CARD 6"),
                        second -> assertThat(second).contains("NO PLACE FOR THE OPERAND 21"),
                        third -> assertThat(third).contains("UNIT HAS NO KEYWORD SIZE="));
    }

    @Test
    void endlessCallsAreStopped() {
        assertThat(job(" PROC\nAGAIN NAME\n// AGAIN\n// AGAIN\n END\n// AGAIN").errors())
                .singleElement()
                .satisfies(error -> assertThat(error.cause()).contains("32 DEEP"));
    }
}
