package univac.console.small;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Strings;
import picocli.CommandLine.Model.CommandSpec;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.Medium;
import univac.system.deck.DeckFiles;
import univac.u9300.cards.Deck;
import univac.u9300.loading.AssembledProgram;
import univac.u9300.loading.Loader;
import univac.u9300.machine.Pass;
import univac.u9300.processor.ProgramState;
import univac.u9300.processor.SmallModel;
import univac.u9300.sperry.AssemblerSource;
import univac.u9300.sperry.SperryDeck;
import univac.u9300.units.Equipment;

/** The ipl command on a 9200 or 9300: the decks are stacked in order, and LOAD is pressed. */
public record SmallIpl(CommandSpec command, SmallModel model, SmallOptions options, CommonOptions common) {
    /**
     * Gives the exit status.
     *
     * @param files the decks. The first may be assembler source instead, which is made into one.
     * @param origin where that source lies, unless its START says
     * @param save takes that source's deck, and then nothing is run
     */
    public int run(List<Path> files, Optional<Integer> origin, Optional<Path> save) throws IOException {
        Equipment equipment = options.equipment(model);
        List<Deck> hopper = new ArrayList<>();
        Optional<AssembledProgram> program = Optional.empty();
        Path first = files.get(0);
        if (Strings.CI.endsWith(first.toString(), ".asm")) {
            List<String> cards =
                    DeckFiles.source(first, CardDeck.COLUMNS, screen()::println).cards();
            int length = SourceCards.length(first.toString(), cards);
            Deck source = Deck.ofText(first.toString(), cards.subList(0, length));
            program = AssembledProgram.of(
                    String.valueOf(first.getFileName()),
                    cards.subList(0, length),
                    origin.orElse(Loader.PROGRAM_ORIGIN),
                    screen()::println);
            if (program.isEmpty()) {
                return ExitStatus.FAILED;
            }
            ProgramState state = AssemblerSource.stateFor(List.of(source));
            hopper.add(
                    new Loader().selfLoading(source.name(), program.get().objectCards(), state, equipment.kilobytes()));
            if (length < cards.size()) {
                hopper.add(Deck.ofText(first + ", its data cards", cards.subList(length, cards.size())));
            }
        }
        for (Path file : files.subList(program.isPresent() ? 1 : 0, files.size())) {
            hopper.add(read(file));
        }
        if (save.isPresent()) {
            Deck whole = Deck.joined("", hopper);
            return ExitStatus.of(new DeckOutput(save.get(), files).write(whole, screen()));
        }
        Pass pass = Pass.program("Load the " + model.title(), hopper);
        return SmallRun.of(
                new SmallRun.Request(command, equipment, options, common, "IPL", files, false, false, program),
                operator -> operator.run(pass).normal());
    }

    /** A user may well try a deck that has been changed, so that is only a warning here. */
    private Deck read(Path file) throws IOException {
        if (Medium.SUFFIXES.contains(Medium.suffixOf(file))) {
            throw new CommandFailure(
                    file + ": the " + model.title() + " loads from cards; a reel is given with --mount");
        }
        Deck deck = Deck.read(file, screen()::println);
        SperryDeck.named(file)
                .filter(known -> CardFormat.ofName(file.toString()).isPresent())
                .flatMap(known -> known.difference(deck))
                .ifPresent(screen()::println);
        return deck;
    }

    private PrintWriter screen() {
        return command.commandLine().getErr();
    }
}
