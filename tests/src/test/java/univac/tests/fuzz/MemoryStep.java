package univac.tests.fuzz;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import univac.codes.Ebcdic;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.program.AssignedFile;
import univac.os3.program.Library;
import univac.os3.program.OwnCode;
import univac.os3.program.Printer;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.SystemProgram;

/** Steps that have no files but libraries in memory, and so cost far less than a job. */
final class MemoryStep implements Step, Printer {
    private static final String PARAM = "// PARAM ";
    private static final int MOST_LINES = 50_000;

    private record MemoryLibrary(String label, Map<ModuleType, Map<String, byte[]>> modules) implements Library {
        private Map<String, byte[]> of(ModuleType type) {
            return modules.computeIfAbsent(type, first -> new LinkedHashMap<>());
        }

        @Override
        public List<String> names(ModuleType type) {
            return List.copyOf(of(type).keySet());
        }

        @Override
        public Optional<byte[]> read(ModuleType type, String name) {
            return Optional.ofNullable(of(type).get(name));
        }

        @Override
        public void write(ModuleType type, String name, byte[] content) {
            of(type).put(Ebcdic.decode(Ebcdic.encode(name)), content);
        }

        @Override
        public boolean delete(ModuleType type, String name) {
            return of(type).remove(name) != null;
        }
    }

    private final Map<String, Library> libraries = new LinkedHashMap<>();
    private final List<SourceCard> parameters = new ArrayList<>();
    private final List<SourceCard> data = new ArrayList<>();
    private int lines;

    /** Runs a program on its PARAM cards and data. It may cancel the job. */
    void run(SystemProgram program, List<String> cards) {
        parameters.clear();
        data.clear();
        for (String card : cards) {
            boolean parameter = card.startsWith(PARAM);
            String text = parameter ? card.substring(PARAM.length()) : card;
            (parameter ? parameters : data).add(new SourceCard(text, "deck", parameters.size() + data.size() + 1));
        }
        try {
            program.run(this);
        } catch (StepFailure cancelled) {
            console(String.valueOf(cancelled.getMessage()));
        }
    }

    @Override
    public Model model() {
        return Model.UNIVAC_9030;
    }

    @Override
    public LocalDateTime now() {
        return LocalDateTime.of(1975, 6, 2, 9, 30);
    }

    @Override
    public List<SourceCard> parameters() {
        return parameters;
    }

    @Override
    public List<List<SourceCard>> data() {
        return List.of(data);
    }

    @Override
    public Optional<Library> library(String name) {
        return name.startsWith("$Y$")
                ? Optional.of(libraries.computeIfAbsent(
                        name, label -> new MemoryLibrary(label, new EnumMap<>(Library.ModuleType.class))))
                : Optional.empty();
    }

    @Override
    public Optional<AssignedFile> file(String lfd) {
        return Optional.empty();
    }

    @Override
    public Printer printer() {
        return this;
    }

    /** As a job's limit of pages does. */
    @Override
    public void line(String text) {
        if (++lines > MOST_LINES) {
            throw new StepFailure("U915 TOO MANY PAGES");
        }
    }

    @Override
    public void newPage() {}

    @Override
    public void console(String message) {}

    @Override
    public void log(String message) {}

    @Override
    public String ask(String question) {
        throw new StepFailure("U907 NO REPLY");
    }

    @Override
    public Optional<String> typein() {
        return Optional.empty();
    }

    @Override
    public void obeyCancel() {}

    @Override
    public String jobName() {
        return "FUZZ";
    }

    @Override
    public int upsi() {
        return 0;
    }

    @Override
    public void setUpsi(int mask, int bits) {}

    @Override
    public void withOwnCode(LoadModule module, Consumer<OwnCode> work) {
        throw new UnsupportedOperationException();
    }
}
