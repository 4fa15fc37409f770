package univac.os3.task;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.message.Message;
import univac.cpu.Disassembler;
import univac.cpu.Model;
import univac.cpu.Opcode;
import univac.cpu.Processor;
import univac.cpu.ProgramException;
import univac.cpu.Storage;
import univac.os3.debug.FailedStatement;
import univac.os3.message.ProgramMessage;
import univac.os3.module.LoadModule;
import univac.os3.module.SourceMap;
import univac.os3.module.SourceMap.DecimalOperand;
import univac.os3.program.Finding;
import univac.os3.program.Severity;
import univac.os3.program.StepFailure;
import univac.os3.spool.Listing;

/** Tells where a program stopped, in its programmer's terms. */
final class Postmortem {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String NEXT_LINE = "\n     ";
    private static final int LONGEST_INSTRUCTION = 6;

    /** A spoilt chain of save areas may be a ring. */
    private static final int LONGEST_CHAIN = 1000;

    private static final int BACK_CHAIN = 4;
    private static final int SAVED_REGISTERS = 12;
    private static final int SAVE_AREA_LENGTH = 72;

    private final Processor processor;
    private final Storage storage;
    private final Region region;
    private final LoadModule module;
    private final int address;

    /** A statement that was under way, with the registers as it had them. */
    private record Frame(LoadModule.Part part, int offset, SourceMap.Statement statement, IntUnaryOperator registers) {}

    Postmortem(Processor processor, LoadModule module, int address) {
        this.processor = processor;
        this.module = module;
        this.address = address;
        storage = processor.storage();
        region = new Region(processor);
    }

    /** The failure that a program exception is. */
    StepFailure report(ProgramException exception) {
        Message message = ProgramMessage.PROGRAM_EXCEPTION;
        String cause = explain(exception);
        String text = message.text(exception.title(), ": " + cause);
        return new StepFailure(
                        message,
                        exception.title(),
                        sourceLine().map(line -> " " + line).orElse(""))
                .followedBy(NEXT_LINE + cause + NEXT_LINE + instruction())
                .with(located(new Finding(message.number(), Severity.FATAL, text)));
    }

    /** A failure in the supervisor, with the place that the program had reached. */
    StepFailure report(StepFailure failure) {
        String message = String.valueOf(failure.getMessage());
        String place = sourceLine().map(line -> NEXT_LINE + line).orElse("") + NEXT_LINE + instruction();
        // A failure in nested routines passes here once for each, and the same place is given only once.
        return message.endsWith(place) ? failure : failure.followedBy(place).with(located(failure.finding()));
    }

    /** The statement that was under way or, where the source is not known, the instruction. */
    FailedStatement failedStatement() {
        return frame().map(frame -> {
                    int[] registers =
                            IntStream.range(0, 16).map(frame.registers()).toArray();
                    return new FailedStatement(
                            Region.START
                                    + frame.part().offset()
                                    + frame.statement().offset(),
                            () -> IntStream.range(0, 16)
                                    .forEach(number -> processor.setRegister(number, registers[number])));
                })
                .orElseGet(() -> new FailedStatement(address, () -> {}));
    }

    /** The place is the statement's card. For a module with no source text, the last line of the text says where. */
    private Finding located(Finding finding) {
        if (finding.place().isPresent()) {
            return finding;
        }
        return frame().flatMap(frame -> frame.part().sourceMap().lineAt(frame.offset()))
                .map(line -> finding.at(new Finding.Place(line.origin(), line.card(), 0)))
                .orElseGet(() -> finding.withLine(sourceLine().orElseGet(this::instruction)));
    }

    private Optional<String> sourceLine() {
        return frame().map(Frame::statement)
                .map(statement -> String.format(
                        Locale.ROOT, "AT LINE %d, %s, IN %s", statement.line(), statement.verb(), statement.program()));
    }

    /** The address, its place in an object module, and the instruction there. */
    private String instruction() {
        String place = "ADDRESS %06X".formatted(address)
                + module.partAt(address - Region.START)
                        .map(part -> " (%s+%06X)".formatted(part.name(), address - Region.START - part.offset()))
                        .orElse(", WHICH IS OUTSIDE THE PROGRAM");
        byte[] code = code();
        if (code.length == 0) {
            return place;
        }
        Disassembler disassembler = new Disassembler(processor.model());
        return "%s, INSTRUCTION %s  %s"
                .formatted(
                        place,
                        HEX.formatHex(code, 0, disassembler.length(code, 0)),
                        StringUtils.normalizeSpace(disassembler.text(code, 0)));
    }

    private String explain(ProgramException exception) {
        return switch (exception) {
            case OPERATION -> missingInstruction();
            case PRIVILEGED_OPERATION -> "ONLY THE SUPERVISOR MAY USE THIS INSTRUCTION";
            case EXECUTE -> "THE SUBJECT OF AN EX IS ANOTHER EX";
            case PROTECTION -> "THE PROGRAM STORED OUTSIDE ITS OWN STORAGE";
            case ADDRESSING -> "AN ADDRESS LIES BEYOND THE END OF STORAGE";
            case SPECIFICATION -> "AN OPERAND HAS THE WRONG BOUNDARY, REGISTER OR LENGTH";
            case DATA -> frame().flatMap(this::culprit).orElse("A DECIMAL OPERAND HAS A BAD DIGIT OR SIGN");
            case FIXED_DIVIDE, DECIMAL_DIVIDE, FLOATING_DIVIDE -> "THE DIVISOR IS ZERO, OR THE RESULT IS TOO LARGE";
            case FIXED_OVERFLOW, DECIMAL_OVERFLOW, EXPONENT_OVERFLOW -> "THE RESULT IS TOO LARGE";
            case EXPONENT_UNDERFLOW -> "THE RESULT IS TOO SMALL";
            case SIGNIFICANCE -> "THE RESULT HAS NO SIGNIFICANT DIGITS";
        };
    }

    private String missingInstruction() {
        byte[] code = code();
        Model larger = Model.UNIVAC_9030;
        if (code.length > 0 && processor.model() != larger) {
            String mnemonic = StringUtils.substringBefore(new Disassembler(larger).text(code, 0), ' ');
            if (Opcode.named(mnemonic).isPresent()) {
                return "THE 9400 HAS NO " + mnemonic + " INSTRUCTION; --model 90/30 HAS";
            }
        }
        return "THIS IS NOT AN INSTRUCTION; THE PROGRAM MAY HAVE BRANCHED INTO DATA, OR STORED OVER ITS CODE";
    }

    private byte[] code() {
        return storage.contains(address, 1)
                ? storage.read(address, Math.min(LONGEST_INSTRUCTION, storage.size() - address))
                : new byte[0];
    }

    /** The statement at the address or, within a subroutine that has no source map, the one that called it. */
    private Optional<Frame> frame() {
        Optional<Frame> frame = frameAt(address, processor::register);
        int saveArea = processor.register(13) & Region.ADDRESS_MASK;
        for (int i = 0; frame.isEmpty() && i < LONGEST_CHAIN && region.contains(saveArea, SAVE_AREA_LENGTH); i++) {
            IntUnaryOperator saved = savedRegisters(saveArea);
            frame = frameAt((saved.applyAsInt(14) & Region.ADDRESS_MASK) - 1, saved);
            saveArea = storage.getWord(saveArea + BACK_CHAIN) & Region.ADDRESS_MASK;
        }
        return frame;
    }

    /** A save area holds R14 to R12, and R13 was its own address. */
    private IntUnaryOperator savedRegisters(int saveArea) {
        return number -> number == 13
                ? saveArea
                : storage.getWord(saveArea + SAVED_REGISTERS + (number + 2) % 16 * Integer.BYTES);
    }

    private Optional<Frame> frameAt(int place, IntUnaryOperator registers) {
        return module.partAt(place - Region.START).flatMap(part -> {
            int offset = place - Region.START - part.offset();
            SourceMap map = part.sourceMap();
            return map.statements().stream()
                    .filter(statement -> statement.offset() <= offset && offset < map.codeEnd())
                    .reduce((earlier, later) -> later)
                    .filter(statement -> statement.line() != 0)
                    .map(statement -> new Frame(part, offset, statement, registers));
        });
    }

    private Optional<String> culprit(Frame frame) {
        List<DecimalOperand> operands = new ArrayList<>(frame.part().sourceMap().operands());
        operands.removeIf(operand -> frame.offset() < operand.from() || frame.offset() >= operand.to());
        for (DecimalOperand operand : operands) {
            int base = operand.register() == 0
                    ? Region.START + frame.part().offset()
                    : frame.registers().applyAsInt(operand.register());
            int item = (base + operand.displacement()) & Region.ADDRESS_MASK;
            byte[] bytes =
                    storage.contains(item, operand.length()) ? storage.read(item, operand.length()) : new byte[0];
            if (bytes.length > 0 && !isNumber(bytes, operand.zoned())) {
                String characters = operand.zoned() ? " ('" + Listing.characters(bytes) + "')" : "";
                return Optional.of("%s HOLDS X'%s'%s, WHICH IS NOT A NUMBER"
                        .formatted(operand.name(), HEX.formatHex(bytes), characters));
            }
        }
        return Optional.empty();
    }

    /** As the processor judges it, once packed: only the last of a zoned item's zones matters. */
    private static boolean isNumber(byte[] bytes, boolean zoned) {
        for (int i = 0; i < bytes.length; i++) {
            int left = (bytes[i] >> 4) & 0xF;
            int right = bytes[i] & 0xF;
            boolean valid;
            if (i < bytes.length - 1) {
                valid = right <= 9 && (zoned || left <= 9);
            } else {
                valid = zoned ? left > 9 && right <= 9 : left <= 9 && right > 9;
            }
            if (!valid) {
                return false;
            }
        }
        return true;
    }
}
