package univac.os3.supervisor;

import java.util.Optional;
import univac.codes.Ebcdic;
import univac.os3.control.Order;
import univac.os3.control.RunProcessor;
import univac.os3.data.DataManagement;

/** The run processor's work for a queued job whose plan had to wait for the jobs before it. */
final class Planning {
    private Planning() {}

    static RunProcessor runProcessor(Installation shared) {
        DataManagement data =
                new DataManagement(shared.drives, () -> shared.clock.time(0).toLocalDate());
        return new RunProcessor(data, shared.volumes.systemSerial());
    }

    /** Gives false, and does nothing, while another job has the reader. */
    static boolean complete(Installation shared, JobEntry job, Order order) {
        Hopper hopper = shared.hopper;
        if (!hopper.isFree()) {
            return false;
        }
        hopper.giveTo(job);
        try {
            job.adopt(runProcessor(shared).plan(order, () -> readCard(hopper)), shared.volumes.systemSerial());
        } finally {
            hopper.takeFrom(job);
        }
        return true;
    }

    private static Optional<String> readCard(Hopper hopper) {
        return DataManagement.readCard(hopper.reader).map(Ebcdic::decode);
    }
}
