package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import univac.asm.AssemblerProgram;
import univac.asm.LinkageEditorProgram;
import univac.disks.CardDeck;
import univac.utilities.Utilities;

/** An input is a utility's name, on a card of its own, and then its PARAM cards and its statements. */
class UtilityFuzzTest extends FuzzTarget {
    private static final List<String> MODULE = List.of("P CSECT", " DC A(*),F'1'", " END");
    private static final Set<String> WITHOUT_FILES = Set.of("LIBS", "UTSYMB00", "UTREPR00");
    private static final String PACK = "// DVC 50 // VOL DSP001 // EXT SQ,,1,CYL,1 // LBL F // LFD ";
    private static final String TAPE = "// DVC 90 // VOL TAP001 // LFD ";
    private static final String FILE = PACK + "OUTPUT1\n// EXEC DATA\n/$\n UCD\n/*\n/$\nABC123\n/*\n";

    /** What each of the other programs needs before its EXEC. */
    private static final Map<String, String> PREPARATIONS = Map.of(
            "DATA", FILE + PACK + "INPUT1\n" + PACK + "INPUT2\n" + TAPE + "OUTPUT1",
            "DSKPRP", PACK + "DISKIN",
            "UTDIPR00", FILE + PACK + "DISKIN",
            "UTTPR00", TAPE + "TAPEIN",
            "UTPREP00", TAPE + "TAPEOT01",
            "UTDCTP00", FILE + PACK + "DISKIN\n" + TAPE + "TAPEOT",
            "UTTPDC00",
                    FILE + PACK + "DISKIN\n" + TAPE + "TAPEOT\n// EXEC UTDCTP00\n/$\n COPY F\n/*\n" + TAPE + "TAPEIN\n"
                            + PACK + "DISKOT",
            "UTPTCH00",
                    "// ASM\n/$\n" + String.join("\n", MODULE) + "\n/*\n" + TAPE
                            + "TAPEIN\n// EXEC LIBS\n/$\n FIL T0=TAPEIN\n COP ,,,T0\n/*\n"
                            + "// DVC 90 // VOL SCRATCH // LFD TAPEOT01");

    @Override
    List<byte[]> seeds() {
        return Stream.of(
                        "LIBS| FIL D0=$Y$SRC,D1=$Y$OBJ| ELE.D D0,S,A|ONE|/$|/*| EOD| SEQ D0,S,A,1,A010,5"
                                + "| COR D0,S,A,D1,1-4|A012 X|     Y| SKI A015,A020| EOD| COM D0,S,A,D1| PAC D0",
                        "LIBS| FIL D0=$Y$OBJ| COP.D ,O,P,D0| REN D0,O,P,Q| COR ,L,LNKLOD| PATCH 0/01,0004/01"
                                + "| PATCH 4, C'A''B'| ENTRY 02| EOD| COM ,O,P,D0,Q| DEL D0,O,Q"
                                + "| ELE D0,O,R|000000  5539| EOD",
                        "UTSYMB00|- A,Z|NO LIST| ICTL 1,30,5|A MVC B(L'C),=CL2'&D'|&E SETB (&F EQ 1)| EXTRN G"
                                + "|%-30sX|    2A(I+1)".formatted("H DC F'1',"),
                        "UTREPR00|// PARAM CARD,NONE,2|*P Y,AB,1,LIST|ONE||*P N|TWO",
                        "DATA|// PARAM DP,OX,S2| UDT B=(30,60),FV,R1,H5,OC| SEL 1,3,GE,C'A'/4,3,Z'123'"
                                + "| DEL 1,1,X'00'| FS 1,3,1/4,(P,3,4),5/1,(X,2),9/1,(U,2),20",
                        "DATA| UDD K2,A=(80,80),FF,OS,NL",
                        "DSKPRP| SERNR=A,VTOCB=000102,VTOCE=000101,UNXFC=N|VOL1A|INSERT NONE",
                        "UTDIPR00|// PARAM X,00000,00001",
                        "UTTPR00|// PARAM B,1,2,N",
                        "UTPREP00|// PARAM 10R15C,7,2,PAY",
                        "UTDCTP00| COPY F,ABS| COPY G",
                        "UTTPDC00| INITIALIZE| DELETE F",
                        "UTPTCH00| NAME P,O,VER=0102| PATCH 04,47F0| ENTRY 02| NAME Q,S,R")
                .map(cards -> cards.replace('|', '\n').getBytes(ISO_8859_1))
                .toList();
    }

    @Override
    void read(byte[] input) throws IOException {
        List<String> cards = CardDeck.parse("deck", input).asSource().cards();
        String program = cards.isEmpty() ? "" : cards.get(0);
        if (WITHOUT_FILES.contains(program)) {
            FuzzStep step = new FuzzStep();
            step.run(new AssemblerProgram(), MODULE);
            step.run(new LinkageEditorProgram(), List.of());
            step.run(Utilities.programs().get(program).get(), cards.subList(1, cards.size()));
        } else if (PREPARATIONS.containsKey(program)) {
            runJob(program, cards.subList(1, cards.size()));
        }
    }

    private void runJob(String program, List<String> cards) throws IOException {
        Map<Boolean, String> parts = cards.stream()
                .collect(Collectors.partitioningBy(
                        card -> card.startsWith("// PARAM "),
                        Collectors.mapping(card -> card + "\n", Collectors.joining())));
        String job = "// JOB FUZZ,PAGES=20\n%s\n// EXEC %s\n%s%s/&"
                .formatted(
                        PREPARATIONS.get(program),
                        program,
                        parts.get(true),
                        parts.get(false).isEmpty() ? "" : "/$\n" + parts.get(false) + "/*\n");
        command(
                "run",
                Files.writeString(folder.resolve("deck.jcl"), job),
                "--reply",
                "Y",
                "--reply",
                "C",
                "--reply",
                "N");
    }

    @Override
    int mutations() {
        return 26;
    }
}
