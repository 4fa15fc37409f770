package univac.utilities.copy;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import univac.codes.Ebcdic;

class FieldMoveTest {
    @Property(seed = "1", tries = 200)
    void aNumberThatIsPackedKeepsItsValueAndUnpacksAgain(@ForAll @IntRange(max = 999_999) int number) {
        byte[] zoned = Ebcdic.encode("%06d".formatted(number));
        byte[] packed = new byte[4];
        FieldMove.parse("1,(P,6),1").apply(zoned, packed);
        assertThat(FieldTest.parse("1,4,EQ,P'" + number + "'").holds(packed)).isTrue();
        assertThat(FieldTest.parse("1,4,GT,P'" + number + "'").holds(packed)).isFalse();
        byte[] again = new byte[6];
        FieldMove.parse("1,(U,4,6),1").apply(packed, again);
        assertThat(again).isEqualTo(zoned);
    }
}
