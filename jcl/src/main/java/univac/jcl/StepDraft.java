package univac.jcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import univac.jcl.Action.Execute;

/** A step whose PARAM statements and data may still be coming. */
final class StepDraft implements Supplier<Action> {
    private final Execute step;
    private final List<Input> stream = new ArrayList<>();

    StepDraft(String program, Optional<String> library, Optional<String> abnormalLabel, Execute.Role role) {
        step = new Execute(program, library, abnormalLabel, role, List.of());
    }

    /** A step that a jproc calls for. */
    StepDraft(String program, String library, Execute.Role role) {
        this(program, Optional.of(library), Optional.empty(), role);
    }

    void add(Input input) {
        stream.add(input);
    }

    void addParameter(String text, Place place) {
        add(new Input.Parameter(new Card(text, place.origin(), place.card())));
    }

    /** Whether a translator has its source, as data or by name. */
    boolean hasSource() {
        return stream.stream()
                .anyMatch(input -> !(input instanceof Input.Parameter parameter)
                        || parameter.operands().text().matches("(.*,)?IN=.*"));
    }

    @Override
    public Action get() {
        return new Execute(step.program(), step.library(), step.abnormalLabel(), step.role(), stream);
    }
}
