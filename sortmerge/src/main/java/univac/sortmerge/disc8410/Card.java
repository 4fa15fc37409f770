package univac.sortmerge.disc8410;

import java.util.List;
import univac.disks.SectorLabel;
import univac.os3.program.SourceCard;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Word;

/** A statement card. Its operands are positional and of exact width, and each fault has the code of its halt. */
record Card(Word name, List<Word> operands) {
    static final int LAST_UNIT = 7;

    private static final int OPERAND_COLUMN = 16;

    static Card read(SourceCard card, Faults faults) {
        Word label = faults.columns(card, 1, 9);
        label.require(label.isBlank(), "1001 THE STATEMENT'S NAME MUST START IN COLUMN 10");
        Word name = faults.columns(card, 10, OPERAND_COLUMN - 1);
        Word field = faults.columns(card, OPERAND_COLUMN, Faults.SEQUENCE_COLUMN - 1);
        int end = 0;
        String text = field.text() + "  ";
        // A date may start with a blank, and a short file name is filled out with them.
        while (text.charAt(end) != ' ' || isWithinOperand(text, end)) {
            end++;
        }
        return new Card(
                name.part(0, name.text().stripTrailing().length()),
                end == 0 ? List.of() : field.part(0, end).split(','));
    }

    private static boolean isWithinOperand(String text, int blank) {
        int start = text.lastIndexOf(',', blank) + 1;
        return (start == blank && start > 0 && text.substring(blank).matches(" \\d{5}[ ,].*"))
                || (blank > start
                        && text.indexOf(',', blank) == start + SectorLabel.NAME_LENGTH
                        && text.substring(blank, start + SectorLabel.NAME_LENGTH)
                                .isBlank());
    }

    Word get(int index) {
        return (operands.isEmpty() ? name : operands.get(operands.size() - 1)).item(operands, index);
    }

    boolean has(int index) {
        return !get(index).isBlank();
    }

    /** Checks how many operands there are. */
    void count(int least, String tooFew, int most, String tooMany) {
        name.require(operands.size() >= least, tooFew + " " + name.text() + " LACKS SOME OF ITS OPERANDS");
        get(most).require(operands.size() <= most, tooMany + " " + name.text() + " HAS AT MOST " + most + " OPERANDS");
    }

    /** The halt's code comes first in {@code what}. */
    int number(int index, int width, int least, int most, String what) {
        return number(get(index), width, least, most, what);
    }

    static int number(Word word, int width, int least, int most, String what) {
        word.require(word.text().length() == width, what + " MUST HAVE " + width + " DIGITS");
        return word.number(what, least, most);
    }

    int unit(int index, String halt) {
        return number(index, 2, 0, LAST_UNIT, halt + " THE UNIT");
    }

    String text(int index, int width, String what) {
        Word word = get(index);
        word.require(word.text().length() == width, what + " MUST HAVE " + width + " CHARACTERS");
        return word.text();
    }

    /** A file's name, which at the end of a card may be shorter than its eight columns. */
    String fileName(int index, String halt) {
        Word word = get(index);
        boolean sound = word.text().length() == SectorLabel.NAME_LENGTH
                || (index == operands.size() - 1
                        && !word.isBlank()
                        && word.text().length() < SectorLabel.NAME_LENGTH);
        word.require(sound, halt + " THE FILE'S NAME MUST HAVE 8 CHARACTERS");
        return word.text().stripTrailing();
    }
}
