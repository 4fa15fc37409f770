package univac.jcl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the faults of one job, so that all are reported in one pass. */
final class Errors {
    private final List<ControlError> found = new ArrayList<>();

    void add(ControlError error) {
        found.add(error);
    }

    void invalid(Place place, String cause) {
        add(ControlError.invalid(place, cause));
    }

    void invalid(Operand operand, String cause) {
        invalid(operand.place(), cause);
    }

    void unsupported(Operand operand, String feature) {
        add(ControlError.unsupported(operand.place(), feature));
    }

    /** Reports that an operand is missing or wrong, saying what belongs there. */
    void expected(Operand operand, String wanted) {
        invalid(operand, "EXPECTED " + wanted + (operand.isEmpty() ? "" : ", NOT " + operand.text()));
    }

    List<ControlError> inCardOrder() {
        return found.stream()
                .distinct()
                .sorted(Comparator.comparing(
                        ControlError::place,
                        Comparator.comparingInt(Place::card).thenComparingInt(Place::column)))
                .toList();
    }
}
