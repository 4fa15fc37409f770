package univac.jcl;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Gathers the faults of one job, so that all are reported in one pass. */
@API(status = API.Status.INTERNAL)
public final class Errors {
    private static final int MOST = 1000;

    /** Each fault, with the place in the deck that led to it. */
    private final Map<ControlError, Place> found = new LinkedHashMap<>();

    private @Nullable Place call;
    private String remark = "";

    private @Nullable ControlError last;

    public void add(ControlError error) {
        if (found.size() == MOST) {
            giveUp(error.place(), "THERE ARE MORE THAN " + MOST + " ERRORS, AND THE REST ARE NOT SOUGHT");
        }
        if (last == null) {
            found.putIfAbsent(
                    new ControlError(error.code(), error.place(), error.cause() + remark),
                    call == null ? error.place() : call);
        }
    }

    /** Reports a limit that has been passed. Nothing is reported after that, since the job is only half read. */
    public void giveUp(Place place, String cause) {
        if (last == null) {
            last = ControlError.invalid(place, cause + remark);
        }
    }

    public boolean hasGivenUp() {
        return last != null;
    }

    /** Does work on cards that a statement has brought in. Their faults get a remark, and rank with that statement. */
    public void within(Place statement, String newRemark, Runnable work) {
        if (call != null) {
            work.run();
            return;
        }
        call = statement;
        remark = newRemark;
        work.run();
        call = null;
        remark = "";
    }

    public void invalid(Place place, String cause) {
        add(ControlError.invalid(place, cause));
    }

    public void invalid(Operand operand, String cause) {
        invalid(operand.place(), cause);
    }

    void unsupported(Operand operand, String feature) {
        add(ControlError.unsupported(operand.place(), feature));
    }

    /** Reports that an operand is missing or wrong, saying what belongs there. */
    public void expected(Operand operand, String wanted) {
        invalid(operand, "EXPECTED " + wanted + (operand.isEmpty() ? "" : ", NOT " + operand.text()));
    }

    public List<ControlError> inCardOrder() {
        Stream<ControlError> sorted = found.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparingInt(Place::card).thenComparingInt(Place::column)))
                .map(Map.Entry::getKey);
        return Stream.concat(sorted, Stream.ofNullable(last)).toList();
    }
}
