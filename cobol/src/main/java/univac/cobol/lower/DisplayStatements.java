package univac.cobol.lower;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Category;
import univac.cobol.data.Symbol;
import univac.cobol.data.SystemName;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Word;
import univac.os3.abi.TypeinCall;

/** ACCEPT, DISPLAY, EXHIBIT and STOP with a literal. */
final class DisplayStatements {
    /** In R0 of the DISPLAY service. */
    private static final int LINE_STAYS_OPEN = 0x8000_0000;

    private static final int REPLY_SIZE = 60;

    /** The digits, a sign and a point. */
    private static final int TYPED_NUMBER_SIZE = TypeinCall.MOST_DIGITS + 2;

    private final Context context;
    private final Operations ops;
    private final RunTimeText texts;

    DisplayStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
        this.texts = new RunTimeText(context);
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.Display.class, this::display);
        statements.rule(DataStatement.Accept.class, this::accept);
        statements.rule(DataStatement.Exhibit.class, this::exhibit);
        statements.rule(
                Control.Halt.class, halt -> ask(texts.shown(context.operands().operand(halt.message()))));
    }

    /** A mnemonic-name, or the system's own name where the program has not defined one. */
    private SystemName device(@Nullable Word word, SystemName.Kind usual) {
        if (word == null) {
            return new SystemName(usual, 0);
        }
        Expression.Name name = Expression.Name.of(word);
        return SystemName.of(word.text())
                .filter(system -> context.scope().candidates(name).isEmpty())
                .orElseGet(() -> context.scope()
                        .resolve(name, Symbol.Mnemonic.class, "a mnemonic-name from SPECIAL-NAMES")
                        .device());
    }

    private void display(DataStatement.Display statement) {
        SystemName device = device(statement.upon(), SystemName.Kind.LISTING);
        List<Place> pieces = statement.operands().stream().map(this::shown).toList();
        switch (device.kind()) {
            case LISTING -> {
                for (int i = 0; i < pieces.size(); i++) {
                    list(pieces.get(i), statement.advancing() && i == pieces.size() - 1);
                }
            }
            case CONSOLE -> ops.supervisor(Service.OPR, texts.join(pieces));
            case COMMUNICATION_REGION, SWITCHES, SWITCH -> storeInRegion(device, texts.join(pieces));
            default -> throw context.badStatement("nothing can be displayed upon that device");
        }
    }

    private Place shown(Expression written) {
        Operand operand = context.operands().operand(written);
        context.portability().noteDisplayed(written, operand);
        return texts.shown(operand);
    }

    private void list(Place text, boolean endsLine) {
        Value request = text.length();
        if (!endsLine && text.hasFixedLength()) {
            request = Value.of(text.size() | LINE_STAYS_OPEN);
        } else if (!endsLine) {
            Value.Load word = ops.word(text.length());
            ops.add(new Op.SetBits(word.place(), LINE_STAYS_OPEN >>> 24, true));
            request = word;
        }
        ops.supervisor(Service.DISPLAY, request, new Value.AddressOf(text));
    }

    private void storeInRegion(SystemName device, Place text) {
        Switches switches = new Switches(ops);
        if (device.kind() == SystemName.Kind.COMMUNICATION_REGION) {
            int size = Math.min(text.size(), switches.region().size());
            ops.copy(
                    text,
                    switches.region().part(0, Math.max(size, switches.region().size() - 1)));
        }
        int count = device.kind() == SystemName.Kind.SWITCH
                ? 1
                : device.kind() == SystemName.Kind.SWITCHES ? Switches.COUNT : 0;
        for (int i = 0; i < Math.min(count, text.size()); i++) {
            int number = device.number() + i;
            ops.when(text.part(i, 1), Relation.EQUAL, "1", () -> switches.set(number, true));
            ops.when(text.part(i, 1), Relation.EQUAL, "0", () -> switches.set(number, false));
        }
        switches.writeBack();
    }

    private void accept(DataStatement.Accept statement) {
        Operand.Field target = context.operands().target(statement.target());
        ClockAccess clock = new ClockAccess(context);
        Optional<Operand> time = statement.from() == null
                ? Optional.empty()
                : clock.accept(statement.from().text());
        if (time.isPresent()) {
            context.moves().move(time.get(), target);
            return;
        }
        SystemName device = device(statement.from(), SystemName.Kind.JOB_STREAM);
        switch (device.kind()) {
            case JOB_STREAM -> typedOrElse(target, 0, () -> readCards(target));
            case CONSOLE ->
                typedOrElse(
                        target,
                        TypeinCall.CONSOLE,
                        () -> deliver(ask(Place.constant("AWAITING REPLY FOR " + target.name())), target));
            case DATE, TIME ->
                context.moves().move(clock.accept(device.kind().name()).orElseThrow(), target);
            case COMMUNICATION_REGION -> ops.copy(new Switches(ops).region(), target.place());
            case SWITCHES, SWITCH, SHUTDOWN -> context.moves().move(Operand.Field.text(switchStates(device)), target);
            default -> throw context.badStatement("nothing can be accepted from that device");
        }
    }

    /** A job that has a terminal takes the line from there. Nobody types a number as it would be punched. */
    private void typedOrElse(Operand.Field target, int flags, Runnable untyped) {
        boolean number = target.isNumeric() || target.type().category() == Category.NUMERIC_EDITED;
        Place area = number ? ops.allocate(TYPED_NUMBER_SIZE) : target.place();
        int digits = TypeinCall.MOST_DIGITS;
        int form = number ? TypeinCall.NUMBER | TypeinCall.SIGNED : 0;
        if (number && target.type().format() instanceof Format.Fixed fixed) {
            digits = Math.max(0, fixed.digits() - fixed.scale());
            form = TypeinCall.NUMBER | (fixed.signed() ? TypeinCall.SIGNED : 0);
        }
        form |= context.program().specialNames().decimalPoint() == ',' ? TypeinCall.DECIMAL_COMMA : 0;
        Place name = Place.constant(target.name());
        Place list = ops.words(List.of(
                new Value.AddressOf(name), name.length(), new Value.AddressOf(area), area.length(), Value.of(digits)));
        Label noTerminal = ops.label();
        Label end = ops.label();
        Value typed = new Value.Supervisor(Service.TYPEIN, Value.of(flags | form), new Value.AddressOf(list));
        ops.jumpIf(typed, Relation.EQUAL, Value.ZERO, noTerminal);
        if (number) {
            context.moves().store(context.statements().functions().numberValue(area), target, false, null);
        } else if (target.type().justified()) {
            Place line = ops.allocate(area.size());
            ops.copy(area, line);
            context.moves().move(Operand.Field.text(line.withLength(ByteTables.trimmedLength(ops, line))), target);
        }
        ops.jump(end);
        ops.define(noTerminal);
        untyped.run();
        ops.define(end);
    }

    /** The columns go into a DISPLAY item as they are punched. */
    private void readCards(Operand.Field target) {
        Place area = target.type().isDisplay() ? target.place() : ops.allocate(REPLY_SIZE);
        Value read = new Value.Supervisor(Service.ACCEPT, area.length(), new Value.AddressOf(area));
        ops.when(read, Relation.EQUAL, Value.ZERO, () -> ops.fail("NO DATA CARD IS LEFT FOR " + target.name()));
        if (!target.type().isDisplay()) {
            deliver(area, target);
        }
    }

    /** What is typed for a number is read as one, since nobody types leading zeros. */
    private void deliver(Place text, Operand.Field target) {
        if (target.isNumeric()) {
            context.moves().store(context.statements().functions().numberValue(text), target, false, null);
        } else {
            ops.copy(text, target.place());
        }
    }

    private Place ask(Place question) {
        Place reply = ops.allocate(REPLY_SIZE);
        ops.fill(reply, ' ');
        ops.supervisor(
                Service.ASK,
                Value.ZERO,
                new Value.AddressOf(ops.words(List.of(
                        new Value.AddressOf(question),
                        question.length(),
                        new Value.AddressOf(reply),
                        reply.length()))));
        return reply;
    }

    private Place switchStates(SystemName device) {
        Switches switches = new Switches(ops);
        Place states = ops.allocate(device.kind() == SystemName.Kind.SWITCHES ? Switches.COUNT : 1);
        ops.fill(states, '0');
        for (int i = 0; i < states.size(); i++) {
            Label off = ops.label();
            switches.test(states.size() == 1 ? device : new SystemName(SystemName.Kind.SWITCH, i), false, off);
            ops.copy("1", states.part(i, 1));
            ops.define(off);
        }
        return states;
    }

    private void exhibit(DataStatement.Exhibit statement) {
        if (statement.changed()) {
            context.activation().refuseIfRecursive("EXHIBIT CHANGED");
        }
        Value.Load runs = ops.word();
        Value.Load shown = ops.word(Value.ZERO);
        for (Expression expression : statement.operands()) {
            Place value = texts.shown(context.operands().operand(expression));
            Label unchanged = ops.label();
            Label next = ops.label();
            if (statement.changed() && expression instanceof Expression.Name) {
                Place old = ops.allocate(value.size());
                ops.when(runs, Relation.GREATER, Value.ZERO, () -> ops.jumpIf(value, Relation.EQUAL, old, unchanged));
                ops.copy(value, old);
            }
            separate(shown);
            if (statement.named() && expression instanceof Expression.Name name) {
                list(Place.constant(name.qualified() + " = "), false);
            }
            list(value, false);
            ops.jump(next);
            ops.define(unchanged);
            if (!statement.named()) {
                separate(shown);
                list(context.repeated(" ", value.size()), false);
            }
            ops.define(next);
        }
        ops.set(runs, Value.ONE);
        ops.when(shown, Relation.GREATER, Value.ZERO, () -> list(Place.constant(" "), true));
    }

    private void separate(Value.Load shown) {
        ops.when(shown, Relation.GREATER, Value.ZERO, () -> list(Place.constant(" "), false));
        ops.set(shown, Value.ONE);
    }
}
