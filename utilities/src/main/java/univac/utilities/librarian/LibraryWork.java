package univac.utilities.librarian;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import univac.codes.Ebcdic;
import univac.codes.message.Message;
import univac.codes.text.Plural;
import univac.os3.module.ModuleFormatException;
import univac.os3.program.FileOutput;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.utilities.media.Member;
import univac.utilities.patch.Patcher;
import univac.utilities.step.Report;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.WrongCard;

/** Does one request of the librarian's, and lists what it did. */
record LibraryWork(Step step, LibraryStatement statement) {
    private static final String INDENT = " ".repeat(12);

    Severity perform(LibraryRequest request) {
        try {
            return attempt(request);
        } catch (WrongCard | ModuleFormatException wrong) {
            return error(LibrarianMessage.UNSUITABLE_CHANGE, String.valueOf(wrong.getMessage()));
        }
    }

    private Severity attempt(LibraryRequest request) {
        if (request instanceof LibraryRequest.Enter enter) {
            enter.library().write(enter.member(), enter.content());
            report(
                    enter.member(),
                    enter.content(),
                    "FILED IN " + enter.library().label());
        } else if (request instanceof LibraryRequest.Delete delete) {
            return delete(delete.library(), delete.member());
        } else if (request instanceof LibraryRequest.Copy copy) {
            return copy(copy.selection(), copy.output());
        } else if (request instanceof LibraryRequest.Pack pack) {
            pack(pack.library());
        } else if (request instanceof LibraryRequest.Rename rename) {
            return rename(
                    rename.library(),
                    rename.member(),
                    new Member(rename.member().type(), rename.name()));
        } else if (request instanceof LibraryRequest.Compare compare) {
            return compare(compare);
        } else if (request instanceof LibraryRequest.Change change) {
            return change(change);
        }
        return Severity.NONE;
    }

    /** Decks delete a module before they file it, whether or not it is there. */
    private Severity delete(LibraryFile.OnDisc library, Member member) {
        Optional<byte[]> content = library.read(member);
        if (content.isEmpty()) {
            line(statement.message(
                    LibrarianMessage.NOTHING_TO_DELETE, statement.operand(2), library.label(), member.title()));
            return Severity.WARNING;
        }
        library.delete(member);
        report(member, content.get(), "DELETED FROM " + library.label());
        return Severity.NONE;
    }

    private Severity copy(LibraryRequest.Selection selection, Optional<LibraryFile> output) {
        LibraryFile library = selection.library();
        List<Member> members = selection.members();
        if (members.isEmpty() && selection.name().isPresent()) {
            return missing(selection.name().get(), library);
        }
        for (Member member : members) {
            byte[] content = library.read(member).orElseThrow();
            output.ifPresent(target -> target.write(member, content));
            report(
                    member,
                    content,
                    output.map(target -> "COPIED TO " + target.label()).orElse(""));
        }
        if (selection.name().isEmpty()) {
            line(Plural.count(members.size(), "MODULE") + " IN " + library.label());
        }
        return Severity.NONE;
    }

    /** A library frees a module's space as soon as it is deleted, so packing only has to check that each module can be read. */
    private void pack(LibraryFile library) {
        List<Member> members = library.members();
        long bytes = members.stream()
                .mapToLong(member -> library.read(member).orElseThrow().length)
                .sum();
        line("%s IS PACKED: %s, %s"
                .formatted(library.label(), Plural.count(members.size(), "MODULE"), Plural.count(bytes, "BYTE")));
    }

    private Severity rename(LibraryFile.OnDisc library, Member old, Member renamed) {
        Optional<byte[]> content = library.read(old);
        if (content.isEmpty()) {
            return missing(old.name(), library);
        }
        WrongCard.unless(library.read(renamed).isEmpty(), library.label() + " ALREADY HAS " + renamed.title());
        byte[] changed = Patcher.changed(renamed, content.get(), List.of());
        library.write(renamed, changed);
        library.delete(old);
        report(renamed, changed, "RENAMED FROM " + old.name());
        return Severity.NONE;
    }

    private Severity change(LibraryRequest.Change change) {
        Optional<byte[]> content = change.library().read(change.member());
        if (content.isEmpty()) {
            return missing(change.member().name(), change.library());
        }
        statement.text().ifPresent(cards -> cards.forEach(card -> step.printer().line(Report.listed(card))));
        byte[] changed = change.change().apply(content.get());
        change.output().write(change.member(), changed);
        report(
                change.member(),
                changed,
                change.outcome() + " IN " + change.output().label());
        return Severity.NONE;
    }

    private Severity compare(LibraryRequest.Compare compare) {
        LibraryRequest.Selection first = compare.selection();
        LibraryFile other = compare.other();
        Set<Member> members = new LinkedHashSet<>(first.members());
        if (first.name().isEmpty()) {
            members.addAll(new LibraryRequest.Selection(other, first.type(), first.name()).members());
        } else if (members.isEmpty()) {
            return missing(first.name().get(), first.library());
        }
        int unlike = 0;
        for (Member member : members) {
            Member second = new Member(member.type(), compare.otherName().orElse(member.name()));
            Optional<byte[]> one = first.library().read(member);
            Optional<byte[]> two = other.read(second)
                    .map(content -> second.equals(member) ? content : Patcher.changed(member, content, List.of()));
            boolean same = one.isPresent() && two.isPresent() && Arrays.equals(one.get(), two.get());
            unlike += same ? 0 : 1;
            if (one.isEmpty() || two.isEmpty()) {
                line((one.isEmpty() ? member : second).title() + " IS NOT IN "
                        + (one.isEmpty() ? first.library() : other).label());
            } else {
                line(member.title() + (same ? " IS THE SAME" : " DIFFERS"));
                if (!same) {
                    Differences.between(ModuleCards.cards(member, one.get()), ModuleCards.cards(member, two.get()))
                            .forEach(card -> line(String.format(
                                    Locale.ROOT,
                                    "%-6s %6d  %s",
                                    card.inFirst() ? "FIRST" : "SECOND",
                                    card.number(),
                                    card.text())));
                }
            }
        }
        line(String.format(Locale.ROOT, "%s COMPARED, %d UNLIKE", Plural.count(members.size(), "MODULE"), unlike));
        if (unlike == 0) {
            return Severity.NONE;
        }
        Report.flagDifferences(step);
        return Severity.WARNING;
    }

    /** A line of the directory. Option D prints the module itself, and P punches it. */
    private void report(Member member, byte[] content, String outcome) {
        line(member.entry(content) + "  " + outcome);
        if (statement.options().contains("D")) {
            int number = 0;
            for (String card : ModuleCards.cards(member, content)) {
                line(member.hasCards() ? String.format(Locale.ROOT, "%6d  %s", ++number, card) : card);
            }
        }
        if (statement.options().contains("P")) {
            try (FileOutput punch = RequiredFiles.punch(step, "LIBS")) {
                ModuleCards.cards(member, content).forEach(card -> punch.write(Ebcdic.encode(card)));
            }
        }
    }

    private Severity missing(String name, LibraryFile library) {
        return error(LibrarianMessage.NO_MODULE, name, library.label());
    }

    private Severity error(Message reason, Object... arguments) {
        String message = statement.message(reason, statement.operand(2), arguments);
        line(message);
        step.console(message);
        return Severity.SERIOUS;
    }

    private void line(String text) {
        step.printer().line(INDENT + text);
    }
}
