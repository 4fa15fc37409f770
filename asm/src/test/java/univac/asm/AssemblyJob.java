package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;
import univac.os3.testing.MemoryStep;

/** Assembles and links in memory, with a private library OWN. In cards, a bar stands for the end of one. */
final class AssemblyJob extends MemoryStep {
    AssemblyJob(Model model) {
        super(model);
        named("OWN");
    }

    AssemblyJob() {
        this(Model.UNIVAC_9030);
    }

    /** The bytes of some statements, which must assemble without a message. */
    static String code(String statements) {
        AssemblyJob job = new AssemblyJob();
        job.assembled(statements + "| END");
        job.link("");
        LoadModule module = job.loadModule("LNKLOD");
        return HexFormat.of()
                .withUpperCase()
                .formatHex(module.image(0), 0, module.parts().get(0).length());
    }

    Severity assemble(String source, String... options) {
        return run(new AssemblerProgram(), cards(source), cards(String.join("|", options)));
    }

    AssemblyJob assembled(String source, String... options) {
        assertThat(assemble(source, options)).as("%s", console).isEqualTo(Severity.NONE);
        return this;
    }

    Severity link(String statements, String... options) {
        return run(new LinkageEditorProgram(), cards(statements), cards(String.join("|", options)));
    }

    void file(String library, ModuleType type, String name, String text) {
        named(library).file(type, name, cards(text));
    }

    ObjectModule objectModule(String name) {
        return ObjectModuleFormat.read(
                named("$Y$RUN").read(ModuleType.OBJECT, name).orElseThrow());
    }

    LoadModule loadModule(String name) {
        return LoadModuleFormat.read(
                named("$Y$RUN").read(ModuleType.LOAD, name).orElseThrow(() -> new AssertionError(console)));
    }

    private static List<String> cards(String text) {
        return text.replace('|', '\n').lines().toList();
    }
}
