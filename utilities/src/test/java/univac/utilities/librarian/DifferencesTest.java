package univac.utilities.librarian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class DifferencesTest {
    @Property(seed = "1", tries = 200)
    void withoutTheirDifferencesTwoModulesAreAlike(
            @ForAll @Size(max = 30) List<@IntRange(max = 5) Integer> one,
            @ForAll @Size(max = 30) List<@IntRange(max = 5) Integer> two) {
        List<String> first = new ArrayList<>(one.stream().map(String::valueOf).toList());
        List<String> second = new ArrayList<>(two.stream().map(String::valueOf).toList());
        assertThat(Differences.between(first, first)).isEmpty();
        for (Differences.Card card : Differences.between(first, second)) {
            assertThat((card.inFirst() ? first : second).set(card.number() - 1, ""))
                    .isEqualTo(card.text());
        }
        assertThat(String.join("", first)).isEqualTo(String.join("", second));
    }
}
