package univac.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

class JobControlFuzzTest extends FuzzTarget {
    @Override
    List<byte[]> seeds() throws IOException {
        return files("../examples", ".jcl");
    }

    @Override
    void read(byte[] input) throws IOException {
        command("check", Files.write(folder.resolve("deck.jcl"), input), "--list");
    }

    @Override
    int mutations() {
        return 50;
    }
}
