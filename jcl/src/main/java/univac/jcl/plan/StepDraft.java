package univac.jcl.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.jcl.Action;
import univac.jcl.Action.Execute;
import univac.jcl.Card;
import univac.jcl.DataSet;
import univac.jcl.Input;
import univac.jcl.Place;

/** A step whose PARAM statements and data may still be coming. */
final class StepDraft {
    private static final Pattern LOAD_MODULE = Pattern.compile("(?i) +LOADM +(\\S+).*");
    private static final Pattern OUTPUT = Pattern.compile("(?i)(?:.*,| +LINKOP +)?OUT=([^, ]+).*");

    private static final Pattern SOURCE = Pattern.compile("(.*,)?IN=.*");

    private final Supplier<Execute> step;
    private final List<Input> stream = new ArrayList<>();

    /** Under OPTION REPEAT, what each run after the first needs again. */
    private @Nullable List<Action> preparations;

    private boolean hasSource;

    /** The step's own stream is not used. */
    StepDraft(Supplier<Execute> step) {
        this.step = step;
    }

    StepDraft(String program, Optional<String> library, Optional<String> abnormalLabel, Execute.Role role) {
        this(() -> new Execute(program, library, abnormalLabel, role, List.of()));
    }

    /** The run of what this step of the linkage editor makes. */
    StepDraft runOfLink() {
        return new StepDraft(() -> new Execute(
                last(LOAD_MODULE).orElse(Jprocs.DEFAULT_LOAD_MODULE),
                last(OUTPUT).or(() -> Optional.of(Jprocs.RUN_LIBRARY)),
                Optional.empty(),
                Execute.Role.RUN_OF_LINK,
                List.of()));
    }

    void add(Input input) {
        stream.add(input);
        hasSource = hasSource
                || !(input instanceof Input.Parameter parameter)
                || SOURCE.matcher(parameter.operands().text()).matches();
    }

    void addParameter(String text, Place place) {
        add(new Input.Parameter(new Card(text, place.origin(), place.card())));
    }

    /** Makes it one step for each set of its data, with the PARAM statements that come before that set. */
    void repeat(List<Action> newPreparations) {
        preparations = newPreparations;
    }

    /** Whether a translator has its source, as data or by name. */
    boolean hasSource() {
        return hasSource;
    }

    /** How many actions another set of data adds. */
    int repeatedActions() {
        return preparations == null ? 0 : preparations.size() + 1;
    }

    List<Action> actions() {
        Execute execute = step.get();
        List<Action> actions = new ArrayList<>();
        long setsLeft = stream.stream().filter(DataSet.class::isInstance).count();
        int start = 0;
        for (int i = 0; preparations != null && setsLeft > 1; i++) {
            if (stream.get(i) instanceof DataSet) {
                actions.add(execute.with(stream.subList(start, i + 1)));
                actions.addAll(preparations);
                start = i + 1;
                setsLeft--;
            }
        }
        actions.add(execute.with(stream.subList(start, stream.size())));
        return actions;
    }

    private Optional<String> last(Pattern pattern) {
        return stream.stream()
                .flatMap(input -> input instanceof DataSet set
                        ? set.cards().stream()
                        : Stream.of(((Input.Parameter) input).operands()))
                .map(card -> pattern.matcher(card.text()))
                .filter(Matcher::matches)
                .map(match -> match.group(1).toUpperCase(Locale.ROOT))
                .reduce((earlier, later) -> later);
    }
}
