package univac.asm;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import univac.asm.macro.SystemMacros;
import univac.codes.Ebcdic;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.module.SourceMap;

/** What the assembler brings to the system's libraries, each module in the form in which a library holds it. */
public final class SystemModules {
    private static final int CARD = 80;

    /** Real links include the printer's I/O module. The supervisor does its work here, so it is empty. */
    private static final String PRINTER_MODULE = "PR$IOE";

    private SystemModules() {}

    /** Made when a job first looks in $Y$MAC. */
    private static final class Macros {
        static final Map<String, Supplier<byte[]>> BY_NAME = SystemMacros.names().stream()
                .collect(Collectors.toUnmodifiableMap(name -> name, name -> () -> stored(name)));
    }

    /** For $Y$MAC. */
    public static Map<String, Supplier<byte[]>> macros() {
        return Macros.BY_NAME;
    }

    /** For $Y$OBJ. */
    public static Map<String, Supplier<byte[]>> objectModules() {
        return Map.of(
                PRINTER_MODULE,
                () -> ObjectModuleFormat.write(new ObjectModule(
                        PRINTER_MODULE,
                        0,
                        0,
                        List.of(),
                        List.of(new ObjectModule.Definition(PRINTER_MODULE, 0)),
                        List.of(),
                        List.of(),
                        new SourceMap(List.of(), 0, List.of()))));
    }

    private static byte[] stored(String name) {
        ByteArrayOutputStream cards = new ByteArrayOutputStream();
        SystemMacros.text(name).orElseThrow().lines().forEach(line -> cards.writeBytes(Ebcdic.encode(line, CARD)));
        return cards.toByteArray();
    }
}
