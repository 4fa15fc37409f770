package univac.codes.text;

/** Counts things in words. */
public final class Plural {
    private Plural() {}

    /** Such as "1 card", "2 cards" or "0 ERRORS". */
    public static String count(long number, String noun) {
        return number + " " + noun(number, noun);
    }

    /** The noun alone. A noun in capitals gets a capital S. */
    public static String noun(long number, String noun) {
        if (number == 1) {
            return noun;
        }
        return noun + (Character.isUpperCase(noun.charAt(noun.length() - 1)) ? "S" : "s");
    }
}
