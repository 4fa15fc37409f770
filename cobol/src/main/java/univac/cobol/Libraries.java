package univac.cobol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.CopyLibraries;
import univac.cobol.source.ReferenceFormat;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Library;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;

/** Where one compile step gets its source and its COPY text, and puts its object modules. */
final class Libraries implements CopyLibraries {

    private final Step step;
    private final Options options;
    private final Map<List<String>, Optional<List<SourceCard>>> members = new HashMap<>();
    private final Map<String, EmbeddedText> embedded = new HashMap<>();
    private final List<SourceCard> sourceCards = new ArrayList<>();

    Libraries(Step step, Options options) {
        this.step = step;
        this.options = options;
        step.data()
                .forEach(set -> EmbeddedText.of(set)
                        .ifPresentOrElse(text -> embedded.put(text.name(), text), () -> sourceCards.addAll(set)));
    }

    List<SourceCard> source() {
        return options.source().map(this::sourceModule).orElse(sourceCards);
    }

    private List<SourceCard> sourceModule(String operand) {
        String module = StringUtils.substringBefore(operand, '/');
        String lfd = StringUtils.defaultIfEmpty(StringUtils.substringAfter(operand, '/'), "$Y$SRC");
        Library library = required(lfd, "IN");
        return cards(library, module)
                .orElseThrow(() -> new StepFailure(CompilerMessage.SOURCE_MODULE_MISSING, module, library.label()));
    }

    @Override
    public Optional<List<SourceCard>> member(String name, @Nullable String library) {
        EmbeddedText text = embedded.get(EmbeddedText.nameOf(name, library));
        if (text != null) {
            return Optional.of(text.cards());
        }
        String lfd = lfd(library);
        return members.computeIfAbsent(
                List.of(lfd, name), unread -> step.library(lfd).flatMap(found -> cards(found, name)));
    }

    @Override
    public String describe(@Nullable String library) {
        String lfd = lfd(library);
        return step.library(lfd).isPresent() ? lfd : lfd + ", for which the job has no LFD";
    }

    @Override
    public Optional<ReferenceFormat> format(String name, @Nullable String library) {
        return Optional.ofNullable(embedded.get(EmbeddedText.nameOf(name, library)))
                .map(EmbeddedText::format);
    }

    private String lfd(@Nullable String library) {
        return library == null ? options.copyLibrary() : ModuleNames.of(library);
    }

    private static Optional<List<SourceCard>> cards(Library library, String name) {
        String module = ModuleNames.of(name);
        return library.read(Library.ModuleType.SOURCE, module).map(bytes -> SourceCard.ofModule(bytes, module));
    }

    void file(ObjectModule module) {
        required(options.objectLibrary(), "OBJ")
                .write(Library.ModuleType.OBJECT, module.name(), ObjectModuleFormat.write(module));
    }

    private Library required(String lfd, String keyword) {
        return step.library(lfd).orElseThrow(() -> new StepFailure(CompilerMessage.LIBRARY_NOT_ASSIGNED, keyword, lfd));
    }
}
