package univac.u9300.sperry;

import java.util.ArrayList;
import java.util.List;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;

/**
 * An RPG source, sorted into the parts that go between the compiler's decks. Table cards follow a card that starts with
 * two stars, and data cards one that starts with a slash and a star.
 *
 * @param numbered the line in the file of each card that the compiler numbers, in its order
 */
record RpgSource(Deck calculations, Deck input, Deck output, Deck tables, Deck data, List<Integer> numbered) {
    private static final int FORM = 5;
    private static final int COMMENT = 6;
    private static final String FORMS = "HFECIO";
    private static final String TABLES = "**";

    /** @param moreTables table cards from other files */
    static RpgSource of(Source source, List<Deck> moreTables) {
        List<String> lines = source.lines();
        int end = firstWith(lines, RunPlan.END_OF_FILE);
        int tablesAt = firstWith(lines.subList(0, end), TABLES);
        List<String> forms = forms(source, tablesAt);
        List<PunchedCard> tables = new ArrayList<>();
        lines.subList(tablesAt, end).stream()
                .filter(line -> !line.startsWith(TABLES))
                .forEach(line -> tables.add(PunchedCard.ofText(line)));
        moreTables.forEach(deck -> tables.addAll(deck.cards()));
        boolean describesTables = forms.stream().anyMatch(line -> line.charAt(FORM) == 'E' && !isComment(line));
        if (describesTables == tables.isEmpty()) {
            throw source.refusal(
                    describesTables
                            ? "IT HAS AN E CARD, BUT NO TABLE CARDS AFTER ** OR FROM --tables"
                            : "IT HAS TABLE CARDS, BUT NO E CARD THAT DESCRIBES THEM");
        }
        return new RpgSource(
                part(source, forms, "HFEC", "H, F, E and C"),
                part(source, forms, "I", "I"),
                part(source, forms, "O", "O"),
                new Deck("table cards", tables),
                Deck.ofText(
                        source.name() + ", its data cards",
                        lines.subList(Math.min(end + 1, lines.size()), lines.size())),
                numbered(lines.subList(0, tablesAt)));
    }

    /** The compiler numbers neither the H card nor comments. */
    private static List<Integer> numbered(List<String> lines) {
        List<Integer> numbered = new ArrayList<>();
        for (String letters : List.of("FEC", "I", "O")) {
            for (int i = 0; i < lines.size(); i++) {
                if (hasForm(lines.get(i), letters) && !isComment(lines.get(i))) {
                    numbered.add(i + 1);
                }
            }
        }
        return numbered;
    }

    private static boolean hasForm(String line, String letters) {
        return line.length() > FORM && letters.indexOf(line.charAt(FORM)) >= 0;
    }

    /** Blank cards, and comments that name no form, have no place to go and are left out. */
    private static List<String> forms(Source source, int count) {
        List<String> forms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String line = source.lines().get(i);
            if (hasForm(line, FORMS)) {
                forms.add(line);
            } else if (!line.isBlank() && !isComment(line)) {
                throw source.refusal(i + 1, "COLUMN 6 MUST NAME THE FORM, WITH H, F, E, C, I OR O");
            }
        }
        if (forms.isEmpty() || forms.get(0).charAt(FORM) != 'H') {
            throw source.refusal("AN RPG SOURCE STARTS WITH A CARD THAT HAS H IN COLUMN 6");
        }
        return forms;
    }

    private static boolean isComment(String line) {
        return line.startsWith("*", COMMENT);
    }

    private static Deck part(Source source, List<String> forms, String letters, String title) {
        return Deck.ofText(
                source.name() + ", its " + title + " cards",
                forms.stream().filter(line -> hasForm(line, letters)).toList());
    }

    private static int firstWith(List<String> lines, String start) {
        return (int) lines.stream().takeWhile(line -> !line.startsWith(start)).count();
    }
}
