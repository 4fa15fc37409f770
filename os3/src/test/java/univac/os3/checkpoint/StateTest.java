package univac.os3.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class StateTest {
    @Test
    void itemsMayBeCountedAfterTheyAreWritten() {
        StateWriter out = new StateWriter().flag(true);
        out.each(() -> {
            out.text("A").text("B");
            return 2;
        });
        StateReader in = new StateReader(out.number(7).toByteArray());

        assertThat(in.flag()).isTrue();
        assertThat(in.list(in::text)).containsExactly("A", "B");
        assertThat(in.integer()).isEqualTo(7);
        assertThatThrownBy(in::flag).isInstanceOf(BadCheckpoint.class);
    }

    @Test
    void aLengthBeyondTheEndIsRefused() {
        StateReader in =
                new StateReader(new StateWriter().number(Integer.MAX_VALUE).toByteArray());

        assertThatThrownBy(in::bytes).hasMessageStartingWith("IT IS DAMAGED AT BYTE 8");
    }

    @Test
    void whatIsBeyondTheLimitIsNotKept() {
        StateWriter out = new StateWriter().bytes(new byte[StateWriter.MOST_BYTES]);

        assertThat(out.isOverfull()).isTrue();
        assertThat(out.toByteArray()).hasSize(Long.BYTES);
    }
}
