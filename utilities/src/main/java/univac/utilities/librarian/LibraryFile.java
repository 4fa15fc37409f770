package univac.utilities.librarian;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.utilities.media.Member;

/** A library as the librarian sees it, whether on disc or on tape. */
interface LibraryFile {
    String label();

    /** In the order of the directory. */
    List<Member> members();

    Optional<byte[]> read(Member member);

    /** Files a module, in place of any other of that type and name. */
    void write(Member member, byte[] content);

    record OnDisc(Library library) implements LibraryFile {
        @Override
        public String label() {
            return library.label();
        }

        @Override
        public List<Member> members() {
            return Stream.of(ModuleType.values())
                    .flatMap(type -> library.names(type).stream().map(name -> new Member(type, name)))
                    .toList();
        }

        @Override
        public Optional<byte[]> read(Member member) {
            return library.read(member.type(), member.name());
        }

        @Override
        public void write(Member member, byte[] content) {
            library.write(member.type(), member.name(), content);
        }

        void delete(Member member) {
            library.delete(member.type(), member.name());
        }
    }
}
