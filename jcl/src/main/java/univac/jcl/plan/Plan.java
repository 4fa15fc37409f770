package univac.jcl.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.jcl.Action;
import univac.jcl.DataSet;
import univac.jcl.DeviceSet;
import univac.jcl.Input;
import univac.jcl.Option;

/**
 * The growing list of a job's actions.
 *
 * <p>The run step of a jproc such as COBL74LG has no card of its own. It waits, and is placed after the last statement
 * that can be preparing for it.
 */
final class Plan {
    private final List<Supplier<List<Action>>> placed = new ArrayList<>();
    private final Map<String, DeviceSet> byLfdName = new HashMap<>();

    /** The options and work files asked for since the last step. */
    private final List<Action> forNextStep = new ArrayList<>();

    /** What follows the waiting run step, unless something later shows that it was meant to come before. */
    private final List<Action> undecided = new ArrayList<>();

    private @Nullable StepDraft waitingRun;
    private @Nullable StepDraft open;
    private boolean openIsTranslator;
    private Set<Option> lastingOptions = Set.of();
    private boolean repeating;

    /** The places of the sets since the last step whose volumes are to be checked. */
    private final Map<Integer, DeviceSet> checkedSets = new HashMap<>();

    /** The actions that OPTION REPEAT will add. */
    private long repeated;

    long size() {
        return placed.size() + undecided.size() + repeated;
    }

    boolean hasAssigned(String lfd) {
        return byLfdName.containsKey(lfd);
    }

    Optional<DeviceSet> assigned(String lfd) {
        return Optional.ofNullable(byLfdName.get(lfd));
    }

    void add(Action action) {
        if (!awaitsSource()) {
            open = null;
        }
        boolean afterwards = action instanceof Action.Tell
                || action instanceof Action.Warn
                || action instanceof Action.Run
                || action instanceof Action.Scratch
                || action instanceof Action.OnFile;
        if (waitingRun != null && afterwards && !(action instanceof Action.Prep)) {
            undecided.add(action);
            return;
        }
        placeUndecided();
        placed.add(() -> List.of(action));
        if (action instanceof Action.Assign assign) {
            byLfdName.put(assign.set().file().name(), assign.set());
            if (assign.set().volumes() instanceof DeviceSet.Volumes.Named) {
                checkedSets.put(placed.size() - 1, assign.set());
            }
        }
        if (action instanceof Action.Options
                || (action instanceof Action.Assign assign && assign.set().lifetime() == DeviceSet.Lifetime.STEP)) {
            forNextStep.add(action);
        }
    }

    /** OPTION NOVOL holds for all the sets of its step, also those before it. */
    void waiveVolumeChecks() {
        checkedSets.forEach((index, set) -> placed.set(index, () -> List.of(new Action.Assign(set.unchecked()))));
        checkedSets.clear();
    }

    /** Ends whatever step is under way. */
    void endStep() {
        if (waitingRun != null) {
            placeRun(waitingRun);
        }
        placeUndecided();
        open = null;
    }

    /**
     * Ends the step before, and gives the options and work files that are meant for the next.
     *
     * @param options those of every later step
     * @param repeatNext whether the next is repeated for each set of its data
     */
    List<Action> startStep(Set<Option> options, boolean repeatNext) {
        endStep();
        lastingOptions = Set.copyOf(options);
        repeating = repeatNext;
        return List.copyOf(forNextStep);
    }

    void addTo(StepDraft step, Input input) {
        step.add(input);
        repeated += input instanceof DataSet ? step.repeatedActions() : 0;
    }

    void addStep(StepDraft step) {
        if (!lastingOptions.isEmpty()) {
            Action options = new Action.Options(lastingOptions);
            placed.add(() -> List.of(options));
            forNextStep.add(options);
        }
        if (repeating) {
            step.repeat(List.copyOf(forNextStep));
            repeating = false;
        }
        placed.add(step::actions);
        forNextStep.clear();
        checkedSets.clear();
    }

    /** Names the step that takes the PARAM statements and data that follow. */
    void open(StepDraft step, boolean translator) {
        open = step;
        openIsTranslator = translator;
    }

    void runLater(StepDraft run) {
        waitingRun = run;
    }

    /** The step to which a PARAM statement or a data set belongs. */
    Optional<StepDraft> stepFor(Input input) {
        if (waitingRun != null && (open == null || (input instanceof DataSet && !awaitsSource()))) {
            placeUndecided();
            open(waitingRun, false);
            placeRun(waitingRun);
        }
        return Optional.ofNullable(open);
    }

    List<Action> actions() {
        endStep();
        return placed.stream().flatMap(part -> part.get().stream()).toList();
    }

    private boolean awaitsSource() {
        return open != null && openIsTranslator && !open.hasSource();
    }

    private void placeRun(StepDraft run) {
        addStep(run);
        waitingRun = null;
    }

    private void placeUndecided() {
        undecided.forEach(action -> placed.add(() -> List.of(action)));
        undecided.clear();
    }
}
