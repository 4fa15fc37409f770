package univac.tests.fuzz;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A target whose inputs reach the product through jobs. Asking for the seeds sets the rig up. */
abstract class RiggedTarget extends FuzzTarget {
    Rig rig;

    abstract List<byte[]> prepare() throws IOException;

    @Override
    final List<byte[]> seeds() throws IOException {
        rig = new Rig(folder);
        return prepare();
    }

    @AfterEach
    void closePack() {
        rig.close();
    }
}
