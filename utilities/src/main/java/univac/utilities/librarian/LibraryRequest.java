package univac.utilities.librarian;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import univac.os3.program.Library.ModuleType;
import univac.utilities.media.Member;

/** What a correct statement asks of the librarian. */
sealed interface LibraryRequest {
    /** FIL. It names its libraries while it is being checked, so nothing is left to do. */
    record Bind() implements LibraryRequest {}

    record Enter(LibraryFile library, Member member, byte[] content) implements LibraryRequest {}

    record Delete(LibraryFile.OnDisc library, Member member) implements LibraryRequest {}

    /** COP. With no output it only lists what it picks. */
    record Copy(Selection selection, Optional<LibraryFile> output) implements LibraryRequest {}

    record Pack(LibraryFile.OnDisc library) implements LibraryRequest {}

    record Rename(LibraryFile.OnDisc library, Member member, String name) implements LibraryRequest {}

    /**
     * COM.
     *
     * @param otherName that of the module in the other library, if it differs
     */
    record Compare(Selection selection, LibraryFile other, Optional<String> otherName) implements LibraryRequest {}

    /** COR or SEQ. The change throws {@link WrongCard} if it does not suit the module. */
    record Change(LibraryFile library, Member member, LibraryFile output, UnaryOperator<byte[]> change, String outcome)
            implements LibraryRequest {}

    record Selection(LibraryFile library, Optional<ModuleType> type, Optional<String> name) {
        List<Member> members() {
            return library.members().stream()
                    .filter(member -> type.map(member.type()::equals).orElse(true))
                    .filter(member -> name.map(member.name()::equals).orElse(true))
                    .toList();
        }
    }
}
