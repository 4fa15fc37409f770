package univac.system.messages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import univac.asm.step.AssemblerMessage;
import univac.asm.step.LinkMessage;
import univac.cobol.CompilerMessage;
import univac.cobol.ir.RunMessage;
import univac.cobol.source.Problem;
import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.jcl.JobControlMessage;
import univac.os3.message.CheckpointMessage;
import univac.os3.message.DebuggerMessage;
import univac.os3.message.FileMessage;
import univac.os3.message.JobLogMessage;
import univac.os3.message.MountMessage;
import univac.os3.message.OperatorMessage;
import univac.os3.message.ProgramMessage;
import univac.os3.message.SafetyMessage;
import univac.os3.message.StatementMessage;
import univac.os3.message.SupervisorMessage;
import univac.os3.message.TerminalMessage;
import univac.sortmerge.message.SortMessage;
import univac.system.deck.DeckMessage;
import univac.utilities.dump.DumpMessage;
import univac.utilities.dump.RestoreMessage;
import univac.utilities.librarian.LibrarianMessage;
import univac.utilities.patch.PatchMessage;
import univac.utilities.prep.PrepMessage;
import univac.utilities.print.PrintMessage;
import univac.utilities.step.UtilityMessage;

/** Finds a message by its number. */
public final class MessageCatalogue {
    private static final List<Class<? extends Message>> SYSTEM_ENUMS = List.of(
            JobControlMessage.class,
            JobLogMessage.class,
            SupervisorMessage.class,
            ProgramMessage.class,
            TerminalMessage.class,
            OperatorMessage.class,
            FileMessage.class,
            StatementMessage.class,
            CheckpointMessage.class,
            SafetyMessage.class,
            MountMessage.class,
            DebuggerMessage.class,
            AssemblerMessage.class,
            LinkMessage.class,
            PrintMessage.class,
            PrepMessage.class,
            RestoreMessage.class,
            DumpMessage.class,
            PatchMessage.class,
            LibrarianMessage.class,
            UtilityMessage.class,
            SortMessage.class,
            Problem.class,
            CompilerMessage.class,
            RunMessage.class,
            DeckMessage.class);

    private MessageCatalogue() {}

    /** Every wording of every message, in the order of their numbers. */
    public static List<Message> all() {
        List<Class<? extends Message>> enums = new ArrayList<>(SYSTEM_ENUMS);
        ServiceLoader.load(MessageSource.class).forEach(source -> enums.addAll(source.enums()));
        return enums.stream()
                .<Message>flatMap(type -> Stream.of(type.getEnumConstants()))
                .sorted(Comparator.comparing(Message::number))
                .toList();
    }

    /** The cause and the cure of a number, which may be in small letters. */
    public static Optional<Definition> find(String number) {
        return all().stream()
                .filter(message -> message.number().equalsIgnoreCase(number))
                .map(Message::definition)
                .findFirst();
    }
}
