package univac.cobol.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** Anything that a name in the environment or data division can stand for. */
public interface Symbol {
    Word name();

    /** What may qualify the name first. */
    default @Nullable Symbol owner() {
        return null;
    }

    /** Whether the programs nested in this one can see it. */
    default boolean isGlobal() {
        Symbol owner = owner();
        return owner == null || owner.isGlobal();
    }

    /** A level-88 name. */
    record ConditionName(
            Word name,
            Item item,
            List<Clause.ValueRange> values,
            @Nullable Expression whenFalse) implements Symbol {
        public ConditionName(Word name, Item item, List<Clause.ValueRange> values) {
            this(name, item, values, null);
        }

        @Override
        public Symbol owner() {
            return item;
        }
    }

    /** An index-name. Its word holds an occurrence number. */
    record IndexName(Word name, Item table, Value.Load word) implements Symbol {
        @Override
        public Symbol owner() {
            return table;
        }
    }

    /** A mnemonic-name, or the system's own name for a device. */
    record Mnemonic(Word name, SystemName device) implements Symbol {}

    /** The name of one state of a switch. */
    record SwitchStatus(Word name, Mnemonic mnemonic, boolean on) implements Symbol {
        @Override
        public Symbol owner() {
            return mnemonic;
        }
    }

    /** A symbolic character, or the name of a report's CODE. */
    record Characters(Word name, String text) implements Symbol {}

    /** A class-name, with its characters. */
    record CharacterClass(Word name, String members) implements Symbol {}

    /** An alphabet-name. */
    record AlphabetName(Word name, Alphabet alphabet) implements Symbol {}

    /** A section-name or a paragraph-name. */
    record ProcedureName(Word name) implements Symbol {}
}
