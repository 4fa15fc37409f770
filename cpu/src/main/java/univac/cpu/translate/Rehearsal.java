package univac.cpu.translate;

import java.util.HexFormat;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Storage;

/**
 * Interprets and translates a small loop on a processor of its own. The first translation in a JVM takes ten times as
 * long as the next, most of it in loading and linking classes, and a second core can do that while a command starts.
 * Nothing of it is kept, so no run depends on whether or when it ends.
 */
public final class Rehearsal implements Runnable {
    private static final int CODE = 0x400;
    private static final int DATA = 0x500;
    private static final int INSTRUCTIONS = 2500;
    private static final Thresholds EAGER = new Thresholds(500, 50, 200, 4000, 16);

    /** It has something for each family of instructions. */
    private static final String LOOP = """
            4120 0008       LA    2,8
            5830 0500       L     3,WORD
            1A32            AR    3,2
            1632            OR    3,2
            4E30 0508       CVD   3,DOUBLE
            F8F7 0510 0508  ZAP   LONG,DOUBLE
            FCF7 0510 0508  MP    LONG,DOUBLE
            FA77 0508 0508  AP    DOUBLE,DOUBLE
            F377 2520 0508  UNPK  TEXT(8,2),DOUBLE
            D203 2520 0504  MVC   TEXT(4,2),PATTERN
            DE03 2520 050E  ED    TEXT(4,2),DOUBLE+6
            D727 0530 2520  XC    LINE,TEXT(2)
            D50F 0530 2520  CLC   LINE(16),TEXT(2)
            4780 0400       BE    LOOP
            7A00 0500       AE    0,WORD
            45E0 0452       BAL   14,SAVE
            47F0 0400       B     LOOP
            900F 0560       STM   0,15,AREA
            4830 0500       LH    3,WORD
            07FE            BR    14
            """;

    private static final int HEX_COLUMNS = 14;

    /** Starts one in a thread that does not keep the JVM alive, if the host has a core to spare. */
    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new Rehearsal(), "rehearsal of the translator");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        perform();
    }

    static Processor perform() {
        Storage storage = new Storage(Storage.KEY_BLOCK);
        int at = CODE;
        for (String line : LOOP.split("\n", -1)) {
            String digits = line.substring(0, Math.min(line.length(), HEX_COLUMNS));
            byte[] instruction = HexFormat.of().parseHex(digits.replace(" ", ""));
            storage.write(at, instruction);
            at += instruction.length;
        }
        storage.putDoubleword(DATA, 0x41100000_40202120L);
        Processor processor = new Processor(Model.UNIVAC_9030, storage, new TranslatorFactory(EAGER));
        processor.loadPsw(Psw.problem(CODE));
        processor.run(INSTRUCTIONS);
        return processor;
    }
}
