package univac.cobol.data;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Environment;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;
import univac.codes.Ebcdic;

/** What SPECIAL-NAMES and OBJECT-COMPUTER settle for a program, and for those nested in it. */
public final class SpecialNames {
    private final Compilation compilation;
    private final Diagnostics diagnostics;
    private final Scope scope;
    private Picture.Signs signs;
    private Alphabet collatingSequence = Alphabet.NATIVE;

    SpecialNames(Compilation compilation, Scope scope, Environment environment, @Nullable SpecialNames outer) {
        this.compilation = compilation;
        this.diagnostics = compilation.diagnostics();
        this.scope = scope;
        this.signs = outer == null ? Picture.Signs.USUAL : outer.signs;
        environment.specialNames().forEach(special -> diagnostics.attempt(() -> define(special)));
        // Until here HIGH-VALUE and LOW-VALUE have had their native meaning, as the clauses above require.
        Word sequence = environment.collatingSequence();
        if (sequence != null) {
            diagnostics.attempt(() -> collatingSequence = scope.alphabet(sequence));
        } else if (outer != null) {
            collatingSequence = outer.collatingSequence;
        }
    }

    Picture.Signs signs() {
        return signs;
    }

    public char decimalPoint() {
        return signs.exchange('.');
    }

    @API(status = API.Status.INTERNAL)
    public char currency() {
        return signs.currency();
    }

    public Alphabet collatingSequence() {
        return collatingSequence;
    }

    public char character(Expression.Figure figure) {
        return switch (figure) {
            case ZERO -> '0';
            case SPACE -> ' ';
            case QUOTE -> compilation.quote();
            case HIGH_VALUE -> collatingSequence.highest();
            case LOW_VALUE -> collatingSequence.lowest();
            case NULL -> '\0';
        };
    }

    private void define(Environment.SpecialName special) {
        if (special instanceof Environment.Mnemonic mnemonic) {
            defineMnemonic(mnemonic);
        } else if (special instanceof Environment.Characters named) {
            Alphabet alphabet = named.alphabet() == null ? Alphabet.NATIVE : scope.alphabet(named.alphabet());
            scope.define(new Symbol.Characters(named.name(), characters(named.value(), alphabet)));
        } else if (special instanceof Environment.StandardAlphabet standard) {
            scope.define(new Symbol.AlphabetName(standard.name(), standard.ascii() ? Alphabet.ASCII : Alphabet.NATIVE));
        } else if (special instanceof Environment.LiteralAlphabet literal) {
            // One more than there are characters is sure to show a repetition.
            List<String> positions =
                    positions(literal.spans()).limit(Alphabet.CODES + 1L).toList();
            String all = String.join("", positions);
            if (all.chars().distinct().count() < all.length()) {
                throw diagnostics.abandon(
                        Problem.BAD_CLAUSE, literal.name().position(), "ALPHABET", "it names a character twice");
            }
            scope.define(new Symbol.AlphabetName(literal.name(), Alphabet.completing(positions)));
        } else if (special instanceof Environment.CharacterClass members) {
            String characters = positions(members.spans()).distinct().collect(Collectors.joining());
            scope.define(new Symbol.CharacterClass(members.name(), characters));
        } else if (special instanceof Environment.Currency currency) {
            signs = new Picture.Signs(currency.sign(), signs.decimalComma());
        } else {
            signs = new Picture.Signs(signs.currency(), true);
        }
    }

    private void defineMnemonic(Environment.Mnemonic clause) {
        Word system = clause.system();
        SystemName device = SystemName.of(system.text())
                .orElseThrow(() -> diagnostics.abandon(
                        Problem.NOT_SUPPORTED, system.position(), "The implementor-name " + system.text()));
        Symbol.Mnemonic mnemonic = new Symbol.Mnemonic(Objects.requireNonNullElse(clause.name(), system), device);
        scope.define(mnemonic);
        boolean hasStates = device.kind() == SystemName.Kind.SWITCH || device.kind() == SystemName.Kind.SHUTDOWN;
        if (!hasStates && (clause.on() != null || clause.off() != null)) {
            throw diagnostics.abandon(
                    Problem.WRONG_KIND, system.position(), system.text(), "a switch, such as SYSSWCH-0,");
        }
        if (clause.on() != null) {
            scope.define(new Symbol.SwitchStatus(clause.on(), mnemonic, true));
        }
        if (clause.off() != null) {
            scope.define(new Symbol.SwitchStatus(clause.off(), mnemonic, false));
        }
    }

    private Stream<String> positions(List<Environment.Span> spans) {
        return spans.stream().flatMap(this::positions);
    }

    private Stream<String> positions(Environment.Span span) {
        String first = characters(span.first(), Alphabet.NATIVE);
        if (span.last() != null) {
            int from = Ebcdic.encode(first.charAt(0)) & 0xFF;
            int to = Ebcdic.encode(characters(span.last(), Alphabet.NATIVE).charAt(0)) & 0xFF;
            return IntStream.rangeClosed(0, Math.abs(to - from))
                    .mapToObj(step -> Alphabet.NATIVE.positions().get(from + step * Integer.signum(to - from)));
        }
        if (span.also().isEmpty()) {
            return first.chars().mapToObj(Character::toString);
        }
        return Stream.of(first
                + span.also().stream()
                        .map(also -> characters(also, Alphabet.NATIVE))
                        .collect(Collectors.joining()));
    }

    /** A literal's characters. A number is an ordinal position in the alphabet. */
    private String characters(Expression literal, Alphabet alphabet) {
        if (literal instanceof Expression.NumberLiteral number) {
            int ordinal =
                    number.value().min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
            if (ordinal < 1 || ordinal > alphabet.positions().size()) {
                throw diagnostics.abandon(
                        Problem.OUT_OF_RANGE,
                        literal.position(),
                        "The ordinal number",
                        number.text(),
                        alphabet.positions().size());
            }
            return alphabet.positions().get(ordinal - 1).substring(0, 1);
        }
        if (literal instanceof Expression.Figurative figurative) {
            return String.valueOf(character(figurative.figure()));
        }
        if (literal instanceof Expression.TextLiteral text) {
            return text.text();
        }
        throw diagnostics.abandon(Problem.WRONG_KIND, literal.position(), "This operand", "a literal");
    }
}
