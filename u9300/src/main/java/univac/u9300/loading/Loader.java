package univac.u9300.loading;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.message.JobRefusal;
import univac.u9300.message.SmallMessage;
import univac.u9300.processor.ProgramState;

/**
 * This project's loader and supervisor, which stand in for the ones of Sperry's that have not survived. They are
 * assembled from their source when they are needed, and share one deck.
 */
public final class Loader {
    /** The first address that they leave free. */
    public static final int PROGRAM_ORIGIN = 0x400;

    /** Where the supervisor starts, and where the first card puts the cards after it. */
    private static final int SUPERVISOR_ENTRY = 0x126;

    private final List<PunchedCard> cards = new ArrayList<>();
    private final int endOfJob;

    public Loader() {
        AssembledProgram loader = assemble("loader.asm");
        AssembledProgram supervisor = assemble("supervisor.asm");
        byte[] image = Arrays.copyOf(loader.image(), PROGRAM_ORIGIN);
        byte[] resident = supervisor.image();
        for (int at = SUPERVISOR_ENTRY; at < resident.length; at++) {
            if (image[at] != 0) {
                throw new IllegalStateException("the supervisor has grown into the loader");
            }
            image[at] = resident[at];
        }
        cards.add(cardAt(image, 0));
        for (int at = SUPERVISOR_ENTRY; at < loader.textEnd(); at += PunchedCard.COLUMNS) {
            cards.add(cardAt(image, at));
        }
        endOfJob = supervisor.entry();
    }

    /** A deck that leaves the supervisor in storage, and halts with a normal end. */
    public Deck supervisorAlone() {
        List<PunchedCard> deck = new ArrayList<>(cards);
        deck.add(ObjectCards.end(0, endOfJob));
        return new Deck("this project's loader and supervisor", deck);
    }

    /**
     * A deck that loads a program and enters it.
     *
     * @param objectCards the program's text cards, and then its end card
     * @param state in the processor state it runs under the supervisor
     * @throws JobRefusal if the program would lie where it cannot
     */
    public Deck selfLoading(String name, List<PunchedCard> objectCards, ProgramState state, int kilobytes) {
        List<PunchedCard> program = new ArrayList<>();
        if (state == ProgramState.PROCESSOR) {
            program.addAll(ObjectCards.text(
                    ProgramState.IO.word(),
                    ByteBuffer.allocate(Integer.BYTES).putInt(SUPERVISOR_ENTRY).array()));
        }
        for (PunchedCard card : objectCards) {
            ObjectCards.extent(card).ifPresent(extent -> checkRoom(name, extent, kilobytes));
            program.add(ObjectCards.entry(card)
                    .map(entry -> ObjectCards.end(program.size(), entry))
                    .orElse(card));
        }
        program.addAll(0, cards);
        return new Deck(name + ", behind this project's loader and supervisor", program);
    }

    /** A program may set up low storage and the print line, which the loader has done with by then. */
    private static void checkRoom(String name, ObjectCards.Extent extent, int kilobytes) {
        int end = extent.address() + extent.length();
        if (end > kilobytes * 1024) {
            throw new JobRefusal(SmallMessage.NO_ROOM.line(
                    name, Math.max(extent.address(), kilobytes * 1024), "BEYOND THE END OF STORAGE"));
        }
        boolean overWord = extent.address() < ProgramState.IO.word() + Integer.BYTES
                && end > ProgramState.IO.word()
                && !extent.equals(new ObjectCards.Extent(ProgramState.IO.word(), Integer.BYTES));
        if (overWord || (extent.address() < PROGRAM_ORIGIN && end > SUPERVISOR_ENTRY)) {
            throw new JobRefusal(SmallMessage.NO_ROOM.line(
                    name,
                    Math.max(extent.address(), overWord ? ProgramState.IO.word() : SUPERVISOR_ENTRY),
                    "IN USE BY THE LOADER"));
        }
    }

    private static PunchedCard cardAt(byte[] image, int address) {
        return PunchedCard.ofCompressed(Arrays.copyOfRange(image, address, address + PunchedCard.COLUMNS));
    }

    private static AssembledProgram assemble(String name) {
        try (InputStream source = Objects.requireNonNull(Loader.class.getResourceAsStream(name))) {
            List<String> lines = new String(source.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            List<String> messages = new ArrayList<>();
            return AssembledProgram.of(name, lines, 0, messages::add)
                    .orElseThrow(() -> new IllegalStateException(String.join("\n", messages)));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
