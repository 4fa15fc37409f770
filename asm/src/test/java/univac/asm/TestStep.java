package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.AssignedFile;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.OwnCode;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.SystemProgram;

/** A job's steps with their libraries in memory. In cards, a bar stands for the end of one. */
final class TestStep implements Step, Printer {
    /** A library that counts how often it is read. */
    static final class MemoryLibrary implements Library {
        private final String label;
        private final Map<ModuleType, Map<String, byte[]>> modules = new HashMap<>();
        int reads;

        MemoryLibrary(String label) {
            this.label = label;
        }

        private Map<String, byte[]> of(ModuleType type) {
            return modules.computeIfAbsent(type, first -> new LinkedHashMap<>());
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public List<String> names(ModuleType type) {
            return List.copyOf(of(type).keySet());
        }

        @Override
        public Optional<byte[]> read(ModuleType type, String name) {
            reads++;
            return Optional.ofNullable(of(type).get(name));
        }

        @Override
        public void write(ModuleType type, String name, byte[] content) {
            of(type).put(name, content);
        }

        @Override
        public boolean delete(ModuleType type, String name) {
            return of(type).remove(name) != null;
        }

        void file(ModuleType type, String name, String text) {
            String padded = cards(text).stream()
                    .map(card -> StringUtils.rightPad(card.text(), 80))
                    .collect(Collectors.joining());
            write(type, name, Ebcdic.encode(padded));
        }
    }

    final List<String> console = new ArrayList<>();
    final List<String> listing = new ArrayList<>();

    private final Model model;
    private final Map<String, MemoryLibrary> libraries = new HashMap<>();
    private List<SourceCard> parameters = List.of();
    private List<SourceCard> cards = List.of();

    TestStep(Model model) {
        this.model = model;
        Stream.of("$Y$RUN", "$Y$OBJ", "$Y$MAC", "$Y$SRC", "OWN")
                .forEach(name -> libraries.put(name, new MemoryLibrary(name)));
    }

    TestStep() {
        this(Model.UNIVAC_9030);
    }

    private static List<SourceCard> cards(String text) {
        return MacroLibrary.cards(text.replace('|', '\n'), "DECK");
    }

    /** The bytes of some statements, which must assemble without a message. */
    static String code(String statements) {
        TestStep step = new TestStep();
        step.assembled(statements + "| END");
        step.link("");
        LoadModule module = step.loadModule("LNKLOD");
        return Pages.hex(module.image(0), 0, module.parts().get(0).length());
    }

    Severity assemble(String source, String... options) {
        return run(new AssemblerProgram(), source, options);
    }

    TestStep assembled(String source, String... options) {
        assertThat(assemble(source, options)).as("%s", console).isEqualTo(Severity.NONE);
        return this;
    }

    Severity link(String statements, String... options) {
        return run(new LinkageEditorProgram(), statements, options);
    }

    private Severity run(SystemProgram program, String text, String... options) {
        cards = cards(text);
        parameters = cards(String.join("|", options));
        console.clear();
        listing.clear();
        return program.run(this);
    }

    MemoryLibrary named(String name) {
        return libraries.get(name);
    }

    ObjectModule objectModule(String name) {
        return ObjectModuleFormat.read(
                named("$Y$RUN").read(ModuleType.OBJECT, name).orElseThrow());
    }

    LoadModule loadModule(String name) {
        return LoadModuleFormat.read(
                named("$Y$RUN").read(ModuleType.LOAD, name).orElseThrow(() -> new AssertionError(console)));
    }

    @Override
    public Model model() {
        return model;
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
        return List.of(cards);
    }

    @Override
    public Printer printer() {
        return this;
    }

    @Override
    public void console(String message) {
        console.add(message);
    }

    @Override
    public Optional<Library> library(String name) {
        return Optional.ofNullable(libraries.get(name));
    }

    @Override
    public void line(String text) {
        listing.add(text);
    }

    @Override
    public void newPage() {
        listing.add("\f");
    }

    @Override
    public Optional<AssignedFile> file(String lfd) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String ask(String question) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Optional<String> typein() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void obeyCancel() {}

    @Override
    public String jobName() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void log(String message) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void withOwnCode(LoadModule module, Consumer<OwnCode> work) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int upsi() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setUpsi(int mask, int bits) {
        throw new UnsupportedOperationException();
    }
}
