package univac.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that has a folder for its images. */
abstract class WithImages {
    Path folder;
    Images images;

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
        images = new Images(folder);
    }
}
