package univac.utilities;

import java.util.List;
import java.util.Optional;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.SourceCard;

/** What a correct statement asks of the librarian. */
sealed interface LibraryRequest {
    /** FIL, which has done its work when it has been checked. */
    record Bind() implements LibraryRequest {}

    record Enter(Library library, Member member, List<SourceCard> text) implements LibraryRequest {}

    record Delete(Library library, Member member) implements LibraryRequest {}

    /** COP. With no output it only lists what it picks. */
    record Copy(Library library, Optional<ModuleType> type, Optional<String> name, Optional<Library> output)
            implements LibraryRequest {}

    record Pack(Library library) implements LibraryRequest {}

    record Member(ModuleType type, String name) {
        String title() {
            return type + " MODULE " + name;
        }
    }
}
