package univac.cobol.lower;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import univac.cobol.data.Item;
import univac.cobol.data.Registers;
import univac.cobol.ir.Format;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;

/** The date and time, as parts of the digits that the supervisor gives: yyyymmddhhmmsscc ddd w. */
final class ClockAccess {
    static final int DATE_AND_TIME_SIZE = 16;

    private static final int SIZE = 20;

    /** Each form as pairs of offset and length. */
    private static final Map<String, List<Integer>> FORMS = Map.of(
            "DATE",
            List.of(2, 6),
            "DATE YYYYMMDD",
            List.of(0, 8),
            "DAY",
            List.of(2, 2, 16, 3),
            "DAY YYYYDDD",
            List.of(0, 4, 16, 3),
            "TIME",
            List.of(8, 8),
            "DAY-OF-WEEK",
            List.of(19, 1));

    private final Context context;

    ClockAccess(Context context) {
        this.context = context;
    }

    Place read() {
        Place clock = context.ops().allocate(SIZE);
        context.ops().supervisor(Service.CLOCK, clock);
        return clock;
    }

    /** What ACCEPT gets from DATE, TIME and their kin, as an unsigned integer. */
    Optional<Operand> accept(String form) {
        return Optional.ofNullable(FORMS.get(form)).map(parts -> {
            Place clock = read();
            Place digits = new RunTimeText(context)
                    .join(IntStream.range(0, parts.size() / 2)
                            .mapToObj(i -> clock.part(parts.get(2 * i), parts.get(2 * i + 1)))
                            .toList());
            return Operand.Field.of(new Value.Load(digits, Format.Zoned.unsigned(digits.size())));
        });
    }

    /** CURRENT-DATE (mm/dd/yy), TIME-OF-DAY (hhmmss) and WHEN-COMPILED are filled in whenever they are named. */
    void refreshRegister(Item item) {
        Registers registers = context.program().registers();
        if (registers.is(item, "TIME-OF-DAY")) {
            context.ops().copy(read().part(8, 6), item.place());
        } else if (registers.is(item, "WHEN-COMPILED")) {
            context.ops()
                    .copy(
                            DateTimeFormatter.ofPattern("MM/dd/yyHH.mm.ss", Locale.ROOT)
                                    .format(context.compilation().time()),
                            item.place());
        } else if (registers.is(item, "CURRENT-DATE")) {
            Place clock = read();
            Place slash = Place.constant("/");
            context.ops()
                    .copy(
                            new RunTimeText(context)
                                    .join(List.of(clock.part(4, 2), slash, clock.part(6, 2), slash, clock.part(2, 2))),
                            item.place());
        }
    }
}
