package univac.cobol.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.source.Spelling;
import univac.cobol.source.Token;
import univac.cobol.syntax.Environment;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Word;

/** Parses a sequence of source programs. It reports each error and goes on from the next statement or entry. */
public final class Parser {
    private final Tokens tokens;
    private final ExpressionParser expressions;

    public Parser(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = new Tokens(tokens, diagnostics);
        this.expressions = new ExpressionParser(this.tokens);
    }

    /** The outermost programs. */
    public List<Program> programs() {
        List<Program> programs = new ArrayList<>();
        do {
            if (tokens.at(Token.Kind.END) || (!programs.isEmpty() && !atProgram())) {
                tokens.report(
                        Problem.EXPECTED,
                        "IDENTIFICATION DIVISION",
                        tokens.peek().describe(),
                        " The divisions go in the order IDENTIFICATION, ENVIRONMENT, DATA, PROCEDURE.");
                while (!atProgram() && !tokens.at(Token.Kind.END)) {
                    tokens.take();
                }
            } else {
                tokens.recovering(() -> programs.add(program(name -> false)));
            }
        } while (!tokens.at(Token.Kind.END));
        return programs;
    }

    private boolean atProgram() {
        return tokens.at("IDENTIFICATION", "DIVISION") || tokens.at("ID", "DIVISION") || tokens.at("PROGRAM-ID");
    }

    // identification [environment] [data] [procedure] [program ...] [END PROGRAM program-name.]
    private Program program(Predicate<String> outerClassNames) {
        tokens.count(Limit.PROGRAMS);
        Identification identification = identification();
        Environment environment = new EnvironmentParser(tokens, expressions).division();
        Set<String> own = new HashSet<>();
        for (Environment.SpecialName special : environment.specialNames()) {
            if (special instanceof Environment.CharacterClass characters) {
                own.add(characters.name().text());
            }
        }
        Predicate<String> classNames = own.isEmpty() ? outerClassNames : outerClassNames.or(own::contains);
        Constants constants = new Constants(tokens, expressions, environment);
        Program.Data data = new DataDivisionParser(tokens, expressions, constants).division();
        Program.Procedures procedures = new ProcedureDivisionParser(tokens, expressions, classNames).division();
        constants.forgetLocal();
        List<Program> nested = new ArrayList<>();
        // Without its END PROGRAM a program holds no others, and those after it stand alone.
        while (atProgram() && tokens.endProgramFollows(identification.name())) {
            nested.add(tokens.nested(() -> program(classNames)));
        }
        constants.forgetAll();
        if (tokens.accept("END", "PROGRAM")) {
            tokens.recovering(() -> endProgram(identification.name()));
        }
        return new Program(
                identification.name(),
                identification.initial(),
                identification.common(),
                environment,
                data,
                procedures,
                nested,
                identification.recursive());
    }

    private void endProgram(Word name) {
        if (!tokens.peek().text().strip().equalsIgnoreCase(name.text())) {
            throw tokens.abandon(Problem.WRONG_END_PROGRAM, tokens.peek().describe(), name.text());
        }
        tokens.take();
        tokens.period();
    }

    private record Identification(Word name, boolean initial, boolean common, boolean recursive) {}

    // [IDENTIFICATION DIVISION.] PROGRAM-ID. program-name [IS [COMMON] [INITIAL | RECURSIVE] PROGRAM].
    private Identification identification() {
        Identification found = new Identification(new Word("UNNAMED", tokens.position()), false, false, false);
        tokens.recovering(() -> {
            if (tokens.at("PROGRAM-ID")) {
                return;
            }
            if (!tokens.accept("ID")) {
                tokens.expect("IDENTIFICATION");
            }
            tokens.expect("DIVISION");
            tokens.period();
        });
        try {
            tokens.expect("PROGRAM-ID");
            tokens.skip(".");
            Word name = programName();
            tokens.skip("IS");
            boolean common = tokens.accept("COMMON");
            boolean initial = tokens.accept("INITIAL");
            boolean recursive = !initial && tokens.accept("RECURSIVE");
            found = new Identification(name, initial, tokens.accept("COMMON") || common, recursive);
            tokens.skip("PROGRAM");
            tokens.period();
            if (!tokens.atHeader() && !tokens.peek(1).is("SECTION")) {
                throw tokens.expected(
                        "the next division",
                        List.of("AUTHOR", "INSTALLATION", "DATE-WRITTEN", "DATE-COMPILED", "SECURITY", "REMARKS"));
            }
        } catch (Abandoned reported) {
            while (!tokens.atHeader()) {
                tokens.take();
            }
        }
        if (tokens.peek(1).is("DIVISION") && !atProgram() && !tokens.atAny("ENVIRONMENT", "DATA", "PROCEDURE")) {
            tokens.report(
                    Problem.EXPECTED,
                    "the name of a division",
                    tokens.peek().describe(),
                    Spelling.suggest(tokens.peek().text(), List.of("ENVIRONMENT", "DATA", "PROCEDURE")));
            tokens.take();
        }
        return found;
    }

    private Word programName() {
        if (tokens.at(Token.Kind.SYMBOL)
                || tokens.atHeader()
                || tokens.peek().text().isBlank()) {
            throw tokens.expected("the program's name");
        }
        Word name = tokens.takeWord();
        Limit.WORD.check(name.text().length(), name.position());
        return new Word(Token.capitals(name.text().strip()), name.position());
    }
}
