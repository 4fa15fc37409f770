package univac.os3.program;

import java.util.List;
import java.util.Optional;

/** A program library on disc. A module is known by its type and name. */
public interface Library {
    /** The kinds of module. Source and macro modules hold 80-byte EBCDIC cards, end to end. */
    enum ModuleType {
        SOURCE,
        MACRO,
        OBJECT,
        LOAD
    }

    /** The file's label, for messages. */
    String label();

    /** The names of the modules of a type, oldest first. */
    List<String> names(ModuleType type);

    Optional<byte[]> read(ModuleType type, String name);

    /** Files a module, in place of any other of that type and name. */
    void write(ModuleType type, String name, byte[] content);

    /** Whether there was such a module. */
    boolean delete(ModuleType type, String name);
}
