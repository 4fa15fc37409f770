package univac.utilities.librarian;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.StepFailure;
import univac.utilities.media.LibraryTape;
import univac.utilities.media.Member;
import univac.utilities.media.NumberedBlocks;

/** A library on tape. It is either read whole when it is first needed, or written module by module. */
final class TapeLibraryFile implements LibraryFile {
    private final AssignedFile file;
    private final Map<Member, byte[]> modules = new LinkedHashMap<>();
    private @Nullable FileOutput output;
    private @Nullable LibraryTape tape;
    private boolean known;

    TapeLibraryFile(AssignedFile file) {
        this.file = file;
    }

    List<String> reels() {
        return file.volumes();
    }

    @Override
    public String label() {
        return "TAPE " + String.join(",", reels());
    }

    @Override
    public List<Member> members() {
        return List.copyOf(modules().keySet());
    }

    @Override
    public Optional<byte[]> read(Member member) {
        return Optional.ofNullable(modules().get(member));
    }

    @Override
    public void write(Member member, byte[] content) {
        if (tape == null) {
            FileOutput opened = file.write(LibraryTape.ACCESS);
            output = opened;
            tape = new LibraryTape(block -> opened.writeBlock(block, 1));
            known = true;
        }
        tape.write(new LibraryTape.Module(member, LibraryTape.NO_VERSION, false, content));
        modules.put(member, content);
    }

    void close() {
        if (tape != null && output != null) {
            tape.end();
            output.close();
        }
    }

    /** Of two modules with one name, the later counts. */
    private Map<Member, byte[]> modules() {
        if (!known) {
            try (FileInput input = file.read(LibraryTape.ACCESS)) {
                LibraryTape.read(input::readBlock).stream()
                        .filter(module -> !module.isPrefix())
                        .forEach(module -> modules.put(module.member(), module.content()));
            } catch (NumberedBlocks.Fault fault) {
                throw new StepFailure(LibrarianMessage.DAMAGED_TAPE, label(), fault.getMessage());
            }
            known = true;
        }
        return modules;
    }
}
