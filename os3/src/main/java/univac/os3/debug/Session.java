package univac.os3.debug;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import univac.cpu.Breakpoints;

/** The commands, and what they have set up for one run of one program. A command is checked whole before it acts. */
final class Session {
    private static final int USUAL_INSTRUCTIONS = 8;
    private static final int MOST_INSTRUCTIONS = 1000;
    private static final int MOST_POINTS = 1000;

    enum Trace {
        OFF,
        LINES,
        INSTRUCTIONS
    }

    final Program program;
    final Views views;
    final NavigableMap<Integer, Point> points = new TreeMap<>();

    /** Where the lines go that commands show. */
    Consumer<String> out;

    Trace trace = Trace.OFF;

    /** How many instructions, or else statements, are left before the next halt. */
    int steps;

    int statements;

    /** Why the program is to halt before its next instruction, or nothing. */
    String haltFor = "";

    boolean halted;
    boolean exiting;

    /** Whether the program is halted because a statement has failed, and whether the operator has done anything about it. */
    boolean failed;

    boolean mended;

    private final Set<String> flags = new HashSet<>();
    private final OperandParser operands;
    private int pointsMade;

    Session(Program program, Consumer<String> out) {
        this.program = program;
        this.out = out;
        views = new Views(program);
        operands = new OperandParser(program, flags);
    }

    void obey(String line) {
        CommandWords words = new CommandWords(line);
        List<Runnable> commands = commands(words);
        commands.forEach(Runnable::run);
    }

    /** The place, the source text if the module has it, and the instruction. */
    List<String> where() {
        int address = program.here();
        List<String> lines = new ArrayList<>(List.of("AT " + program.place(address)));
        program.sourceText(address).ifPresent(text -> lines.add("   " + text));
        lines.add("   " + program.instruction(address));
        return lines;
    }

    /** Gives the processor the points as they now are. A store by ALTER is forgotten thereby. */
    void plant() {
        Breakpoints breakpoints = program.processor.breakpoints();
        breakpoints.clear();
        for (Point point : points.values()) {
            if (point.length == 0) {
                breakpoints.add(point.address);
            } else {
                breakpoints.watch(point.address, point.length);
            }
        }
    }

    private List<Runnable> commands(CommandWords words) {
        List<Runnable> commands = new ArrayList<>(List.of(command(words)));
        while (words.accept(";")) {
            commands.add(command(words));
        }
        words.finish();
        return commands;
    }

    private Runnable command(CommandWords words) {
        int start = words.mark();
        String verb = words.take("A COMMAND");
        return switch (verb) {
            case "BREAK" -> point(words, start, operands.instruction(words), 0, List.of());
            case "WATCH" -> watch(words, start);
            case "CLEAR" -> clear(words);
            case "POINTS" -> this::listPoints;
            case "STEP" -> resume(words.numberOr(1), 0);
            case "NEXT" -> next(words);
            case "CONTINUE" -> resume(0, 0);
            case "RETRY" -> retry();
            case "HALT" -> () -> haltFor = halted ? "" : "HALT";
            case "JUMP" -> jump(operands.instruction(words));
            case "EXIT" ->
                () -> {
                    exiting = true;
                    halted = false;
                };
            case "TRACE" -> trace(words);
            case "FLAG" -> flag(words);
            case "SHOW" -> show(words);
            case "ALTER" -> alter(words);
            case "LIST" -> list(words);
            case "WHERE" -> () -> where().forEach(out);
            default -> throw new BadCommand(verb + " IS NOT A COMMAND OF THE DEBUGGER");
        };
    }

    private Runnable watch(CommandWords words, int start) {
        int mark = words.mark();
        if (!(operands.operand(words) instanceof Operand.Stored stored)) {
            throw new BadCommand("ONLY STORAGE CAN BE WATCHED, NOT A REGISTER");
        }
        String title = words.since(mark);
        int address = stored.address().getAsInt();
        Field field = stored.field();
        int length = field.length() == 0 ? Integer.BYTES : field.length();
        Operand watched = new Operand.Stored(
                () -> address, new Field(field.usage(), length, field.scale()), stored.named(), stored.parts());
        watched.read(program);
        return point(
                words,
                start,
                address,
                length,
                List.of(() -> views.value(title, watched).forEach(out)));
    }

    /** {@code [AFTER n] [IF test] [DO command[; command]...]} */
    private Runnable point(CommandWords words, int start, int address, int length, List<Runnable> beforeHalt) {
        int passes = words.accept("AFTER") ? words.number("A COUNT") : 0;
        BooleanSupplier test = words.accept("IF") ? operands.test(words) : () -> true;
        List<Runnable> given = words.accept("DO") ? commands(words) : List.of();
        String title = words.since(start);
        return () -> {
            if (points.size() == MOST_POINTS) {
                throw new BadCommand("A PROGRAM HAS AT MOST " + MOST_POINTS + " POINTS");
            }
            int number = ++pointsMade;
            List<Runnable> actions = new ArrayList<>(given);
            if (given.isEmpty()) {
                actions.addAll(beforeHalt);
                actions.add(() -> haltFor = "POINT " + number);
            }
            points.put(number, new Point(title, address, length, passes, test, actions));
            plant();
            out.accept(String.format(Locale.ROOT, "POINT %d IS AT %06X", number, address));
        };
    }

    private Runnable clear(CommandWords words) {
        int number = words.accept("ALL") ? 0 : words.number("A POINT'S NUMBER, OR ALL");
        return () -> {
            if (number == 0) {
                points.clear();
            } else if (points.remove(number) == null) {
                throw new BadCommand("THERE IS NO POINT " + number);
            }
            plant();
        };
    }

    private void listPoints() {
        if (points.isEmpty()) {
            out.accept("THERE ARE NO POINTS");
        }
        points.forEach((number, point) -> out.accept(String.format(
                Locale.ROOT, "%2d  %06X  %s, REACHED %d TIMES", number, point.address, point.title, point.times())));
    }

    private Runnable next(CommandWords words) {
        if (!program.hasStatements()) {
            throw new BadCommand("THE PROGRAM HAS NO SOURCE LINES; USE STEP");
        }
        return resume(0, words.numberOr(1));
    }

    private Runnable resume(int instructions, int lines) {
        return () -> {
            steps = instructions;
            statements = lines;
            halted = false;
        };
    }

    private Runnable jump(int address) {
        return () -> {
            program.jump(address);
            mended = true;
        };
    }

    private Runnable retry() {
        if (!failed) {
            throw new BadCommand("NO STATEMENT HAS FAILED; CONTINUE RUNS ON");
        }
        return () -> {
            mended = true;
            resume(0, 0).run();
        };
    }

    private Runnable trace(CommandWords words) {
        Trace wanted = Trace.valueOf(words.take("OFF|LINES|INSTRUCTIONS", "LINES, INSTRUCTIONS OR OFF"));
        return () -> trace = wanted;
    }

    private Runnable flag(CommandWords words) {
        String letter = words.take("[A-Z]", "A LETTER");
        return words.take("ON|OFF", "ON OR OFF").equals("ON") ? () -> flags.add(letter) : () -> flags.remove(letter);
    }

    private Runnable show(CommandWords words) {
        if (words.atEnd() || words.peek().equals(";")) {
            return () -> views.registers().forEach(out);
        }
        int mark = words.mark();
        Operand operand = operands.operand(words);
        String title = words.since(mark);
        return () -> views.value(title, operand).forEach(out);
    }

    private Runnable alter(CommandWords words) {
        Operand named = operands.operand(words);
        words.accept("=");
        String constant = OperandParser.constant(words);
        Operand operand = OperandParser.suitedTo(constant, named);
        byte[] bytes = operand.field().encode(constant);
        return () -> {
            operand.write(program, bytes);
            mended = true;
            plant();
        };
    }

    private Runnable list(CommandWords words) {
        boolean here = words.atEnd() || words.peek().equals(";");
        int from = here ? 0 : operands.instruction(words);
        int count = Math.min(MOST_INSTRUCTIONS, words.accept(",") ? words.number("A COUNT") : USUAL_INSTRUCTIONS);
        return () -> views.instructions(here ? program.here() : from, count).forEach(out);
    }
}
