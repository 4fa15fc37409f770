package univac.os3.task;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.StringJoiner;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.jcl.Option;
import univac.os3.module.LoadModule;
import univac.os3.program.Printer;
import univac.os3.program.StepFailure;
import univac.os3.spool.Listing;

/** Prints the registers and storage of a program that has failed. */
final class Dump {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int BYTES_A_LINE = 32;

    private final Processor processor;
    private final LoadModule module;
    private final Printer printer;

    Dump(Processor processor, LoadModule module, Printer printer) {
        this.processor = processor;
        this.module = module;
        this.printer = printer;
    }

    /** DUMP shows the load module, JOBDUMP all of the program's storage, and SYSDUMP all of the machine's. */
    void print(StepFailure failure, Set<Option> options) {
        print(String.valueOf(failure.getMessage()), options);
    }

    /** SNAP: the registers, and the lines that hold the storage from one address to another. */
    void snap(int first, int last) {
        printer.line("SNAP OF %s, %06X TO %06X".formatted(module.name(), first, last));
        registers();
        storage(first & -BYTES_A_LINE, last + 1);
        printer.line("");
    }

    void print(String cause, Set<Option> options) {
        printer.newPage();
        printer.line("DUMP OF " + module.name());
        printer.line("");
        cause.lines().forEach(printer::line);
        printer.line("");
        registers();
        printer.line("");
        for (LoadModule.Part part : module.parts()) {
            printer.line("MODULE %-8s AT %06X, LENGTH %06X"
                    .formatted(part.name(), Region.START + part.offset(), part.length()));
        }
        printer.line("");
        boolean everything = options.contains(Option.SYSDUMP);
        boolean wholeRegion = everything || options.contains(Option.JOBDUMP);
        storage(
                everything ? 0 : Region.START,
                wholeRegion ? processor.storage().size() : Region.START + module.length());
    }

    private void registers() {
        long psw = processor.psw().bits();
        printer.line("PSW     %08X %08X".formatted(psw >>> Integer.SIZE, (int) psw));
        for (int first = 0; first < 16; first += 8) {
            StringJoiner line = new StringJoiner(" ", "%-8s".formatted("R" + first + "-R" + (first + 7)), "");
            for (int number = first; number < first + 8; number++) {
                line.add(HEX.toHexDigits(processor.register(number)));
            }
            printer.line(line.toString());
        }
        if (processor.model() == Model.UNIVAC_9030) {
            StringJoiner line = new StringJoiner("  ", "F0-F6   ", "");
            for (int number = 0; number <= 6; number += 2) {
                line.add(HEX.toHexDigits(processor.floatingRegister(number)));
            }
            printer.line(line.toString());
        }
    }

    private void storage(int from, int to) {
        int lines = (to - from + BYTES_A_LINE - 1) / BYTES_A_LINE;
        byte[] all = processor.storage().read(from, lines * BYTES_A_LINE);
        int at = 0;
        while (at < all.length) {
            byte[] bytes = Arrays.copyOfRange(all, at, at + BYTES_A_LINE);
            printer.line("%06X  %s  *%s*".formatted(from + at, words(bytes), Listing.characters(bytes)));
            int repeated = repeated(all, at);
            if (repeated > 0) {
                printer.line("        SAME AS ABOVE");
            }
            at += BYTES_A_LINE + repeated;
        }
    }

    /** The bytes of the whole lines that only repeat this one. The last line is printed whatever it holds. */
    private static int repeated(byte[] all, int line) {
        int length = all.length - line - 2 * BYTES_A_LINE;
        if (length <= 0) {
            return 0;
        }
        int next = line + BYTES_A_LINE;
        int same = Arrays.mismatch(all, line, line + length, all, next, next + length);
        return same < 0 ? length : same - same % BYTES_A_LINE;
    }

    private static String words(byte[] bytes) {
        StringJoiner words = new StringJoiner(" ");
        for (int at = 0; at < bytes.length; at += Integer.BYTES) {
            words.add(HEX.formatHex(bytes, at, at + Integer.BYTES));
        }
        return words.toString();
    }
}
