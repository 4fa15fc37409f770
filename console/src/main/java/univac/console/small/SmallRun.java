package univac.console.small;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import univac.console.pdf.Fanfold;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.console.process.Interrupt;
import univac.console.process.Keyboard;
import univac.console.process.StandardInput;
import univac.console.site.Mount;
import univac.devices.Paper;
import univac.disks.CardFormat;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.TapeImage;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;
import univac.disks.store.Host;
import univac.disks.store.MountMode;
import univac.os3.program.StepFailure;
import univac.system.host.DiscardedFolders;
import univac.system.host.KeptFolders;
import univac.system.host.TemporaryFolder;
import univac.u9300.cards.Deck;
import univac.u9300.loading.AssembledProgram;
import univac.u9300.machine.Computer;
import univac.u9300.machine.CopiedPaper;
import univac.u9300.machine.Job;
import univac.u9300.machine.Key;
import univac.u9300.machine.Operator;
import univac.u9300.machine.Pass;
import univac.u9300.units.CardPunch;
import univac.u9300.units.Equipment;

/** One command's use of a 9200 or 9300. It gives each pass a fresh machine, and sees to the host's files. */
final class SmallRun implements Operator {
    private final Request request;
    private final SmallOptions options;
    private final PrintWriter screen;
    private final Deque<Key> keys;
    private final List<Deck> punchHopper = new ArrayList<>();
    private final List<TapeImage> reels = new ArrayList<>();
    private final PassRun.Setting setting;
    private final Printouts printouts;
    private Deck firstStacker = Deck.blanks(0);
    private Deck secondStacker = Deck.blanks(0);
    private int listings;

    /**
     * What a command asks for.
     *
     * @param name that of its folder under {@code --out}
     * @param inputs the files that it reads
     * @param stacked whether the command has stacked the cards, and so knows a normal end for the end
     * @param listings whether translators' print is shown even when they find nothing wrong
     * @param program what is to be loaded, if this project's assembler made it
     */
    record Request(
            CommandSpec command,
            Equipment equipment,
            SmallOptions options,
            CommonOptions common,
            String name,
            Collection<Path> inputs,
            boolean stacked,
            boolean listings,
            Optional<AssembledProgram> program) {}

    private SmallRun(Request request, Path folder, Interrupt interrupt) {
        this.request = request;
        options = request.options();
        screen = request.command().commandLine().getErr();
        keys = new ArrayDeque<>(options.keys);
        StandardInput input = (StandardInput) request.command().root().userObject();
        Optional<Keyboard> keyboard =
                input.isTerminal() ? Optional.of(new Keyboard(input.stream(), screen, interrupt)) : Optional.empty();
        setting = new PassRun.Setting(
                screen, keyboard, interrupt, request.common().limit(), options.showDeck);
        printouts = new Printouts(
                folder,
                request.common().out().isEmpty()
                        ? Optional.of(request.command().commandLine().getOut())
                        : Optional.empty());
    }

    /** Runs a job, and gives the command's exit status. */
    static int of(Request request, Job job) throws IOException {
        SmallOptions options = request.options();
        List<Path> inputs = new ArrayList<>(request.inputs());
        inputs.addAll(options.punchHopper);
        request.common().mounts().forEach(mount -> inputs.add(Mount.parse(mount).file()));
        if (options.punch != null
                && options.secondStacker != null
                && options.punch
                        .toAbsolutePath()
                        .normalize()
                        .equals(options.secondStacker.toAbsolutePath().normalize())) {
            throw new CommandFailure("--punch and --second-stacker need a file each");
        }
        if (options.pdf != null && OutputFile.isStandardOutput(options.pdf)) {
            throw new CommandFailure("--pdf needs a file here, since the print goes to standard output");
        }
        DeckOutput first = options.punch == null ? null : new DeckOutput(options.punch, inputs);
        DeckOutput second = options.secondStacker == null ? null : new DeckOutput(options.secondStacker, inputs);
        Optional<Path> out = request.common().out();
        try (Interrupt interrupt = new Interrupt();
                TemporaryFolder scratch = new TemporaryFolder();
                Fanfold pdf = options.pdf == null
                        ? null
                        : new Fanfold(
                                OutputFile.open(options.pdf, FileKind.PDF, inputs, OutputStream.nullOutputStream()))) {
            Path folder =
                    (out.isEmpty() ? new DiscardedFolders(scratch) : new KeptFolders(out.get())).create(request.name());
            SmallRun run = new SmallRun(request, folder, interrupt);
            Optional<Path> filed = out.map(root -> folder);
            boolean normal = run.withMedia(job, filed);
            normal &= run.keep(run.firstStacker, first, filed.map(at -> at.resolve("PUNCH.h16")), "--punch");
            normal &=
                    run.keep(run.secondStacker, second, filed.map(at -> at.resolve("PUNCH2.h16")), "--second-stacker");
            if (pdf != null) {
                run.printouts.printOn(pdf);
                pdf.save();
            }
            return ExitStatus.of(normal);
        }
    }

    private boolean withMedia(Job job, Optional<Path> filed) throws IOException {
        for (Path file : options.punchHopper) {
            punchHopper.add(Deck.read(file, screen::println));
        }
        try {
            for (String text : request.common().mounts()) {
                Mount mount = Mount.parse(text).requirePlain();
                Image image = Image.open(Host.LOCAL, mount.file(), mount.mode(true));
                if (!(image instanceof TapeImage reel)) {
                    image.close();
                    throw new CommandFailure(mount.file() + ": the 9200 and 9300 here have tapes, and no discs");
                }
                reels.add(reel);
                reel.control().nameWriter(request.command().name());
            }
            boolean normal = job.run(this);
            filed.ifPresent(folder -> reels.stream()
                    .filter(reel -> reel.control().mode() == MountMode.SHADOW && reel.changes() > 0)
                    .forEach(reel -> reel.control().copyInto(folder)));
            return normal;
        } finally {
            reels.forEach(Image::close);
        }
    }

    @Override
    public Result run(Pass pass) {
        if (options.showDeck) {
            screen.println(pass.title());
        }
        if (pass.role() == Pass.Role.PROGRAM) {
            return printouts.print("PRNTR", true, paper -> runProgram(pass, paper));
        }
        return printouts.print("LIST" + ++listings, request.listings(), paper -> runTranslator(pass, paper));
    }

    /** The options for the printer are for the user's program. A translator gets the one that it was written for. */
    private Result runTranslator(Pass pass, Paper paper) {
        CopiedPaper copy = new CopiedPaper(paper);
        Computer computer = new Computer(Equipment.of(request.equipment().model()), copy);
        PassRun.Setting unattended = new PassRun.Setting(
                screen, Optional.empty(), setting.interrupt(), CommonOptions.USUAL_LIMIT, options.showDeck);
        PassRun run = new PassRun(unattended, computer, pass.answers(), new ArrayDeque<>(), true);
        boolean normal = load(run, computer, pass.hopper());
        return new Result(normal, copy.lines(), computer.units().punch().emptyFirstStacker());
    }

    private Result runProgram(Pass pass, Paper paper) {
        Computer computer = new Computer(request.equipment(), paper);
        CardPunch punch = computer.units().punch();
        reels.forEach(computer.units()::mount);
        if (!punchHopper.isEmpty()) {
            punchHopper.forEach(punch::load);
            punch.load(Deck.blanks(2));
        }
        PassRun run = new PassRun(setting, computer, pass.answers(), keys, request.stacked());
        run.debug(options.debug, request.program());
        boolean normal = load(run, computer, pass.hopper());
        if (pass.afterwards().isPresent() && !run.isAbandoned()) {
            computer.units().reader().emptyHopper();
            PassRun after = new PassRun(setting, computer, List.of(), new ArrayDeque<>(), true);
            computer.processor().breakpoints().clear();
            after.debug(List.of(), Optional.empty());
            normal &= load(after, computer, List.of(pass.afterwards().get(), Deck.blanks(2)));
        }
        firstStacker = punch.emptyFirstStacker();
        secondStacker = punch.emptySecondStacker();
        return new Result(normal, List.of(), firstStacker);
    }

    private boolean load(PassRun run, Computer computer, List<Deck> hopper) {
        for (Deck deck : hopper) {
            if (options.showDeck) {
                screen.printf(Locale.ROOT, "  %5d  %s%n", deck.size(), deck.name());
            }
            computer.units().reader().load(deck);
        }
        long start = System.nanoTime();
        try {
            return run.load();
        } catch (StepFailure | MediaException failure) {
            screen.println(failure.getMessage());
            return false;
        } finally {
            if (request.common().stats()) {
                screen.printf(
                        Locale.ROOT,
                        "STATS instructions=%d seconds=%.6f emulated=%.1f%n",
                        computer.processor().instructions(),
                        (System.nanoTime() - start) / 1e9,
                        computer.processor().microseconds() / 1e6);
            }
        }
    }

    @Override
    public void complain(List<String> messages) {
        try {
            printouts.showLast();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        messages.forEach(screen::println);
    }

    @Override
    public void warn(String message) {
        screen.println(message);
    }

    /** A run that has punched nothing leaves an older file as it was. */
    private boolean keep(Deck deck, @Nullable DeckOutput named, Optional<Path> filed, String option)
            throws IOException {
        if (deck.size() == 0) {
            if (named != null) {
                screen.println("u9400: no card was punched for " + option + ", so its file is not written");
            }
            return true;
        }
        if (filed.isPresent()) {
            Files.write(filed.get(), deck.encode(CardFormat.H16));
        } else if (named == null) {
            screen.println(
                    "u9400: " + deck.size() + " cards were punched but not kept; " + option + " FILE.h16 keeps them");
        }
        return named == null || named.write(deck, screen);
    }
}
