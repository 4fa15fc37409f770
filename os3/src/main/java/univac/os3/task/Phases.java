package univac.os3.task;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.os3.abi.Svc;
import univac.os3.message.ProgramMessage;
import univac.os3.message.SupervisorMessage;
import univac.os3.module.LoadModule;
import univac.os3.module.ModuleNames;
import univac.os3.module.OverlayTable;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** LOAD, LOADR, LOADI, FETCH and calls of overlays: brings overlays and other load modules into a program's storage. */
final class Phases {
    private static final int NOT_FOUND = 0x51;

    private final Region region;
    private final JobServices job;

    /** Those in which a name has been sought. */
    private final Map<String, Optional<LoadModule>> overlays = new HashMap<>();

    /** The root, with the parts of whatever is now in storage. */
    private LoadModule present;

    private String lastName;

    /** The last whole program to be loaded at the start of the region. */
    private LoadModule program;

    Phases(Region region, JobServices job, LoadModule root) {

        this.region = region;
        this.job = job;
        present = root;
        program = root;
        lastName = root.name();
    }

    Map<Integer, SupervisorService> byNumber() {
        return Map.of(
                Svc.LOAD,
                unused -> load(),
                Svc.LOADR,
                unused -> load(),
                Svc.LOADI,
                unused -> describe(),
                Svc.OVERLAY,
                unused -> call());
    }

    LoadModule present() {
        return present;
    }

    String lastName() {
        return lastName;
    }

    /** A program has been loaded, and none of its overlays. */
    void begin() {
        overlayCalls().ifPresent(OverlayCalls::pointConstants);
    }

    boolean defines(String name) {
        return program.entries().stream().anyMatch(entry -> entry.name().equals(name));
    }

    /** The offset through which a name in an overlay is called. Of several phases that have it, one in storage is taken. */
    OptionalInt findInOverlays(String name) {
        OverlayCalls calls = overlayCalls().orElse(null);
        OptionalInt found = OptionalInt.empty();
        for (int phase = 1; calls != null && phase < calls.phases(); phase++) {
            var entry = overlays.computeIfAbsent(calls.name(phase), job.support()::phase)
                    .flatMap(overlay -> overlay.find(name));
            if (entry.isPresent() && (found.isEmpty() || calls.isResident(phase))) {
                found = calls.wayTo(phase, entry.get().offset());
            }
        }
        return found;
    }

    /** R1 points to the name, with its top bit set for FETCH. R0 is the address or 0, and R15 the error routine. */
    private void load() {
        boolean fetching = region.register(1) < 0;
        LoadModule phase = find(region.register(1), region.register(15));
        if (phase == null) {
            return;
        }
        int linked = Region.START + phase.origin();
        int wanted = region.register(0) & Region.ADDRESS_MASK;
        int address = wanted == 0 ? linked : wanted;
        if (address % Long.BYTES != 0) {
            throw new StepFailure(ProgramMessage.PHASE_MISALIGNED, phase.name(), address);
        }
        int shift = address - linked;
        region.store(address, text(phase, shift));
        note(phase, shift);
        if (phase.equals(program)) {
            begin();
        } else {
            overlayCalls()
                    .ifPresent(calls -> calls.noteLoaded(phase.name(), address - Region.START, end(phase) + shift));
        }
        int entry = Region.START + phase.entryOffset() + shift;
        region.setRegister(0, entry);
        if (fetching) {
            region.setRegister(15, entry);
            region.goOnAt(entry);
        }
    }

    /** The program has branched to a stub. It goes on at the target with its registers as they are, but for an R15 that led here. */
    private void call() {
        int stub = region.next() - Short.BYTES - Region.START;
        OverlayCalls calls = OverlayCalls.ofStub(region, stub);
        OverlayTable.Call call = calls.callAt(stub);
        for (String name : calls.missingFor(call.phase())) {
            LoadModule phase = job.support()
                    .phase(name)
                    .orElseThrow(() -> new StepFailure(SupervisorMessage.PHASE_NOT_FOUND, name));
            region.store(Region.START + phase.origin(), text(phase, 0));
            note(phase, 0);
            calls.noteLoaded(name, phase.origin(), end(phase));
        }
        if ((region.register(15) & Region.ADDRESS_MASK) == Region.START + stub) {
            region.setRegister(15, Region.START + call.target());
        }
        region.goOnAt(Region.START + call.target());
    }

    private Optional<OverlayCalls> overlayCalls() {
        return program.entries().stream()
                .filter(entry -> entry.name().equals(OverlayTable.NAME))
                .findFirst()
                .flatMap(entry -> OverlayCalls.at(region, entry.offset()));
    }

    /** When an overlay is moved, its addresses of the rest of the program stay as they are. */
    private static byte[] text(LoadModule phase, int shift) {
        if (phase.origin() == 0) {
            return phase.image(Region.START + shift);
        }
        byte[] image = phase.image(0);
        for (LoadModule.Relocation constant : phase.relocations()) {
            int target = new BigInteger(1, image, constant.offset(), constant.length()).intValue();
            boolean own = target >= phase.origin() && target <= end(phase);
            constant.apply(image, Region.START + (own ? shift : 0));
        }
        return Arrays.copyOfRange(image, phase.origin(), end(phase));
    }

    private static int end(LoadModule phase) {
        if (phase.origin() == 0) {
            return phase.length();
        }
        LoadModule.Part last = phase.parts().get(phase.parts().size() - 1);
        return Math.max(phase.origin(), last.offset() + last.length());
    }

    /** Keeps failures and dumps true to the source of what is in storage. */
    private void note(LoadModule phase, int shift) {
        int from = phase.origin() + shift;
        int to = end(phase) + shift;
        List<LoadModule.Part> parts = new ArrayList<>(present.parts());
        parts.removeIf(part -> part.offset() >= from && part.offset() < to + (part.length() == 0 ? 1 : 0));
        for (LoadModule.Part part : phase.parts()) {
            parts.add(0, new LoadModule.Part(part.name(), part.offset() + shift, part.length(), part.sourceMap()));
        }
        present = new LoadModule(
                present.name(), Math.max(present.length(), to), 0, List.of(), List.of(), List.of(), parts);
        lastName = phase.name();
        program = from == 0 ? phase : program;
    }

    /** R1 points to four words: the addresses of the name and of an area, the area's length, and the error routine. */
    private void describe() {
        int list = region.register(1);
        LoadModule phase = find(region.fetchWord(list), region.fetchWord(list + 12));
        if (phase != null) {
            byte[] header = ByteBuffer.allocate(24)
                    .put(Ebcdic.encode(phase.name(), ModuleNames.LENGTH))
                    .putInt(Region.START + phase.origin())
                    .putInt(end(phase) - phase.origin())
                    .putInt(Region.START + phase.entryOffset())
                    .putInt(phase.length())
                    .array();
            int length = Math.max(0, Math.min(header.length, region.fetchWord(list + 8)));
            region.store(region.fetchWord(list + 4), Arrays.copyOf(header, length));
        }
    }

    /** Null when the error routine is taken. */
    private @Nullable LoadModule find(int nameAddress, int errorRoutine) {
        String name =
                Ebcdic.decode(region.fetch(nameAddress, ModuleNames.LENGTH)).strip();
        Optional<LoadModule> phase = job.support().phase(name);
        if (phase.isEmpty()) {
            if (errorRoutine == 0) {
                throw new StepFailure(SupervisorMessage.PHASE_NOT_FOUND, name);
            }
            region.exitTo(errorRoutine, NOT_FOUND);
        }
        return phase.orElse(null);
    }
}
