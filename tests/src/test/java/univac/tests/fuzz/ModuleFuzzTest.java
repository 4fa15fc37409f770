package univac.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.os3.module.SourceMap.Item.IN_MODULE;
import static univac.os3.module.SourceMap.Item.NO_OWNER;

import java.util.HexFormat;
import java.util.List;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModule.Binding;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Reference;
import univac.os3.module.ObjectModule.Text;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.module.SourceMap;
import univac.os3.module.SourceMap.DecimalOperand;
import univac.os3.module.SourceMap.Item;
import univac.os3.module.SourceMap.Statement;
import univac.os3.module.SourceMap.Usage;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;

/** Object and load modules: linked, loaded, run, dumped and debugged. Their text is a program that calls the supervisor. */
class ModuleFuzzTest extends RiggedTarget {
    private static final String FILES = """
// DVC RES // EXT MI,,0,CYL,1 // LBL K // LFD K
// SCR K
// DVC RES // EXT MI,,0,CYL,1 // LBL K // LFD K
""";

    private static final String RUN = """
// OPTION DUMP
// DEBUG 'BREAK * DO SHOW G; SHOW N; SHOW T(2); ALTER N 5; LIST; WHERE'
// EXEC M,ABNORM=PLAIN
//PLAIN OPTION DUMP
// EXEC M,ABNORM=PHASE
//PHASE EXEC LOADER
""";

    private static final String LOADER = """
 LOADI M,AREA,24
 L 2,=A(X'20000')
 LOADR M,(2)
 FETCH M
AREA DS 6F
""";

    private static final String FILER = """
 OPEN K,(R)
 DMOUT K,W
 DMINP K,W,RAN
 DMUPD K,W
 DMSEL K,RECORD,BOF
 DMINP K,W
 DMDEL K
 OPEN L
 PUT L,W
 CHKPT
 CLOSE K,L
 EOJ
K CDIB
R RIB RCSZ=8,KEY1=(4,0),KEY2=(2,4,DUP),KARG=W,WORK=YES
L DTFPR BLKSIZE=8,WORKA=YES
W DC C'12345678'
""";

    /** AP 16(2,15),20(2,15), whose second operand is not a number. */
    private static final byte[] CODE = HexFormat.of().parseHex("FA11F010F0140A1A0000000000000000001C00004040F1F2F3F4");

    private static final SourceMap MAP = new SourceMap(
            List.of(new Statement(0, "M", 7, "ADD"), new Statement(6, "M", 8, "STOP")),
            8,
            List.of(new DecimalOperand(0, 6, "X", 15, 20, 2, false)),
            List.of(
                    new Item("M", NO_OWNER, IN_MODULE, 0, 0, 0, Usage.PROGRAM, 0),
                    new Item("G", 0, IN_MODULE, 16, 10, 0, Usage.GROUP, 0),
                    new Item("N", 1, IN_MODULE, 16, 2, 0, Usage.PACKED, 1),
                    new Item("T", 1, IN_MODULE, 22, 2, 2, Usage.ZONED, 0)));

    private byte[] module;

    @Override
    List<byte[]> prepare() {
        rig.install("LOADER", LOADER);
        rig.install("FILER", FILER);
        rig.programs.put("FETCH", () -> step -> {
            module = step.library("$Y$LOD")
                    .orElseThrow()
                    .read(ModuleType.LOAD, "FILER")
                    .orElseThrow();
            return Severity.NONE;
        });
        rig.programs.put("FILE", () -> step -> {
            step.library("$Y$RUN").orElseThrow().write(isObject() ? ModuleType.OBJECT : ModuleType.LOAD, "M", module);
            return Severity.NONE;
        });
        Rig.requireNormal(rig.run("// EXEC FETCH\n"));
        byte[] filer = module;
        assertThat(run(object())).anyMatch(line -> line.contains("X HOLDS X'4040'"));
        assertThat(run(filer))
                .filteredOn(line -> line.startsWith("U9"))
                .allMatch(line -> line.matches("U9(K21|27|56).*"));
        return List.of(object(), load(0), load(8), filer);
    }

    @Override
    void read(byte[] input) {
        run(input);
    }

    @Override
    int mutations() {
        return 24;
    }

    private List<String> run(byte[] input) {
        module = input;
        return rig.run(FILES + "// EXEC FILE\n" + (isObject() ? "//M LINK M\n" : "") + RUN);
    }

    private boolean isObject() {
        return module.length > 2 && module[2] == 'O';
    }

    private static byte[] object() {
        return ObjectModuleFormat.write(new ObjectModule(
                "M",
                32,
                0,
                List.of(new Text(0, CODE)),
                List.of(new Definition("M", 0)),
                List.of(new Reference("C", Binding.COMMON, 8), new Reference("W", Binding.WEAK, 0)),
                List.of(
                        new ObjectModule.Relocation(8, 4, 0, false),
                        new ObjectModule.Relocation(12, 3, ObjectModule.Relocation.SELF, true)),
                MAP));
    }

    /** One that does not start at 0 is an overlay. */
    private static byte[] load(int origin) {
        return LoadModuleFormat.write(new LoadModule(
                "M",
                origin + 32,
                origin,
                List.of(new Text(origin, CODE)),
                List.of(new LoadModule.Relocation(origin + 8, 4, false)),
                List.of(new Definition("M", origin)),
                List.of(new LoadModule.Part("M", origin, 32, MAP))));
    }
}
