package univac.console.bare;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import univac.asm.StandaloneProgram;
import univac.codes.Ebcdic;
import univac.console.process.CommandFailure;
import univac.console.small.SourceCards;
import univac.cpu.Model;
import univac.cpu.Psw;
import univac.devices.BootPack;
import univac.devices.InitialLoad;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.os3.module.LoadModule;

/**
 * An assembler source as a program that loads itself.
 *
 * @param image storage from address 0, which holds the first PSW
 * @param data the cards after the source's END
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SelfLoading(byte[] image, List<String> data) {
    private static final int TAPE_BLOCK = 2048;

    /** Gives nothing after errors, which it prints. */
    static Optional<SelfLoading> assemble(CardDeck source, Model model, int origin, PrintWriter screen) {
        List<String> cards = source.cards();
        int length = SourceCards.length(source.name(), cards);
        StandaloneProgram program = StandaloneProgram.assemble(source.name(), cards.subList(0, length), model);
        program.messages().forEach(screen::println);
        return program.module()
                .map(module -> new SelfLoading(image(module, origin, model), cards.subList(length, cards.size())));
    }

    /** The loader's cards, the program's, and then its data. */
    List<byte[]> deck() {
        return Stream.concat(
                        InitialLoad.records(image, CardDeck.COLUMNS).stream(),
                        data.stream().map(card -> Ebcdic.encode(card, CardDeck.COLUMNS)))
                .toList();
    }

    static boolean isPack(Path file) {
        return Medium.suffixOf(file).equals("ckd");
    }

    /** Makes a tape or a pack if the name says so, and otherwise a deck. No file is written over. */
    void save(Path file, PrintWriter screen) throws IOException {
        Optional<TapeFormat> tape = TapeFormat.ofName(file);
        if (tape.isPresent()) {
            TapeImage.fill(file, tape.get(), reel -> {
                InitialLoad.records(image, TAPE_BLOCK).forEach(reel::write);
                reel.writeMark();
            });
        } else if (isPack(file)) {
            BootPack.create(file, image);
        } else if (Medium.SUFFIXES.contains(Medium.suffixOf(file))) {
            throw new CommandFailure(file + ": no program can be loaded from such an image; use .aws, .tap or .ckd");
        } else {
            ByteArrayOutputStream codes = new ByteArrayOutputStream();
            deck().forEach(codes::writeBytes);
            CardFormat format = CardFormat.ofName(file.toString()).orElse(CardFormat.EBCDIC);
            Files.write(file, format.encode(codes.toByteArray()), StandardOpenOption.CREATE_NEW);
            return;
        }
        if (!data.isEmpty()) {
            screen.println("u9400: the " + data.size() + " cards after END are not on the "
                    + (tape.isPresent() ? "tape" : "pack") + "; give them with --cards");
        }
    }

    private static byte[] image(LoadModule module, int origin, Model model) {
        if (origin % Long.BYTES != 0 || origin + module.length() + InitialLoad.LOADER_ROOM > model.storageSize()) {
            throw new CommandFailure("the origin must be a multiple of 8, and leave room for %X bytes below %X"
                    .formatted(module.length() + InitialLoad.LOADER_ROOM, model.storageSize()));
        }
        ByteBuffer image = ByteBuffer.allocate(Math.max(Long.BYTES, origin + module.length()));
        image.put(origin, module.image(origin));
        int entry = origin + module.entryOffset();
        long own = image.getLong(0);
        int start = new Psw(own).get(Psw.Field.ADDRESS);
        if (entry >= Long.BYTES && own == 0) {
            image.putLong(0, Psw.supervisor(entry).bits());
        } else if (start < Long.BYTES || start >= image.capacity() || (entry != 0 && entry != start)) {
            throw new CommandFailure("the program's first 8 bytes lie at address 0, and are no PSW that starts it;"
                    + "\nput one there, or leave them zero and name the entry on END, or give --origin 1000");
        }
        return image.array();
    }
}
