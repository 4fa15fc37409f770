package univac.os3.supervisor;

import java.util.Map;
import java.util.function.Supplier;
import univac.os3.program.SupervisorService;
import univac.os3.program.SystemProgram;

/**
 * What comes with the system. Nothing is made until a job asks for it.
 *
 * @param programs found as if they were in $Y$LOD
 * @param services by SVC number
 * @param objectModules found in $Y$OBJ, unless a job has filed one of the same name there
 * @param macros found in $Y$MAC in the same way
 */
public record Software(
        Map<String, Supplier<SystemProgram>> programs,
        Map<Integer, Supplier<SupervisorService>> services,
        Supplier<Map<String, Supplier<byte[]>>> objectModules,
        Supplier<Map<String, Supplier<byte[]>>> macros) {}
