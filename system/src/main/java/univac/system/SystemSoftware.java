package univac.system;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import univac.asm.AssemblerProgram;
import univac.asm.LinkageEditorProgram;
import univac.asm.SystemModules;
import univac.cobol.CobolCompiler;
import univac.cobol.RuntimeLibrary;
import univac.os3.program.SupervisorService;
import univac.os3.program.SystemProgram;
import univac.os3.supervisor.Software;
import univac.sortmerge.Sorts;
import univac.utilities.Utilities;

/** The table of what comes with the system: programs by their EXEC names, services by SVC number, $Y$OBJ and $Y$MAC. */
@API(status = API.Status.INTERNAL)
public final class SystemSoftware {
    private SystemSoftware() {}

    public static Software all() {
        Map<String, Supplier<SystemProgram>> programs = new HashMap<>();
        CobolCompiler.programs().forEach((name, compiler) -> programs.put(name, () -> compiler));
        programs.put("ASM", AssemblerProgram::new);
        programs.put("LNKEDT", LinkageEditorProgram::new);
        programs.putAll(Utilities.programs());
        programs.putAll(Sorts.programs());

        Map<Integer, Supplier<SupervisorService>> services = new HashMap<>(Sorts.services());

        return new Software(programs, services, SystemSoftware::objectModules, SystemModules::macros);
    }

    private static Map<String, Supplier<byte[]>> objectModules() {
        Map<String, Supplier<byte[]>> modules = new HashMap<>(RuntimeLibrary.modules());
        modules.putAll(SystemModules.objectModules());
        modules.putAll(Sorts.objectModules());
        return modules;
    }
}
