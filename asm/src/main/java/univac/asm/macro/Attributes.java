package univac.asm.macro;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.asm.assemble.Assembly;
import univac.asm.assemble.AssemblyLimits;
import univac.asm.assemble.Constant;
import univac.asm.assemble.ExpressionParser;
import univac.asm.assemble.Mnemonic;
import univac.asm.assemble.Symbols;
import univac.asm.assemble.Value;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.codes.Ebcdic;

/** The type and length of an ordinary symbol for conditional assembly, which may ask before the symbol is defined. */
final class Attributes {
    private record Pair(char type, int length) {}

    private final Symbols symbols;
    private final AssemblyLimits limits;
    private final Map<String, Statement> ahead = new HashMap<>();

    Attributes(Assembly assembly, List<Statement> openCode) {
        symbols = assembly.symbols();
        limits = assembly.limits();
        for (Statement statement : openCode) {
            ahead.putIfAbsent(statement.label(), statement);
        }
    }

    /** O for an omitted operand, N for a self-defining term, U for anything unknown. */
    char type(String operand) {
        if (operand.isEmpty()) {
            return 'O';
        }
        if (selfDefining(operand) != null) {
            return 'N';
        }
        Pair pair = find(operand);
        return pair == null ? 'U' : pair.type;
    }

    int length(String operand, int position) {
        Pair pair = find(operand);
        if (pair == null) {
            throw new SourceError(position, "The length of '" + operand + "' is not known.");
        }
        return pair.length;
    }

    /** The first operand of the DC or DS of open code that has this name, which must be of a numeric type. */
    Constant constant(String name, int position) {
        Statement statement = ahead.get(Ebcdic.capitals(name));
        if (statement == null || !(statement.is("DC") || statement.is("DS")) || "PZHFEDGK".indexOf(type(name)) < 0) {
            throw new SourceError(position, "'" + name + "' is not the name of a number that open code defines.");
        }
        return parse(statement.operands());
    }

    /** Counts the characters that conditional assembly has read against the assembly's limit. */
    void read(int characters) {
        limits.spend(AssemblyLimits.Limit.CHARACTERS, characters);
    }

    private Constant parse(String text) {
        read(text.length());
        return Constant.parse(new ExpressionParser(new Cursor(text), symbols, 0), Value.absolute(0), false);
    }

    /** The value of a self-defining term, with or without a minus sign, or of an absolute symbol defined earlier. */
    int number(String text, int position) {
        boolean negative = text.startsWith("-");
        Integer term = selfDefining(negative ? text.substring(1) : text);
        if (term != null) {
            return negative ? -term : term;
        }
        if (Cursor.isSymbol(text)) {
            Value value = symbols.value(Ebcdic.capitals(text), position);
            if (value.isAbsolute()) {
                return value.number();
            }
        }
        throw new SourceError(position, "'" + text + "' is not a number.");
    }

    private static @Nullable Integer selfDefining(String text) {
        Cursor in = new Cursor(text);
        try {
            Integer value = in.atSelfDefiningTerm() ? in.selfDefiningTerm() : null;
            return in.atEnd() ? value : null;
        } catch (SourceError e) {
            return null;
        }
    }

    /** An operand has the attributes of the literal or the symbol with which it starts. */
    private @Nullable Pair find(String operand) {
        String name = new Cursor(operand).word();
        Symbols.Symbol symbol = symbols.find(name);
        Statement later = name.isEmpty() ? null : ahead.get(name);
        try {
            if (operand.startsWith("=")) {
                return ofConstant(operand.substring(1));
            } else if (operand.startsWith("'", name.length())) {
                return null;
            } else if (symbol != null) {
                return new Pair(symbol.type(), symbols.value(name, 0).length());
            } else if (later == null) {
                return null;
            } else if (later.is("DC") || later.is("DS")) {
                return ofConstant(later.operands());
            }
            return Mnemonic.named(later.operation())
                    .map(mnemonic -> new Pair('I', mnemonic.length()))
                    .orElse(null);
        } catch (SourceError e) {
            return null;
        }
    }

    private Pair ofConstant(String text) {
        Constant constant = parse(text);
        return new Pair(constant.typeAttribute(), constant.lengthAttribute());
    }
}
