package univac.console.image;

import java.io.IOException;
import java.util.List;

/** Makes a host file of a stored file's records. A record that does not suit it throws {@link HostOutput.Unfit}. */
interface RecordSink {
    /** The bytes are only lent. */
    void add(byte[] bytes, int offset, int length);

    /** Makes what was added the host file. */
    void keep() throws IOException;

    /** What could not be copied as it was. */
    List<String> faults();

    /** What else the user should know. */
    List<String> warnings();
}
