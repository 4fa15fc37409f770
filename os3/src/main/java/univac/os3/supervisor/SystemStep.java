package univac.os3.supervisor;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import univac.cpu.Model;
import univac.jcl.Card;
import univac.jcl.DataSet;
import univac.jcl.Input;
import univac.os3.library.Libraries;
import univac.os3.module.LoadModule;
import univac.os3.program.AssignedFile;
import univac.os3.program.Finding;
import univac.os3.program.Library;
import univac.os3.program.OwnCode;
import univac.os3.program.Printer;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;

/** A job as one of the system's programs sees it. */
final class SystemStep implements Step {
    private final JobContext job;
    private final BiConsumer<LoadModule, Consumer<OwnCode>> lender;
    private final List<SourceCard> parameters = new ArrayList<>();
    private final List<List<SourceCard>> sets = new ArrayList<>();
    private final Set<Filed> filed = new LinkedHashSet<>();

    /** An object module that a step has written, and the name under which it had the library. */
    record Filed(String module, String library) {}

    /** @param toLink object modules to name after the statements of the step's first set of data */
    SystemStep(
            JobContext job, List<Input> stream, List<Filed> toLink, BiConsumer<LoadModule, Consumer<OwnCode>> lender) {
        this.job = job;
        this.lender = lender;
        for (Input input : stream) {
            if (input instanceof Input.Parameter parameter) {
                parameters.add(source(parameter.operands().text(), parameter.operands()));
            } else if (input instanceof DataSet set) {
                List<SourceCard> cards = new ArrayList<>();
                set.cards().forEach(card -> cards.add(source(card.text(), card)));
                for (Filed object : sets.isEmpty() ? toLink : List.<Filed>of()) {
                    String from = object.library().equals(Libraries.RUN) ? "" : "," + object.library();
                    cards.add(source(" ".repeat(9) + "INCLUDE " + object.module() + from, set.closing()));
                }
                sets.add(List.copyOf(cards));
            }
        }
    }

    private static SourceCard source(String text, Card place) {
        return new SourceCard(text, place.origin(), place.number());
    }

    List<Filed> filed() {
        return List.copyOf(filed);
    }

    @Override
    public Model model() {
        return job.machine.model();
    }

    @Override
    public LocalDateTime now() {
        return job.now();
    }

    @Override
    public List<SourceCard> parameters() {
        return List.copyOf(parameters);
    }

    @Override
    public List<List<SourceCard>> data() {
        return List.copyOf(sets);
    }

    @Override
    public Printer printer() {
        return job.assignments.systemPrinter();
    }

    @Override
    public void console(String message) {
        job.log.tell(message);
    }

    @Override
    public Optional<Library> library(String name) {
        return job.libraries.find(name).map(library -> new Watched(library, name, filed));
    }

    @Override
    public Optional<AssignedFile> file(String lfd) {
        return job.assignments.file(lfd);
    }

    @Override
    public String ask(String question) {
        return job.log.ask(question, "");
    }

    @Override
    public Optional<String> typein() {
        job.acceptMessages(true);
        return job.takeMessage();
    }

    @Override
    public void replaceWhole(String lfd) {
        job.data.replaceWhole(lfd);
    }

    @Override
    public void setSorting(boolean open) {
        job.data.changes().setSorting(open);
    }

    @Override
    public void obeyCancel() {
        job.machine.obeyCancel();
    }

    @Override
    public String jobName() {
        return job.name;
    }

    @Override
    public int upsi() {
        return job.upsi();
    }

    @Override
    public void setUpsi(int mask, int bits) {
        job.setUpsi(mask, bits & mask);
    }

    @Override
    public void log(String message) {
        job.log.note(message);
    }

    @Override
    public void report(Finding finding) {
        job.log.report(finding);
    }

    @Override
    public void withOwnCode(LoadModule module, Consumer<OwnCode> work) {
        lender.accept(module, work);
    }

    /** Notes the object modules that are written, for the link step of a jproc. */
    private record Watched(Library library, String name, Set<Filed> filed) implements Library {
        @Override
        public String label() {
            return library.label();
        }

        @Override
        public List<String> names(ModuleType type) {
            return library.names(type);
        }

        @Override
        public Optional<byte[]> read(ModuleType type, String module) {
            return library.read(type, module);
        }

        @Override
        public void write(ModuleType type, String module, byte[] content) {
            library.write(type, module, content);
            if (type == ModuleType.OBJECT) {
                filed.add(new Filed(module, name));
            }
        }

        @Override
        public boolean delete(ModuleType type, String module) {
            return library.delete(type, module);
        }
    }
}
