package univac.console.cobol.files;

import java.util.List;
import java.util.stream.Stream;

/** What a DD statement of an IBM job gives a file. */
public sealed interface JobData {
    /** In-stream data. */
    record Cards(List<String> lines) implements JobData {}

    /** SYSOUT. */
    record Printer() implements JobData {}

    /** A file that is empty when read, and whose output is thrown away. */
    record Dummy() implements JobData {}

    /** A data set of the other system, which is not here. A work file may have no name. */
    record Elsewhere(String dataSet) implements JobData {}

    /** The two as one file. If a part is missing, so is the whole. */
    default JobData followedBy(JobData next) {
        if (this instanceof Cards first && next instanceof Cards second) {
            return new Cards(Stream.concat(first.lines().stream(), second.lines().stream())
                    .toList());
        }
        return this instanceof Cards && next instanceof Elsewhere ? next : this;
    }
}
