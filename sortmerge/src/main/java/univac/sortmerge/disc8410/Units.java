package univac.sortmerge.disc8410;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import univac.disks.SectorLabel;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;
import univac.os3.program.AssignedFile;
import univac.os3.program.SectorDisc;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.step.Operator;
import univac.sortmerge.step.RecordType;

/** The discs on the logical units, and the halts that the sort shows the operator. */
final class Units {
    static final String WORK_FILE = "SORTWORK";
    static final int WORK_SECTORS = Sectors.FASTBAND - Sectors.FIRST_DATA;

    private final Step step;
    private final Map<Integer, Integer> mounted = new HashMap<>();

    Units(Step step) {
        this.step = step;
    }

    /** A halt's code, whose last two digits are a unit's. */
    static String code(String start, int unit) {
        return start + "0" + unit;
    }

    static StepFailure failure(String code, String reason) {
        return new StepFailure(SortMessage.HALT, code, reason);
    }

    /** The operator puts the unit's next disc on it: LUnn at first, then LUnnV2, and so on. */
    SectorDisc mountNext(int unit, String halt) {
        int number = mounted.merge(unit, 1, Integer::sum);
        String lfd = name(unit, number);
        return find(lfd).orElseThrow(() -> failure(code(halt, unit), "THE JOB HAS NO 8410 DISC WITH // LFD " + lfd));
    }

    /** The disc that would be put on the unit next. */
    Optional<SectorDisc> waiting(int unit) {
        return find(name(unit, mounted.getOrDefault(unit, 0) + 1));
    }

    /** The same, which must be a work disc. */
    SectorDisc mountWorkDisc(int unit, String halt) {
        SectorDisc disc = mountNext(unit, halt);
        while (!isWorkDisc(disc)) {
            ask(
                    code(halt, unit),
                    disc.serial() + " MUST BE WRITABLE, AND HOLD ONLY SORTWORK, FROM 0055 TO 9999.",
                    "RETRY");
        }
        return disc;
    }

    static boolean isWorkDisc(SectorDisc disc) {
        List<SectorLabel> files = new SectorVtoc(disc).files();
        return disc.isWritable()
                && files.size() == 1
                && files.get(0).name().equals(WORK_FILE)
                && files.get(0).sectors() == WORK_SECTORS;
    }

    void inform(String code, String reason) {
        step.console(SortMessage.HALT.line(code, reason));
    }

    /** Gives the answer, which is one of these. The operator may always cancel. */
    String ask(String code, String reason, String... answers) {
        String answer = Operator.choose(step, SortMessage.HALT.line(code, reason), ArrayUtils.add(answers, "CANCEL"));
        if (answer.equals("CANCEL")) {
            throw failure(code.startsWith("3F") ? "3A01" : code, "THE OPERATOR HAS CANCELLED THE SORT");
        }
        return answer;
    }

    /** Writes records so many to a sector, from the first data sector on. Each has the same room. */
    void write(SectorDisc disc, List<byte[]> records, int room, int perSector, boolean checked) {
        for (int first = 0; first < records.size(); first += perSector) {
            step.obeyCancel();
            byte[] sector = new byte[Sectors.SIZE];
            for (int index = first; index < Math.min(records.size(), first + perSector); index++) {
                byte[] record = records.get(index);
                System.arraycopy(record, 0, sector, (index - first) * room, record.length);
            }
            if (checked) {
                disc.writeAndCheck(Sectors.FIRST_DATA + first / perSector, sector);
            } else {
                disc.write(Sectors.FIRST_DATA + first / perSector, sector);
            }
        }
    }

    /** The record at a place in a sector, counted from 0. */
    static byte[] record(byte[] sector, int place, RecordType type, int size) {
        int length = type == RecordType.F ? size : Math.min(size, type.length(sector, place * size));
        return Arrays.copyOfRange(sector, place * size, place * size + length);
    }

    private static String name(int unit, int number) {
        return "LU0" + unit + (number == 1 ? "" : "V" + number);
    }

    private Optional<SectorDisc> find(String lfd) {
        return step.file(lfd).flatMap(AssignedFile::sectorDisc);
    }
}
