package univac.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Limit;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;

/** The statements for files, sorts and reports. */
final class FileStatementParser {
    static final Map<String, FileStatement.OpenMode> MODES = Map.of(
            "INPUT",
            FileStatement.OpenMode.INPUT,
            "OUTPUT",
            FileStatement.OpenMode.OUTPUT,
            "I-O",
            FileStatement.OpenMode.I_O,
            "EXTEND",
            FileStatement.OpenMode.EXTEND);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final ConditionParser conditions;
    private final StatementParser statements;

    FileStatementParser(
            Tokens tokens, ExpressionParser expressions, ConditionParser conditions, StatementParser statements) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.conditions = conditions;
        this.statements = statements;
    }

    void enterVerbs() {
        statements.verb("OPEN", this::open);
        statements.verb(
                "CLOSE", () -> new FileStatement.Close(tokens.repeat(this::closing, expressions::atIdentifier)));
        statements.verb("READ", this::read);
        statements.verb("WRITE", this::write);
        statements.verb("INSERT", this::write);
        statements.verb(
                "REWRITE", () -> new FileStatement.Rewrite(expressions.qualifiedName(), from(), invalidKey("REWRITE")));
        statements.verb("DELETE", () -> new FileStatement.Delete(fileRecord(), invalidKey("DELETE")));
        statements.verb("START", this::start);
        statements.verb("SEEK", () -> new FileStatement.Seek(fileRecord()));
        statements.verb("UNLOCK", () -> {
            FileStatement unlock = new FileStatement.Seek(fileRecord());
            tokens.skip("RECORDS");
            return unlock;
        });
        statements.verb("SORT", this::sort);
        statements.verb("MERGE", this::sort);
        statements.verb("RELEASE", () -> new FileStatement.Release(expressions.qualifiedName(), from()));
        statements.verb("RETURN", this::returnStatement);
        statements.verb("INITIATE", () -> new FileStatement.Initiate(tokens.names()));
        statements.verb("GENERATE", () -> new FileStatement.Generate(expressions.qualifiedName()));
        statements.verb("TERMINATE", () -> new FileStatement.Terminate(tokens.names()));
        statements.verb("SUPPRESS", () -> {
            tokens.skip("PRINTING");
            return Control.Simple.SUPPRESS_PRINTING;
        });
    }

    // OPEN {mode {file-name [REVERSED | WITH NO REWIND]}...}...
    private Statement open() {
        List<FileStatement.Opening> files = new ArrayList<>();
        do {
            FileStatement.OpenMode mode = tokens.choose(MODES);
            if (tokens.acceptKeyword("SHARING")) {
                FileClauses.sharing(tokens);
            }
            do {
                Word file = tokens.name();
                boolean reversed = tokens.accept("REVERSED");
                files.add(new FileStatement.Opening(file, mode, noRewind(), reversed));
            } while (expressions.atIdentifier());
        } while (MODES.keySet().stream().anyMatch(tokens::at));
        return new FileStatement.Open(files);
    }

    private boolean noRewind() {
        return tokens.accept("WITH", "NO", "REWIND") || tokens.accept("NO", "REWIND");
    }

    // file-name [{REEL | UNIT} [FOR REMOVAL]] [WITH {NO REWIND | LOCK}]
    private FileStatement.Closing closing() {
        Word file = tokens.name();
        boolean reel = tokens.acceptAny("REEL", "UNIT");
        boolean noRewind = noRewind();
        boolean lock = tokens.accept("WITH", "LOCK") || tokens.accept("LOCK");
        if (reel) {
            boolean removal = lock || tokens.accept("FOR", "REMOVAL") || tokens.accept("REMOVAL");
            return new FileStatement.Closing(
                    file, removal ? FileStatement.CloseOption.REEL_FOR_REMOVAL : FileStatement.CloseOption.REEL);
        }
        FileStatement.CloseOption unlocked =
                noRewind ? FileStatement.CloseOption.NO_REWIND : FileStatement.CloseOption.PLAIN;
        return new FileStatement.Closing(file, lock ? FileStatement.CloseOption.LOCK : unlocked);
    }

    // READ file-name [NEXT | PREVIOUS] RECORD [INTO identifier] [KEY IS data-name] [AT END ... | INVALID KEY ...]
    // [END-READ]
    private Statement read() {
        Word file = tokens.name();
        boolean previous = tokens.acceptKeyword("PREVIOUS");
        boolean next = previous || tokens.accept("NEXT");
        tokens.skip("RECORD");
        Expression.Name into = into();
        recordLock();
        Expression.Name key = tokens.accept("KEY", "IS") || tokens.accept("KEY") ? expressions.qualifiedName() : null;
        recordLock();
        boolean atEnd = statements.atPhrase(StatementParser.Phrase.AT_END);
        Statement.Phrases phrases =
                atEnd ? statements.phrases(StatementParser.Phrase.AT_END, "READ") : invalidKey("READ");
        return new FileStatement.Read(file, next || atEnd, into, key, phrases, previous);
    }

    // [WITH [NO | KEPT | IGNORE] LOCK]. No other job can have a file that this one updates, so no record needs a lock.
    private void recordLock() {
        int ahead = tokens.at("WITH") ? 1 : 0;
        if (tokens.peek(ahead).is("LOCK")
                || (tokens.peek(ahead + 1).is("LOCK") && !tokens.peek(ahead).is("."))) {
            tokens.skip("WITH", "NO", "KEPT", "IGNORE", "LOCK");
        }
    }

    // WRITE record-name [FROM operand] [motion] [AT END-OF-PAGE ... | INVALID KEY ...] [END-WRITE]
    private Statement write() {
        Expression.Name record = expressions.qualifiedName();
        Expression from = from();
        FileStatement.Motion motion = tokens.atAny("BEFORE", "AFTER") ? motion() : null;
        boolean endOfPage = statements.atPhrase(StatementParser.Phrase.END_OF_PAGE);
        // A line of print has no key, so an INVALID KEY after it belongs to an enclosing statement.
        Statement.Phrases phrases = endOfPage || motion != null
                ? statements.phrases(StatementParser.Phrase.END_OF_PAGE, "WRITE")
                : invalidKey("WRITE");
        return new FileStatement.Write(record, from, motion, endOfPage, phrases);
    }

    // {BEFORE | AFTER} [ADVANCING | POSITIONING] {operand [LINES] | mnemonic-name | PAGE}
    private FileStatement.Motion motion() {
        boolean before = tokens.take().is("BEFORE");
        boolean positioning = tokens.accept("POSITIONING");
        tokens.skip("ADVANCING");
        Expression amount = tokens.accept("PAGE") ? null : expressions.operand();
        tokens.acceptAny("LINE", "LINES");
        return new FileStatement.Motion(before, positioning, amount);
    }

    // START file-name [KEY relational-operator data-name] [INVALID KEY ...] [END-START]
    private Statement start() {
        Word file = tokens.name();
        boolean keyed = tokens.accept("KEY");
        Relation relation = keyed ? conditions.relation() : Relation.EQUAL;
        return new FileStatement.Start(file, relation, keyed ? expressions.qualifiedName() : null, invalidKey("START"));
    }

    // {SORT | MERGE} file-name {ON {ASCENDING | DESCENDING} KEY data-name ...}... [WITH DUPLICATES IN ORDER]
    //     [COLLATING SEQUENCE IS alphabet-name] {INPUT PROCEDURE IS range | USING file-name ...}
    //     {OUTPUT PROCEDURE IS range | GIVING file-name ...}
    // SORT table [ON {ASCENDING | DESCENDING} KEY [data-name ...]]... [WITH DUPLICATES IN ORDER] [COLLATING SEQUENCE
    // ...]
    private Statement sort() {
        boolean merging = tokens.peek(-1).is("MERGE");
        Expression.Name subject = expressions.identifier();
        List<Clause.Key> keys = sortKeys(subject);
        Limit.SORT_KEYS.check(keys.size(), subject.position());
        if (tokens.accept("WITH", "DUPLICATES") || tokens.accept("DUPLICATES")) {
            tokens.skip("IN", "ORDER");
        }
        Word alphabet = null;
        if (tokens.accept("COLLATING", "SEQUENCE") || tokens.accept("SEQUENCE")) {
            tokens.skip("IS");
            alphabet = tokens.name();
        }
        if (!merging && !tokens.atAny("INPUT", "USING", "OUTPUT", "GIVING")) {
            return new DataStatement.SortTable(subject, keys, alphabet);
        }
        if (keys.isEmpty() || keys.stream().anyMatch(key -> key.item().equals(subject))) {
            throw tokens.expected("ASCENDING or DESCENDING and a key", List.of("ASCENDING", "DESCENDING"));
        }
        Word file = new Word(subject.first(), subject.position());
        return new FileStatement.Sort(file, keys, alphabet, stage("INPUT", "USING"), stage("OUTPUT", "GIVING"));
    }

    // [ON {ASCENDING | DESCENDING} KEY IS [data-name ...]]... With no name, a table's whole element is the key.
    private List<Clause.Key> sortKeys(Expression.Name subject) {
        List<Clause.Key> keys = new ArrayList<>();
        while (tokens.accept("ON") || tokens.atAny("ASCENDING", "DESCENDING")) {
            boolean descending = tokens.expectAny("ASCENDING", "DESCENDING").equals("DESCENDING");
            tokens.skip("KEY", "IS");
            keys.addAll(
                    expressions.atIdentifier()
                            ? keys(tokens, expressions, descending)
                            : List.of(new Clause.Key(subject, descending)));
        }
        return keys;
    }

    // KEY IS data-name ...
    static List<Clause.Key> keys(Tokens tokens, ExpressionParser expressions, boolean descending) {
        tokens.skip("KEY", "IS");
        return expressions.qualifiedNames().stream()
                .map(item -> new Clause.Key(item, descending))
                .toList();
    }

    private FileStatement.Stage stage(String procedure, String files) {
        if (tokens.expectAny(procedure, files).equals(files)) {
            return new FileStatement.Stage(null, tokens.names());
        }
        tokens.expect("PROCEDURE");
        tokens.skip("IS");
        return new FileStatement.Stage(ControlParser.range(tokens, expressions), List.of());
    }

    // RETURN file-name RECORD [INTO identifier] AT END ... [END-RETURN]; a lone RETURN ends a 1968 subprogram
    private Statement returnStatement() {
        if (tokens.at(".")) {
            return Control.Simple.GOBACK;
        }
        Word file = fileRecord();
        Expression.Name into = into();
        if (!statements.atPhrase(StatementParser.Phrase.AT_END)) {
            throw tokens.expected("AT END");
        }
        return new FileStatement.Return(file, into, statements.phrases(StatementParser.Phrase.AT_END, "RETURN"));
    }

    private Word fileRecord() {
        Word file = tokens.name();
        tokens.skip("RECORD");
        return file;
    }

    private Expression.@Nullable Name into() {
        return tokens.accept("INTO") ? expressions.identifier() : null;
    }

    private @Nullable Expression from() {
        return tokens.accept("FROM") ? expressions.operand() : null;
    }

    private Statement.Phrases invalidKey(String verb) {
        return statements.phrases(StatementParser.Phrase.INVALID_KEY, verb);
    }
}
