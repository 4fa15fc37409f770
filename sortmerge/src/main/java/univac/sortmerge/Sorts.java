package univac.sortmerge;

import java.util.Map;
import java.util.function.Supplier;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;
import univac.os3.program.SystemProgram;
import univac.sortmerge.disc8410.Sort8410;
import univac.sortmerge.exec8.Sort1100;
import univac.sortmerge.independent.IndependentSort;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.sort3.Sort3;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Linkage;
import univac.sortmerge.subroutine.SortService;

/** What the sorts add to the system. */
public final class Sorts {

    private Sorts() {}

    /** The programs, by their EXEC names. */
    public static Map<String, Supplier<SystemProgram>> programs() {
        return Map.of(
                "SORT",
                () -> flagged(IndependentSort::run),
                "SORT3",
                () -> flagged(withoutParameters(Sort3::run)),
                "SORT8410",
                () -> flagged(withoutParameters(Sort8410::run)),
                "SORT1100",
                () -> flagged(withoutParameters(Sort1100::run)));
    }

    /** The subroutine sort/merge, by its SVC number. */
    public static Map<Integer, Supplier<SupervisorService>> services() {
        return Map.of(Linkage.SVC, SortService::new);
    }

    /** The stored form of the modules for $Y$OBJ, by name. */
    public static Map<String, Supplier<byte[]>> objectModules() {
        return Map.of("SG$ORT", SortService::commonModule);
    }

    private static SystemProgram withoutParameters(SystemProgram sort) {
        return step -> {
            if (!step.parameters().isEmpty()) {
                step.console(SortMessage.PARAM_NOT_TAKEN.line());
            }
            return sort.run(step);
        };
    }

    private static SystemProgram flagged(SystemProgram sort) {
        return step -> {
            try {
                return sort.run(step);
            } catch (StepFailure failure) {
                Faults.flagFailure(step);
                throw failure;
            }
        };
    }
}
