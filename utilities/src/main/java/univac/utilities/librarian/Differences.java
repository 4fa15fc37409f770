package univac.utilities.librarian;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the cards that only one of two modules has. */
final class Differences {

    /** @param number the card's place in its own module, from 1 */
    record Card(boolean inFirst, int number, String text) {}

    private Differences() {}

    /** After each difference, the modules are taken up again at the nearest card that they share. */
    static List<Card> between(List<String> first, List<String> second) {
        List<Card> found = new ArrayList<>();
        int one = 0;
        int two = 0;
        while (one < first.size() || two < second.size()) {
            int[] meeting = meeting(first, one, second, two);
            for (; one < meeting[0]; one++) {
                found.add(new Card(true, one + 1, first.get(one)));
            }
            for (; two < meeting[1]; two++) {
                found.add(new Card(false, two + 1, second.get(two)));
            }
            one++;
            two++;
        }
        return found;
    }

    private static int[] meeting(List<String> first, int one, List<String> second, int two) {
        Map<String, Integer> seenInFirst = new HashMap<>();
        Map<String, Integer> seenInSecond = new HashMap<>();
        for (; one < first.size() || two < second.size(); one++, two++) {
            if (one < first.size()) {
                seenInFirst.putIfAbsent(first.get(one), one);
                Integer match = seenInSecond.get(first.get(one));
                if (match != null) {
                    return new int[] {one, match};
                }
            }
            if (two < second.size()) {
                seenInSecond.putIfAbsent(second.get(two), two);
                Integer match = seenInFirst.get(second.get(two));
                if (match != null) {
                    return new int[] {match, two};
                }
            }
        }
        return new int[] {first.size(), second.size()};
    }
}
