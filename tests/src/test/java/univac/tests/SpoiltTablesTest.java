package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that has stored over its own file tables gets a message, and the supervisor comes to no harm. */
class SpoiltTablesTest {
    private static final String LABELS = "FLID=ID,CRDT=DATE,GENO=GEN,XPDT=DATE,";

    /** A card gives the offset and the value of a byte to spoil, before OPEN or after it. */
    private static final String PROGRAM = """
             STXIT AB,DONE,SAVE
             GETCS W
             GETCS W
             PACK D,W(4)
             CVB 3,D
             PACK D,W+4(3)
             CVB 4,D
             CLI W+7,C'0'
             BNE *+8
             STC 4,TABLES(3)
             OPEN MI,(R),DA,PR,SA,IA
             STC 4,TABLES(3)
             DMOUT MI,V
             DMINP MI,W,RAN
             DMUPD MI,W
             DMSEL MI,RECORD,BOF
             DMINP MI
             DMDEL MI
             WRITE DA,ID
             READ DA,KEY
             WRITE DA,AFTER
             PUT PR,V
             CNTRL PR,SK,7,7
             PUT SA,V
             WRITE IA,NEWKEY
             CLOSE MI,DA,PR,SA,IA
            DONE EOJ
            TABLES DS 0F
            R RIB RCSZ=20,RCFM=VAR,KEY1=(2,4),KEY2=(1,6,DUP),KARG=V+4,IOA1=W,IORG=(5)
            MI CDIB
            DA DTFDA TYPEFLE=OUTPUT,BLKSIZE=8,IOAREA1=V,SEEKADR=ONE,KEYLEN=2,KEYARG=V
            PR DTFPR RECFORM=VARUNB,PRINTOV=SKIP
            SA DTFSA %1$sVOLN=DATE,DEVA=01,IOA1=W,TYPE=OUTPUT,RCSZ=8,BLCK=YES
            IA DTFIA %1$sDEV1=02,DVNO=1,ERRO=DONE,KLEN=2,KLOC=4,RCSZ=8,PROC=9200,IOA2=W,WORK=V,IORT=LOAD,DTAR=DONE,SQCH=DONE
            ID DC C'SPOILT  '
            DATE DC C'000000'
            GEN DC C'0001'
            ONE DC F'1'
            V DC H'8,0',C'ABCD'
            D DS D
            SAVE DS 18F
            W DS CL200
            """.formatted(LABELS);

    private static final String FILES = """
            // DVC RES // EXT MI,,1,CYL,1 // LFD MI,,INIT
            // DVC RES // EXT DA,,1,CYL,1 // LFD DA
            // DVC 50 // VOL S1 // EXT SQ,,0,CYL,1 // LBL SPOILT // LFD LU01
            // DVC 50 // VOL S2 // EXT IS,,0,CYL,1 // LBL SPOILT // LFD LU02
            // EXEC P""";

    @TempDir
    Path folder;

    @Test
    void noSpoiltByteIsAFaultOfTheSystem() {
        Random random = new Random(9400);
        List<String> cards = new ArrayList<>(List.of(Assemblies.program("P", PROGRAM)));
        List<Object> options = new ArrayList<>();
        for (int step = 0; step < 60; step++) {
            int value = random.nextBoolean() ? random.nextInt(256) : random.nextInt(4);
            cards.add(FILES);
            options.addAll(List.of("--reply", "CANCEL"));
            cards.add(Jobs.data("%04d%03d%d".formatted(random.nextInt(1056), value, random.nextInt(2))));
        }
        for (String serial : List.of("S1", "S2")) {
            Path disc = folder.resolve(serial + ".8410");
            Run.command("image", "create", disc, "--type", "8410", "--serial", serial)
                    .endedWith(0);
            options.addAll(List.of("--mount", disc));
        }

        Run run = Run.jobs(folder, Jobs.job("J", cards.toArray(String[]::new)), options.toArray());

        assertThat(run.console()).doesNotContain("U919").contains("U955", "TERMINATED NORMALLY");
    }
}
