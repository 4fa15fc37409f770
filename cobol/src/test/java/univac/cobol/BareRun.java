package univac.cobol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import univac.codes.Ebcdic;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Stop;
import univac.cpu.Storage;
import univac.os3.abi.Svc;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Library;

/** Loads compiled modules and runs them, serving only the calls that a program with no files makes. */
final class BareRun {
    private static final int RETURN = 0x800;
    private static final int SAVE_AREA = 0x810;
    private static final int MOST_INSTRUCTIONS = 20_000_000;
    private static final Map<String, Supplier<byte[]>> RUN_TIME = RuntimeLibrary.modules();

    private final Library modules;
    private final String parm;
    private final int size;
    private final Storage storage;
    private final Processor processor;
    private final Map<String, Integer> addresses = new HashMap<>();
    private final List<String> shown = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private int free = 0x1000;

    BareRun(Model model, Library modules, String parm) {
        this.modules = modules;
        this.parm = parm;
        this.size = Math.min(5 << 20, model.extendedStorageSize());
        this.storage = new Storage(size);
        this.processor = new Processor(model, storage);
    }

    List<String> run(String name) {
        int entry = load(name);
        storage.putHalfword(RETURN, 0x0A00 | Svc.EOJ);
        storage.write(SAVE_AREA, Ebcdic.encode("MAIN"));
        processor.startProblemProgram(entry, 1, RETURN, size);
        processor.setRegister(13, SAVE_AREA);
        processor.setRegister(14, RETURN);
        processor.setRegister(15, entry);
        boolean running = true;
        while (running) {
            Stop stop = processor.run(MOST_INSTRUCTIONS - processor.instructions());
            if (stop instanceof Stop.SupervisorCall call) {
                running = serve(call.number());
            } else {
                shown.add("STOPPED: " + stop);
                running = false;
            }
        }
        return shown;
    }

    /** Gives whether the program goes on. */
    private boolean serve(int number) {
        int area = processor.register(1);
        int length = processor.register(0) & Integer.MAX_VALUE;
        switch (number) {
            case Svc.DISPLAY -> {
                line.append(text(area, length));
                if (processor.register(0) >= 0) {
                    shown.add(line.toString().stripTrailing());
                    line.setLength(0);
                }
            }
            case Svc.OPR -> shown.add("CONSOLE: " + text(area, length));
            case Svc.FAIL -> shown.add("FAILED: " + text(area, length));
            case Svc.CLOCK -> storage.write(area, Ebcdic.encode("19750602093015001531"));
            case Svc.PARM -> {
                storage.write(area, Ebcdic.encode(parm, length));
                processor.setRegister(0, parm.length());
            }
            case Svc.EOJ -> {}
            default -> throw new UnsupportedOperationException("SVC " + number);
        }
        return number != Svc.FAIL && number != Svc.EOJ;
    }

    private String text(int address, int length) {
        return Ebcdic.decode(storage.read(address, length));
    }

    private int allocate(int bytes) {
        int address = free;
        free += bytes + (-bytes & 7);
        return address;
    }

    /** Gives the entry point, or zero if there is no such module. */
    private int load(String name) {
        if (addresses.containsKey(name)) {
            return addresses.get(name);
        }
        Optional<byte[]> stored = modules.read(Library.ModuleType.OBJECT, ModuleNames.of(name))
                .or(() -> Optional.ofNullable(RUN_TIME.get(name)).map(Supplier::get));
        if (stored.isEmpty()) {
            return 0;
        }
        ObjectModule module = ObjectModuleFormat.read(stored.get());
        int origin = allocate(module.length());
        addresses.put(name, origin);
        module.definitions().forEach(entry -> addresses.put(entry.name(), origin + entry.offset()));
        module.texts().forEach(text -> storage.write(origin + text.offset(), text.bytes()));
        for (ObjectModule.Relocation relocation : module.relocations()) {
            int target = relocation.reference() == ObjectModule.Relocation.SELF
                    ? origin
                    : resolve(module.references().get(relocation.reference()));
            int word = origin + relocation.offset();
            storage.putWord(word, storage.getWord(word) + target);
        }
        return addresses.get(name);
    }

    private int resolve(ObjectModule.Reference reference) {
        return reference.binding() == ObjectModule.Binding.COMMON
                ? addresses.computeIfAbsent(reference.name(), common -> allocate(reference.length()))
                : load(reference.name());
    }
}
