package univac.u9300.sperry;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.disks.CardFormat;
import univac.u9300.cards.Deck;
import univac.u9300.message.SmallMessage;

/** The decks of Sperry's that have survived. They are not shipped: this is only how they are recognised. */
public enum SperryDeck {
    ASSEMBLER_1("9200_16K_assembler_pass1", "pass 1 of Sperry's assembler", 96, "e2b74f9002d9c6f1"),
    ASSEMBLER_2("9200_16K_assembler_pass2", "pass 2 of Sperry's assembler", 113, "cc048049b5ff2e53"),
    LINKER("linker", "Sperry's linker", 107, "f9b170db6d161dc8"),
    MACRO_PASS("macro_prepass", "Sperry's macro pass", 106, "945e653120de12da"),
    RPG_1("rpg_compiler_part1", "part 1 of Sperry's RPG compiler", 139, "91c14fc2bbad1f18"),
    RPG_2("rpg_compiler_part2", "part 2 of Sperry's RPG compiler", 23, "ad22e2de9a485370"),
    RPG_3("rpg_compiler_part3", "part 3 of Sperry's RPG compiler", 30, "a629157155883a9b"),
    RPG_4("rpg_compiler_part4", "part 4 of Sperry's RPG compiler", 757, "c68c43beb5aa4bce"),
    RPG_5("rpg_compiler_part5", "part 5 of Sperry's RPG compiler", 45, "3c7438ec9eb44cb2"),
    RPG_6("rpg_compiler_part6", "part 6 of Sperry's RPG compiler", 678, "4b883a1185d21b02"),
    ALL_MACROS("all_mac", "the general library of macros", 103, "315e1d87121d8aa4"),
    DTFPT_MACRO("dtfpt_mac", "the library with the DTFPT macro", 54, "eef617c73f266b57"),
    MEMORY_DUMP("memory_dump", "Sperry's memory dump", 15, "8e7a18c6bf3b143a");

    private static final int SUM_BYTES = 8;

    private final String stem;
    private final String title;
    private final int cards;

    /** The start of the SHA-256 of its {@code .h16} file. */
    private final String checkSum;

    SperryDeck(String stem, String title, int cards, String checkSum) {
        this.stem = stem;
        this.title = title;
        this.cards = cards;
        this.checkSum = checkSum;
    }

    /** The deck whose usual name this is, whatever its suffix. */
    public static Optional<SperryDeck> named(Path file) {
        String name = StringUtils.substringBeforeLast(String.valueOf(file.getFileName()), ".");
        return Arrays.stream(values())
                .filter(deck -> deck.stem.equalsIgnoreCase(name))
                .findFirst();
    }

    public String fileName() {
        return stem + ".h16";
    }

    public String title() {
        return title;
    }

    int cards() {
        return cards;
    }

    /** The message for cards that should be this deck and are not. */
    public Optional<String> difference(Deck deck) {
        if (deck.size() != cards) {
            return Optional.of(altered(deck.name(), "IT HAS " + deck.size() + " CARDS, NOT " + cards));
        }
        String sum = checkSumOf(deck);
        return sum.equals(checkSum)
                ? Optional.empty()
                : Optional.of(altered(deck.name(), "ITS SHA-256 STARTS " + sum + ", NOT " + checkSum));
    }

    String altered(String file, String how) {
        return SmallMessage.DECK_ALTERED.line(file, title.toUpperCase(Locale.ROOT), how);
    }

    private static String checkSumOf(Deck deck) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(deck.encode(CardFormat.H16));
            return HexFormat.of().formatHex(digest, 0, SUM_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
