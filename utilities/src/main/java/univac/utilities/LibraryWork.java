package univac.utilities;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.utilities.LibraryRequest.Member;

/** Does one request of the librarian's, and lists what it did. */
record LibraryWork(Step step, LibraryStatement statement) {
    private static final String INDENT = " ".repeat(12);
    private static final int DUMP_LINE = 32;

    Severity perform(LibraryRequest request) {
        if (request instanceof LibraryRequest.Enter enter) {
            enter(enter);
        } else if (request instanceof LibraryRequest.Delete delete) {
            return delete(delete.library(), delete.member());
        } else if (request instanceof LibraryRequest.Copy copy) {
            return copy(copy);
        } else if (request instanceof LibraryRequest.Pack pack) {
            pack(pack.library());
        }
        return Severity.NONE;
    }

    private void enter(LibraryRequest.Enter enter) {
        ByteBuffer content = ByteBuffer.allocate(enter.text().size() * CardDeck.COLUMNS);
        enter.text().forEach(card -> content.put(Ebcdic.encode(card.text(), CardDeck.COLUMNS)));
        Member member = enter.member();
        enter.library().write(member.type(), member.name(), content.array());
        report(member, content.array(), "FILED IN " + enter.library().label());
    }

    /** Decks delete a module before they file it, whether or not it is there. */
    private Severity delete(Library library, Member member) {
        Optional<byte[]> content = library.read(member.type(), member.name());
        if (content.isEmpty()) {
            line(statement.message(
                    "U972",
                    statement.operand(2),
                    "WARNING: " + library.label() + " HAS NO " + member.title() + " TO DELETE"));
            return Severity.WARNING;
        }
        library.delete(member.type(), member.name());
        report(member, content.get(), "DELETED FROM " + library.label());
        return Severity.NONE;
    }

    private Severity copy(LibraryRequest.Copy copy) {
        Library library = copy.library();
        List<Member> members = members(library, copy.type(), copy.name());
        if (members.isEmpty() && copy.name().isPresent()) {
            String message = statement.message(
                    "U906", statement.operand(2), "MODULE " + copy.name().get() + " NOT FOUND IN " + library.label());
            line(message);
            step.console(message);
            return Severity.SERIOUS;
        }
        for (Member member : members) {
            byte[] content = content(library, member);
            copy.output().ifPresent(output -> output.write(member.type(), member.name(), content));
            report(
                    member,
                    content,
                    copy.output().map(output -> "COPIED TO " + output.label()).orElse(""));
        }
        if (copy.name().isEmpty()) {
            line(count(members.size(), "MODULE") + " IN " + library.label());
        }
        return Severity.NONE;
    }

    /** A library takes back a module's space when it is deleted, so what is left to do is to check the rest. */
    private void pack(Library library) {
        List<Member> members = members(library, Optional.empty(), Optional.empty());
        long bytes = members.stream()
                .mapToLong(member -> content(library, member).length)
                .sum();
        line("%s IS PACKED: %s, %s".formatted(library.label(), count(members.size(), "MODULE"), count(bytes, "BYTE")));
    }

    private static List<Member> members(Library library, Optional<ModuleType> type, Optional<String> name) {
        return type.map(Stream::of)
                .orElseGet(() -> Stream.of(ModuleType.values()))
                .flatMap(each -> library.names(each).stream().map(found -> new Member(each, found)))
                .filter(member -> name.map(member.name()::equals).orElse(true))
                .toList();
    }

    private static byte[] content(Library library, Member member) {
        return library.read(member.type(), member.name()).orElseThrow();
    }

    /** A line of the directory, and under option D the module itself. */
    private void report(Member member, byte[] content, String outcome) {
        boolean cards = member.type() == ModuleType.SOURCE || member.type() == ModuleType.MACRO;
        String size = cards ? count(content.length / CardDeck.COLUMNS, "CARD") : count(content.length, "BYTE");
        line("%-6s  %-8s  %13s  %s".formatted(member.type(), member.name(), size, outcome));
        int width = cards ? CardDeck.COLUMNS : DUMP_LINE;
        for (int at = 0; statement.options().contains("D") && at < content.length; at += width) {
            byte[] part = ArrayUtils.subarray(content, at, at + width);
            line(
                    cards
                            ? "%6d  %s".formatted(at / width + 1, Ebcdic.decode(part))
                            : "%06X  %s"
                                    .formatted(
                                            at, HexFormat.of().withUpperCase().formatHex(part)));
        }
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "S");
    }

    private void line(String text) {
        step.printer().line(INDENT + text);
    }
}
