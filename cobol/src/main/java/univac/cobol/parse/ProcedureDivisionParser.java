package univac.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Use;
import univac.cobol.syntax.Word;

/** The sections, paragraphs and declaratives of the procedure division. */
final class ProcedureDivisionParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final StatementParser statements;

    ProcedureDivisionParser(Tokens tokens, ExpressionParser expressions, Predicate<String> classNames) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.statements = new StatementParser(tokens);
        ConditionParser conditions = new ConditionParser(tokens, expressions, classNames);
        new ControlParser(tokens, expressions, conditions, statements).enterVerbs();
        new ArithmeticParser(tokens, expressions, statements).enterVerbs();
        new DataStatementParser(tokens, expressions, statements).enterVerbs();
        new CharacterStatementParser(tokens, expressions, statements).enterVerbs();
        new FileStatementParser(tokens, expressions, conditions, statements).enterVerbs();
    }

    // PROCEDURE DIVISION [USING {[BY {REFERENCE | VALUE}] [OPTIONAL] data-name}...] [RETURNING data-name].
    private Program.Procedures header() {
        List<Expression.Name> parameters = new ArrayList<>();
        List<Expression.Name> byValue = new ArrayList<>();
        List<Expression.Name> returning = new ArrayList<>();
        tokens.recovering(() -> {
            boolean values = false;
            boolean more = tokens.accept("USING");
            while (more) {
                if (tokens.accept("BY") || tokens.atKeyword("REFERENCE") || tokens.at("VALUE")) {
                    values = tokens.expectAny("REFERENCE", "VALUE").equals("VALUE");
                }
                tokens.skip("OPTIONAL");
                Expression.Name parameter = expressions.qualifiedName();
                parameters.add(parameter);
                if (values) {
                    byValue.add(parameter);
                }
                more = expressions.atIdentifier() || tokens.atAny("BY", "REFERENCE", "VALUE", "OPTIONAL");
            }
            if (tokens.acceptKeyword("RETURNING") && !tokens.accept("OMITTED")) {
                returning.add(expressions.qualifiedName());
            }
            tokens.period();
        });
        return new Program.Procedures(
                parameters,
                new ArrayList<>(),
                new ArrayList<>(),
                byValue,
                returning.isEmpty() ? null : returning.get(0));
    }

    // header [DECLARATIVES. section ... END DECLARATIVES.] section ... [packet ...]
    Program.Procedures division() {
        if (!tokens.accept("PROCEDURE", "DIVISION")) {
            return new Program.Procedures(List.of(), List.of(), List.of());
        }
        Program.Procedures division = header();
        if (tokens.accept("DECLARATIVES", ".")) {
            while (!atEnd() && !tokens.at("END", "DECLARATIVES")) {
                Limit.DECLARATIVES.check(division.sections().size() + 1L, tokens.position());
                division.sections().add(section(true));
            }
            tokens.recovering(() -> tokens.expect("END", "DECLARATIVES", "."));
        }
        while (!atEnd()) {
            if (tokens.accept("END", "DECLARATIVES")) {
                tokens.report(Problem.STRAY_WORD, "END DECLARATIVES");
            }
            division.sections().add(section(false));
        }
        while (!tokens.atHeader()) {
            tokens.recovering(() -> {
                tokens.expect("DEBUG");
                division.packets().add(new Program.Packet(expressions.procedureName(), sentences()));
            });
        }
        return division;
    }

    private boolean atEnd() {
        return tokens.atHeader() || (tokens.at(Token.Kind.RESERVED) && tokens.at("DEBUG"));
    }

    // [section-name SECTION [segment-number]. [USE ... .]] paragraph ...
    private Program.Section section(boolean declarative) {
        Word name = null;
        int segment = 0;
        if (atSection()) {
            name = procedureName();
            tokens.take();
            segment = tokens.peek().isUnsignedInteger() && tokens.peek().text().length() < 5 ? tokens.integer() : 0;
            tokens.recovering(tokens::period);
        }
        List<Use> uses = new ArrayList<>();
        if (declarative) {
            tokens.recovering(() -> uses.add(use()));
        }
        List<Program.Paragraph> paragraphs = new ArrayList<>();
        while (!atSectionEnd()) {
            Word paragraph = atParagraph() ? procedureName() : null;
            if (paragraph != null) {
                tokens.period();
            }
            paragraphs.add(new Program.Paragraph(paragraph, sentences()));
        }
        return new Program.Section(name, segment, uses.isEmpty() ? null : uses.get(0), paragraphs);
    }

    private List<Statement.Block> sentences() {
        List<Statement.Block> sentences = new ArrayList<>();
        while (!atSectionEnd() && !atParagraph()) {
            if (!tokens.accept(".")) {
                sentences.add(statements.sentence());
            }
        }
        return List.copyOf(sentences);
    }

    private Word procedureName() {
        return tokens.peek().isUnsignedInteger() ? tokens.takeWord() : tokens.newName();
    }

    private boolean atSectionEnd() {
        return atEnd() || atSection() || tokens.at("END", "DECLARATIVES");
    }

    private boolean atSection() {
        return tokens.peek(1).is("SECTION")
                && !tokens.at("EXIT")
                && (expressions.atProcedureName() || tokens.at(Token.Kind.RESERVED));
    }

    /** A reserved word alone in a sentence is taken for a paragraph's name, unless it can be a statement. */
    private boolean atParagraph() {
        boolean reserved = tokens.at(Token.Kind.RESERVED)
                && !tokens.peek().text().startsWith("END-")
                && !tokens.atAny("EXIT", "CONTINUE", "GOBACK", "GO", "RETURN", "SUPPRESS", "ELSE", "STOP");
        return (tokens.peek(1).is(".") && (expressions.atProcedureName() || reserved))
                || statements.atNameWithoutPeriod();
    }

    private Use use() {
        tokens.expect("USE");
        boolean global = tokens.accept("GLOBAL");
        Use use;
        if (tokens.accept("FOR", "DEBUGGING") || tokens.accept("DEBUGGING")) {
            use = forDebugging();
        } else if (tokens.accept("BEFORE", "REPORTING")) {
            use = new Use.BeforeReporting(expressions.qualifiedName());
        } else {
            use = forFiles(global);
        }
        tokens.period();
        return use;
    }

    // USE {BEFORE | AFTER} STANDARD {ERROR | EXCEPTION | [BEGINNING | ENDING] [FILE | REEL | UNIT] LABEL}
    //     PROCEDURE ON {file ... | mode}
    private Use forFiles(boolean global) {
        boolean before = tokens.expectAny("AFTER", "BEFORE").equals("BEFORE");
        tokens.skip("STANDARD");
        if (!before && tokens.acceptAny("ERROR", "EXCEPTION")) {
            return new Use.OnError(global, files());
        }
        boolean beginningOnly = tokens.accept("BEGINNING");
        boolean endingOnly = tokens.accept("ENDING");
        boolean reelsOnly = tokens.acceptAny("REEL", "UNIT");
        boolean fileOnly = !reelsOnly && tokens.accept("FILE");
        tokens.expectAny("LABEL");
        return new Use.OnLabels(before, !endingOnly, !beginningOnly, files(), !reelsOnly, !fileOnly);
    }

    private Use.Files files() {
        tokens.skip("PROCEDURE", "ON");
        return expressions.atIdentifier()
                ? new Use.Files(tokens.names(), null)
                : new Use.Files(List.of(), tokens.choose(FileStatementParser.MODES));
    }

    // USE FOR DEBUGGING ON {ALL PROCEDURES | [ALL REFERENCES OF] name}...
    private Use forDebugging() {
        tokens.skip("ON");
        boolean allProcedures = false;
        List<Use.Watch> watches = new ArrayList<>();
        do {
            boolean all = tokens.accept("ALL");
            if (all && tokens.accept("PROCEDURES")) {
                allProcedures = true;
            } else {
                tokens.skip("REFERENCES", "OF");
                watches.add(new Use.Watch(expressions.procedureName(), all));
            }
        } while (tokens.at("ALL") || expressions.atProcedureName());
        return new Use.ForDebugging(allProcedures, watches);
    }
}
