package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import univac.disks.CardDeck;
import univac.jcl.Card;
import univac.jcl.CatalogueEntry;
import univac.jcl.Deck;
import univac.jcl.DeviceKind;
import univac.jcl.Environment;
import univac.jcl.JobStream;
import univac.jcl.Jproc;
import univac.jcl.RunRequest;

/** Reads a file as a deck, and plans each of its jobs. */
class JobControlFuzzTest extends FuzzTarget {
    private static final String DEVICES = """
            // JOB A,H,8000,X'A000',2,30,(B,D),ACCT,2X4,LOG,HDR,PAGES=9
            // DVC 50,OPT // VOL P1(NOV),P2 // EXT SQ,C,1,BLK,(80,20)
            // LBL 'A B',P1,R9,75001,1 // DD RCSZ=80,RCFM=FIX,KLEN1=2
            // LFD F,,INIT // CAT F // LBL 'A B' // LFD *G
            // DVC 90 // VOL MC0,T001(PREP), NEXT
            //1 T2 // LFD T // MTC T,FM,2 // DECAT F,,SCR
            // DVC 20 // SPL HOLD,,2 // VFB LENGTH=9,CD2=(1,3) // LFD P
            // SCR F,DATE,75100 // SCR G,PRE,A
            /&
            """;
    private static final String STEPS = """
            // JOB B
            // OPTION REPEAT,GDUMP // SET UPSI,1X0 // SET DATE,75/06/02
            // EXEC X,$Y$RUN,1,ABNORM=E // PARAM A=1
            /$
            /*
            /$
            /*
            //E SKIP F,01,ALL // SET COMREG,X'0A' // WORK1 CYL=2
            //P ASMLG IN=(RES),OUT=(D1,LIB),LST=N
            //F LINKG P,OUT=(RUN) // UDT IN=(RES,A),OUT=(T1,B)
            // RV J(K),H,A='b',AT=17:30 // ALTER 10,X'00' // RST
            /&
            """;
    private static final String JPROCS = """
            &L PROC &P,2,&K=(1,2)
            M NAME X
            //S JSET &S&P(1,&N).Y
            // IF ('&P(2)' EQ '')E
            // M &P(2),K=&K(1)
            //&L EXEC &P(0)
            /$
            &P &S
            /*
            E END
            // JOB C // GBL S,N=1 // OPTION SUB,SCAN
            //Z M (A,B),'C''D'
            /$
            // CR
            /*
            // GO Y
            //Y CR // IF (&N >= -1)W
            //W OPR '&S &&'
            /&
            // FIN
            DATA
            // FIN
            // PAUSE 'GO'
            """;
    private static final String OCL = """
            // LOAD $DSORT,F1
            // FILE NAME-INPUT,UNIT-T1,REEL-T1,
            // LABEL-'A',RECL-80
            // FILE NAME-WORK,UNIT-R1,RETAIN-S
            // FILE NAME-OUTPUT,UNIT-R1,PACK-P1,TRACKS-5
            // RUN
                 HSORTR
            // END
            """ + "// JOB D\n%-71sX00000010\n//  B'\n/&".formatted("// OPR 'A");

    private record Site(Map<Integer, DeviceKind> siteUnits, Queue<Card> hopper) implements Environment {
        @Override
        public Optional<Jproc> filedJproc(String name) {
            return Optional.empty();
        }

        @Override
        public Optional<CatalogueEntry> catalogued(String label) {
            return Optional.empty();
        }

        @Override
        public Optional<String> readCard() {
            return Optional.ofNullable(hopper.poll()).map(Card::text);
        }
    }

    @Override
    List<byte[]> seeds() {
        return Stream.of(DEVICES, STEPS, JPROCS, OCL)
                .map(deck -> deck.getBytes(ISO_8859_1))
                .toList();
    }

    @Override
    void read(byte[] input) {
        Deck deck = Deck.read("deck", CardDeck.of("deck", input).asSource().cards());
        Site site = new Site(Map.of(), new ArrayDeque<>(deck.readerCards()));
        for (JobStream job : deck.streams()) {
            job.faults();
            job.plan(site, RunRequest.PLAIN);
        }
    }

    @Override
    int mutations() {
        return 1000;
    }
}
