package univac.cobol.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A statement of the procedure division. The families are in files of their own. */
public sealed interface Statement permits Control, DataStatement, FileStatement {
    /** The statements that this one holds. */
    default List<Block> blocks() {
        return this instanceof Conditional conditional ? conditional.phrases().blocks() : List.of();
    }

    /** A statement with its verb. */
    record Located(Word verb, Statement statement) {}

    /** Statements in sequence. */
    record Block(List<Located> statements) {
        public static final Block EMPTY = new Block(List.of());

        public boolean isEmpty() {
            return statements.isEmpty();
        }

        /** Its statements, each followed by those that it holds. */
        @API(status = API.Status.INTERNAL)
        public Stream<Located> withInner() {
            List<Located> all = new ArrayList<>();
            collect(all);
            return all.stream();
        }

        private void collect(List<Located> all) {
            for (Located located : statements) {
                all.add(located);
                located.statement().blocks().forEach(inner -> inner.collect(all));
            }
        }
    }

    /** A pair of conditional phrases, such as AT END and NOT AT END. A phrase that is absent is empty. */
    record Phrases(Block on, Block notOn) {
        public static final Phrases NONE = new Phrases(Block.EMPTY, Block.EMPTY);

        public boolean isEmpty() {
            return on.isEmpty() && notOn.isEmpty();
        }

        public List<Block> blocks() {
            return List.of(on, notOn);
        }
    }

    /** A statement that may have conditional phrases. */
    interface Conditional {
        Phrases phrases();
    }
}
