package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import univac.codes.Ebcdic;
import univac.os3.program.StepFailure;

/** A test that has an installation to itself. */
abstract class InstallationTest implements AutoCloseable {
    final Installation site = new Installation();

    /** JUnit calls this by its annotation, and jqwik by the interface. */
    @AfterEach
    @Override
    public void close() throws IOException {
        site.close();
    }

    /** Checks what the job log would say of the last request's failure. */
    static void assertCause(Program program, String... parts) {
        assertThatThrownBy(program::abandon).isInstanceOf(StepFailure.class).hasMessageContainingAll(parts);
    }

    /** Ends the run, and writes over the first place in an image that has this text. */
    void damage(String serial, String text, String replacement) throws IOException {
        site.nextRun();
        byte[] image = Files.readAllBytes(site.image(serial));
        byte[] codes = Ebcdic.encode(replacement);
        System.arraycopy(codes, 0, image, Ebcdic.decode(image).indexOf(text), codes.length);
        Files.write(site.image(serial), image);
    }
}
