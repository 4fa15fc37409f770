package univac.sortmerge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.os3.program.AssignedFile;
import univac.os3.program.StepFailure;
import univac.os3.testing.MemoryFile;
import univac.os3.testing.MemoryStep;

/** Runs a sort on files in memory. In cards and records, a bar stands for the end of one. */
final class SortJob extends MemoryStep {
    private final String program;
    private final MemoryFile output;

    SortJob(String program, String outputName) {
        this.program = program;
        output = assign(new MemoryFile(outputName, AssignedFile.Device.TAPE));
    }

    SortJob with(String lfd, int recordSize, String records) {
        assign(MemoryFile.of(lfd, recordSize, StringUtils.split(records, '|')));
        return this;
    }

    /** Adds a tape without labels, whose blocks are given in hexadecimal. */
    SortJob withBlocks(String lfd, String blocks) {
        MemoryFile file = assign(new MemoryFile(lfd, AssignedFile.Device.TAPE));
        Stream.of(blocks.split("\\|")).map(HexFormat.of()::parseHex).forEach(file.blocks()::add);
        return this;
    }

    /** Gives the records that are written. */
    String sorted(String cards, String... parameters) {
        sort(cards, parameters);
        return String.join("|", output.lines());
    }

    /** Gives the blocks that are written, in hexadecimal. */
    String blocks(String cards) {
        sort(cards);
        return output.blocks().stream()
                .map(HexFormat.of().withUpperCase()::formatHex)
                .collect(Collectors.joining("|"));
    }

    /** Gives all the messages of a sort that must fail with its error bit set, and leave the output unopened. */
    String refusal(String cards, String... parameters) {
        assertThatThrownBy(() -> sort(cards, parameters))
                .isInstanceOfSatisfying(StepFailure.class, failure -> console(failure.getMessage()));
        assertThat(upsi() & 0x80).isNotZero();
        assertThat(output.openings()).isEmpty();
        return String.join("\n", console);
    }

    private void sort(String cards, String... parameters) {
        run(Sorts.programs().get(program).get(), List.of(cards.split("\\|")), List.of(parameters));
    }
}
