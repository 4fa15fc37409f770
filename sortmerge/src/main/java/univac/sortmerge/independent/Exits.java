package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.os3.program.LabelRoutine;
import univac.os3.program.OwnCode;
import univac.os3.program.UserLabels;
import univac.sortmerge.engine.Records;
import univac.sortmerge.engine.Reduction;
import univac.sortmerge.engine.SortOrder;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Linkage;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.Tags;
import univac.sortmerge.step.UserSequence;

/** Calls the user's exits. After their modules in storage come a save area, a parameter list, a DTF and a buffer. */
final class Exits {
    private static final int LIST = 72;
    private static final int ACTION = LIST + 16;
    private static final int SEQUENCE_CHECK = ACTION + 4;
    private static final int DTF = SEQUENCE_CHECK + 4;

    /** Where a DTF holds the address of the label that is being read or written. */
    private static final int LABEL_ADDRESS = 176;

    private static final int BUFFER = DTF + LABEL_ADDRESS + 8;

    private static final int MOST_LABELS = 64;

    private static final int ACCEPT = 0;
    private static final int DELETE = 4;
    private static final int NO_MORE = 8;
    private static final int INSERT = 12;

    private final OwnCode program;
    private final Mods mods;
    private final int area;
    private final int bufferSize;
    private final Linkage linkage;
    private long deleted;

    Exits(OwnCode program, Mods mods, Layout layout) {
        this.program = program;
        this.mods = mods;
        area = program.origin() + mods.length();
        bufferSize = bufferSize(mods, layout);
        linkage = new Linkage(program, area + BUFFER + bufferSize, longest(layout));
    }

    /** The bytes that are needed after the modules. */
    static int room(Mods mods, Layout layout) {
        return BUFFER + bufferSize(mods, layout) + Linkage.size(longest(layout));
    }

    /** The records that the exits have deleted. */
    long deleted() {
        return deleted;
    }

    UserSequence sequence() {
        int tables = base(Exit.E84);
        return new UserSequence(program, program.fetchWord(tables), program.fetchWord(tables + Integer.BYTES));
    }

    SortOrder order() {
        prepare();
        return linkage.order(base(Exit.E65));
    }

    Reduction reduction(RecordType type, int size) {
        prepare();
        return linkage.reduction(base(Exit.E75), type, size);
    }

    /** E15. If the exit is the only source, it may delete what it has just supplied. */
    Records input(Records records, RecordType type, int size, boolean onlySource) {
        return new RecordExit(Exit.E15, records, type, size, onlySource);
    }

    /** E35. If the exit is the only destination, nothing comes out. */
    Records output(Records records, RecordType type, int size, boolean onlyDestination) {
        return new RecordExit(Exit.E35, records, type, size, onlyDestination);
    }

    /** E32. */
    byte[] mergeInput(byte[] record, RecordType type) {
        program.storeWord(area + LIST, linkage.lend(0, record));
        call(Exit.E32, area + LIST);
        byte[] changed = Linkage.fetch(program, program.fetchWord(area + LIST), type, record.length);
        if (changed.length != record.length) {
            throw Faults.failure("EXIT E32 CHANGED THE LENGTH OF A RECORD");
        }
        return changed;
    }

    /** E18, E38 or E39, with the block's address in R1 and its length in R0. */
    void error(Exit exit, byte[] block) {
        byte[] shown = Arrays.copyOf(block, Math.min(block.length, bufferSize));
        program.store(area + BUFFER, shown);
        program.setRegister(0, shown.length);
        call(exit, area + BUFFER);
    }

    /** E11 or E31. */
    LabelRoutine labelRoutine(Exit exit) {
        return new LabelRoutine(program, area + BUFFER, () -> {
            program.storeWord(area + DTF + LABEL_ADDRESS, area + BUFFER);
            call(exit, area + DTF);
        });
    }

    /** E31. It leaves the buffer blank when it has no label to give. */
    List<byte[]> makeLabels(LabelRoutine.Occasion occasion) {
        List<byte[]> labels = labelRoutine(Exit.E31).write(occasion, MOST_LABELS + 1, number -> "");
        if (labels.size() > MOST_LABELS) {
            throw Faults.failure("EXIT E31 ASKED TO WRITE MORE THAN " + MOST_LABELS + " LABELS");
        }
        byte[] blank = Ebcdic.encode("", UserLabels.LENGTH);
        return labels.stream().filter(label -> !Arrays.equals(label, blank)).toList();
    }

    private void prepare() {
        program.setRegister(13, area);
    }

    private void call(Exit exit, int parameter) {
        prepare();
        program.setRegister(1, parameter);
        linkage.call(base(exit) + exit.offset(), base(exit));
    }

    private int base(Exit exit) {
        return program.origin() + mods.offset(exit);
    }

    private static int longest(Layout layout) {
        return Math.max(Tags.ADDRESS + layout.inputLength, Math.max(layout.sortedLength, layout.outputLength));
    }

    private static int bufferSize(Mods mods, Layout layout) {
        int size = UserLabels.LENGTH;
        if (mods.has(Exit.E18) || mods.has(Exit.E38) || mods.has(Exit.E39)) {
            size = Math.max(size, layout.outputLength);
            for (Layout.DataFile input : layout.inputs) {
                size = Math.max(
                        size, Math.max(layout.inputLength, input.blocking().blockSize()));
            }
        }
        return Linkage.aligned(size);
    }

    /** Offers each record to an exit, and then the end of them, and does what the action word says. */
    private final class RecordExit extends Records {
        private final Exit exit;
        private final Records source;
        private final RecordType type;
        private final int size;
        private final boolean alone;
        private byte @Nullable [] offered;
        private byte @Nullable [] last;
        private boolean sourceEnded;
        private boolean finished;

        RecordExit(Exit exit, Records source, RecordType type, int size, boolean alone) {
            this.exit = exit;
            this.source = source;
            this.type = type;
            this.size = size;
            this.alone = alone;
        }

        @Override
        public boolean next() {
            byte[] record = null;
            while (record == null && !finished) {
                record = callOnce();
            }
            if (record == null && !alone) {
                record = take();
                offered = null;
            }
            last = record;
            return record != null && point(record, 0, record.length);
        }

        private byte @Nullable [] take() {
            if (offered == null && !sourceEnded) {
                offered = source.read();
                sourceEnded = offered == null;
            }
            return offered;
        }

        /** Calls the exit once, and gives the record that is to go on, if any. */
        private byte @Nullable [] callOnce() {
            byte[] record = take();
            int action = ask(record);
            int address = program.fetchWord(area + LIST);
            boolean takesAll = alone && exit == Exit.E35;
            if (action == INSERT && !takesAll) {
                return Linkage.fetch(program, address, type, size);
            }
            if (action == NO_MORE) {
                finished = true;
                return null;
            }
            if (action != DELETE && (action != ACCEPT || takesAll)) {
                throw Faults.failure("EXIT " + exit + " GAVE THE ACTION CODE " + action + ", AND MAY GIVE "
                        + (takesAll ? "ONLY 4 OR 8 WITH OUTFIL EXIT" : "0, 4, 8 OR 12"));
            }
            offered = null;
            boolean supplies = alone && exit == Exit.E15 && (action == DELETE || address != 0);
            finished = record == null && !supplies;
            deleted += action == DELETE && !finished && !takesAll ? 1 : 0;
            return action == DELETE || finished ? null : Linkage.fetch(program, address, type, size);
        }

        private int ask(byte @Nullable [] record) {
            List<Integer> list = new ArrayList<>(List.of(record == null ? 0 : linkage.lend(0, record)));
            if (exit == Exit.E35) {
                list.addAll(List.of(last == null ? 0 : linkage.lend(1, last), area + ACTION, area + SEQUENCE_CHECK));
            } else {
                list.add(area + ACTION);
            }
            for (int index = 0; index < list.size(); index++) {
                program.storeWord(area + LIST + Integer.BYTES * index, list.get(index));
            }
            program.storeWord(area + ACTION, ACCEPT);
            call(exit, area + LIST);
            return program.fetchWord(area + ACTION);
        }
    }
}
