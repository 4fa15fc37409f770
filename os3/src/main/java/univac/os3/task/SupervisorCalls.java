package univac.os3.task;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.os3.abi.Svc;
import univac.os3.message.ProgramMessage;
import univac.os3.module.LoadModule;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** The calls that the supervisor serves itself, as docs/reference/supervisor-calls.md describes them. */
final class SupervisorCalls {
    private static final int CARD_LENGTH = 80;
    private static final int PACKED_PLUS = 0xC;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuuMMddHHmmssSS", Locale.ROOT);

    private final Region caller;
    private final LoadModule module;
    private final JobServices job;
    private final Preamble preamble;
    private final Phases phases;

    SupervisorCalls(Region caller, LoadModule module, JobServices job, Preamble preamble, Phases phases) {
        this.phases = phases;
        this.preamble = preamble;
        this.caller = caller;
        this.module = module;
        this.job = job;
    }

    Map<Integer, SupervisorService> byNumber() {
        return Map.ofEntries(
                output(Svc.OPR, () -> job.console(text())),
                call(Svc.GETIME, this::getTime),
                call(Svc.GETCOM, this::communicate),
                call(Svc.CANCEL, this::cancel),
                call(Svc.GETCS, this::getControlStream),
                output(Svc.WTL, () -> job.log(text())),
                output(Svc.DISPLAY, this::display),
                call(Svc.ACCEPT, this::accept),
                call(Svc.ASK, this::ask),
                call(Svc.TYPEIN, () -> Typein.serve(caller, job)),
                call(Svc.CLOCK, this::clock),
                call(Svc.FIND, this::find),
                call(Svc.FAIL, this::fail),
                call(Svc.PARM, this::parameter));
    }

    private static Map.Entry<Integer, SupervisorService> call(int number, Runnable service) {
        return Map.entry(number, unused -> service.run());
    }

    private static Map.Entry<Integer, SupervisorService> output(int number, Runnable service) {
        return Map.entry(number, program -> {
            if (!program.isOutputWithheld()) {
                service.run();
            }
        });
    }

    private String text() {
        return text(caller.register(1), caller.register(0));
    }

    private String text(int address, int length) {
        return Ebcdic.decode(caller.fetch(address, length));
    }

    /** Whether R0 is 1, for a call in which it must be 0 or 1. */
    private boolean secondForm(String call) {
        int form = caller.register(0);
        if (form != 0 && form != 1) {
            throw new StepFailure(ProgramMessage.WRONG_FORM_OF_CALL, call, form);
        }
        return form == 1;
    }

    private void getTime() {
        LocalDateTime now = job.now();
        int time = secondForm("GETIME")
                ? now.get(ChronoField.MILLI_OF_DAY)
                : packed(now.getHour(), now.getMinute(), now.getSecond());
        caller.setRegister(0, packed(now.getYear() % 100, now.getMonthValue(), now.getDayOfMonth()));
        caller.setRegister(1, time);
    }

    static int packed(int... pairs) {
        int digits = 0;
        for (int pair : pairs) {
            digits = (digits << 8) | ((pair / 10) << 4) | (pair % 10);
        }
        return (digits << 4) | PACKED_PLUS;
    }

    private void communicate() {
        byte[] region = job.communicationRegion();
        if (caller.register(0) == Preamble.REQUEST) {
            preamble.copy();
        } else if (secondForm("GETCOM OR PUTCOM")) {
            System.arraycopy(caller.fetch(caller.register(1), region.length), 0, region, 0, region.length);
        } else {
            caller.store(caller.register(1), region);
        }
    }

    private void cancel() {
        int code = caller.register(0);
        throw new StepFailure(ProgramMessage.PROGRAM_CANCELLED, code, code);
    }

    private void fail() {
        throw new StepFailure(
                ProgramMessage.PROGRAM_GAVE_UP, text().stripTrailing().replace('\n', ' '));
    }

    private void getControlStream() {
        int area = caller.checked(caller.register(1), CARD_LENGTH);
        Optional<byte[]> card = job.controlCard();
        card.ifPresent(codes -> caller.store(area, codes));
        caller.setRegister(0, card.isPresent() ? 1 : 0);
    }

    private void parameter() {
        int room = caller.checkedLength(caller.register(1), caller.register(0));
        String text = job.parameterText();
        caller.store(caller.register(1), Ebcdic.encode(text, room));
        caller.setRegister(0, Math.min(room, text.length()));
    }

    private void display() {
        int request = caller.register(0);
        job.display(text(caller.register(1), request & Integer.MAX_VALUE), request < 0);
    }

    private void accept() {
        int length = caller.checkedLength(caller.register(1), caller.register(0));
        Optional<byte[]> card = job.dataCard();
        caller.setRegister(0, card.isPresent() ? 1 : 0);
        if (card.isEmpty()) {
            return;
        }
        byte[] area = new byte[length];
        Arrays.fill(area, Ebcdic.BLANK);
        int filled = 0;
        while (card.isPresent()) {
            System.arraycopy(card.get(), 0, area, filled, Math.min(CARD_LENGTH, area.length - filled));
            filled += CARD_LENGTH;
            card = filled < area.length ? job.dataCard() : Optional.empty();
        }
        caller.store(caller.register(1), area);
    }

    private void ask() {
        int list = caller.register(1);
        String question = text(caller.fetchWord(list), caller.fetchWord(list + 4));
        int area = caller.fetchWord(list + 8);
        int length = caller.checkedLength(area, caller.fetchWord(list + 12));
        String reply = job.ask(question.stripTrailing(), length);
        caller.store(area, Ebcdic.encode(reply, length));
    }

    private void clock() {
        LocalDateTime now = job.now();
        caller.store(
                caller.register(1),
                Ebcdic.encode(CLOCK.format(now)
                        + StringUtils.leftPad(String.valueOf(now.getDayOfYear()), 3, '0')
                        + now.getDayOfWeek().getValue()));
    }

    private void find() {
        String name = text().strip();
        OptionalInt offset = module.find(name)
                .map(entry -> OptionalInt.of(entry.offset()))
                .orElseGet(() -> phases.findInOverlays(name));
        caller.setRegister(0, offset.isPresent() ? Region.START + offset.getAsInt() : 0);
    }
}
